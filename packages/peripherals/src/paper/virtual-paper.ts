import type { Page } from '@vecterm/core';
import { start, type ByteReader } from './byte-reader.js';
import { Carriage, INCH } from './carriage.js';
import { readDiablo } from './diablo-dialect.js';
import { HpDialect, type AlternateGlyph } from './hp-dialect.js';
import { readLa100 } from './la100-dialect.js';
import { Mx80Dialect } from './mx80-dialect.js';
import { PageStack, type PageStackOptions } from './page-stack.js';

export const PRINTER_DIALECTS = ['hp', 'diablo', 'la100', 'mx80'] as const;

export interface VirtualPaperOptions extends PageStackOptions {
  /** Default `hp`. */
  readonly dialect?: (typeof PRINTER_DIALECTS)[number] | undefined;
  /** For `hp`, the sets that SO shifts to. Without it they print as ASCII. */
  readonly alternateGlyph?: AlternateGlyph | undefined;
}

function readerFor(carriage: Carriage, { dialect, alternateGlyph }: VirtualPaperOptions): ByteReader {
  if (dialect === 'diablo') return readDiablo(carriage);
  if (dialect === 'la100') return readLa100(carriage);
  return (dialect === 'mx80' ? new Mx80Dialect(carriage) : new HpDialect(carriage, alternateGlyph)).read();
}

/** A printer that keeps its pages. Blank ones are left out. */
export class VirtualPaper {
  readonly #stack: PageStack;
  readonly #carriage: Carriage;
  readonly #take: (byte: number) => void;

  constructor(options: VirtualPaperOptions = {}) {
    this.#stack = new PageStack(options);
    // A Diablo's right margin goes as far as column 90.
    this.#carriage = new Carriage(this.#stack, (options.dialect === 'diablo' ? 9 : 8) * INCH);
    this.#take = start(readerFor(this.#carriage, options));
  }

  /** The finished pages, and the one that is being printed. */
  get pages(): Page[] {
    return this.#stack.with(this.#carriage.page);
  }

  /** How many of the oldest pages had to make room. */
  get droppedPages(): number {
    return this.#stack.dropped;
  }

  write(bytes: Uint8Array): void {
    for (const byte of bytes) this.#take(byte);
  }

  /** Finishes the page that is being printed. */
  end(): void {
    this.#carriage.formFeed();
  }

  /** Tears off all that has been printed. */
  clear(): void {
    this.end();
    this.#stack.clear();
  }
}
