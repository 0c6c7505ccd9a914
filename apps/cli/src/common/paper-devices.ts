import type { DeviceType, Page } from '@vecterm/core';
import { Paper, PAPER_OPTIONS, PRINTER_SLOTS, type PaperOptions, type Printer } from '@vecterm/peripherals';
import { pagesToPdf, pagesToText, pageToPng, pageToSvg } from '@vecterm/render';
import { OutputFiles } from './output-files.js';
import { describeError, warn } from './errors.js';
import { writeFile } from './files.js';

type Save = (pages: readonly Page[], path: string) => void | Promise<void>;

const FAILED = 1;

/** Paper whose pages are saved when its terminal is disposed. If nothing was printed, no file is touched. */
class SavedPaper extends Paper {
  readonly #save: (pages: readonly Page[]) => void | Promise<void>;

  constructor(options: PaperOptions, save: (pages: readonly Page[]) => void | Promise<void>) {
    super(options);
    this.#save = save;
  }

  /** The process lives on until a PDF is written. */
  async dispose(): Promise<void> {
    try {
      this.end();
      if (this.droppedPages > 0) warn(`the paper ran out, and its first ${this.droppedPages} pages are lost`);
      if (this.pages.length > 0) await this.#save(this.pages);
    } catch (error) {
      warn(describeError(error));
      process.exitCode = FAILED;
    }
  }
}

function filePerPage(encode: (page: Page) => Uint8Array): Save {
  return (pages, path) => {
    const files = new OutputFiles(path);
    for (const page of pages) files.add(encode(page));
    files.close();
  };
}

function savedAs(name: string, save: Save): DeviceType<Printer> {
  return {
    name,
    options: { path: { kind: 'path' }, ...PAPER_OPTIONS },
    required: ['path'],
    create: ({ path, ...options }) => new SavedPaper(options, (pages) => save(pages, String(path))),
  };
}

const TYPES: readonly DeviceType<Printer>[] = [
  savedAs('pdf', async (pages, path) => writeFile(path, await pagesToPdf(pages))),
  savedAs('png', filePerPage(pageToPng)),
  savedAs('svg', filePerPage(pageToSvg)),
  savedAs('text', (pages, path) => writeFile(path, pagesToText(pages))),
];

/** By slot. */
export const PAPER_TYPES = Object.fromEntries(PRINTER_SLOTS.map(({ name }) => [name, TYPES]));
