import type { Page } from '@vecterm/core';
import { createPdf, pageToHpgl, pageToSvg, type PdfWriter } from '@vecterm/render';
import { warn } from '../common/errors.js';
import { STANDARD_STREAM } from '../common/files.js';
import type { Format } from './formats.js';
import { OutputFiles } from '../common/output-files.js';

/** More than this are the frames of a film or a stream read as the wrong model, and would flood the folder. */
const MAX_PICTURES = 2000;

/** A picture of a terminal, or a sheet from the plotter. */
export interface Sheet {
  readonly rasterReason?: string | undefined;
  toPage(): Page;
  toPng(): Uint8Array;
}

export interface AlbumOptions {
  readonly output: string;
  readonly format: Exclude<Format, 'txt'>;
  /** The only picture to write, counted from 1. */
  readonly page: number | undefined;
}

/** Writes the pictures of a stream as they come: as the pages of a PDF, or as a file each. */
export class Album {
  /** How many pictures it has been offered. */
  count = 0;
  readonly #options: AlbumOptions;
  readonly #files: OutputFiles;
  readonly #pdf: PdfWriter | undefined;
  readonly #remarks = new Map<string, number[]>();
  #failure: Error | undefined;

  private constructor(options: AlbumOptions, pdf: PdfWriter | undefined) {
    this.#options = options;
    this.#files = new OutputFiles(options.output);
    this.#pdf = pdf;
  }

  static async open(options: AlbumOptions): Promise<Album> {
    return new Album(options, options.format === 'pdf' ? await createPdf() : undefined);
  }

  /** Nothing more of the stream is needed. */
  get isClosed(): boolean {
    return this.#failure !== undefined || this.count >= (this.#options.page ?? Infinity);
  }

  /** A failure is kept for `close`, as a terminal would take it for a fault in the command that erased. */
  add(sheet: Sheet): void {
    if (this.isClosed || ++this.count < (this.#options.page ?? 0)) return;
    try {
      if (this.#options.page === undefined && this.count > MAX_PICTURES)
        throw new Error(`there are more than ${MAX_PICTURES} pictures: pick one with --page`);
      this.#write(sheet);
    } catch (error) {
      this.#failure = error as Error;
    }
  }

  async close(): Promise<void> {
    const { output, page } = this.#options;
    if (this.#failure) throw this.#failure;
    if (page !== undefined && this.count < page)
      throw new Error(
        `there is no page ${page}: the stream has ${this.count} picture${this.count === 1 ? '' : 's'}`,
      );
    if (this.#pdf) this.#files.add(await this.#pdf.save());
    const names = this.#files.close();
    for (const [remark, numbers] of this.#remarks) {
      const which = numbers.length > 1 ? `pictures ${numbers.join(', ')}` : `picture ${numbers[0]}`;
      warn(this.count > 1 ? `${which}: ${remark}` : remark);
    }
    if (page === undefined && this.count > 1 && output !== STANDARD_STREAM)
      warn(`wrote ${this.count} ${this.#pdf ? 'pages' : 'pictures'} to ${names}`);
  }

  #write(sheet: Sheet): void {
    const { format } = this.#options;
    if (format === 'png') return this.#files.add(sheet.toPng());
    if (sheet.rasterReason) this.#remark(`the raster stands in for the vectors, as ${sheet.rasterReason}`);
    if (this.#pdf) return this.#pdf.add(sheet.toPage());
    if (format === 'svg') return this.#files.add(pageToSvg(sheet.toPage()));
    const { bytes, losses } = pageToHpgl(sheet.toPage());
    for (const loss of losses) this.#remark(`in HP-GL, ${loss}`);
    this.#files.add(bytes);
  }

  #remark(remark: string): void {
    this.#remarks.set(remark, [...(this.#remarks.get(remark) ?? []), this.count]);
  }
}
