/** The widest line of any model. */
const MAX_COLUMNS = 160;

/** A colour as 0xRRGGBB. */
export type Rgb = number;

/** The colour with each gun at a fraction of its level. */
export function dimmed(color: Rgb, level: number): Rgb {
  const gun = (shift: number): number => Math.round(((color >> shift) & 0xff) * level) << shift;
  return gun(16) | gun(8) | gun(0);
}

/** As a foreground, the colour of the phosphor. As a background, none: graphics show through. */
export const NO_COLOR = -1;

/** The low four are the bits of HP's `ESC & d` letters. */
export const Attribute = {
  blink: 1,
  inverse: 2,
  underline: 4,
  half: 8,
  security: 16,
  bold: 32,
  italic: 64,
} as const;

/** The rows of a double-height line each show one half of its characters. */
export type LineSize = 'normal' | 'wide' | 'tall-top' | 'tall-bottom' | 'large-top' | 'large-bottom';

/** One row of the screen as it looks, for a layer to fill in. */
export class TextRow {
  /** How many single-width cells span the screen. */
  columns = 80;
  size: LineSize = 'normal';
  /** Unicode code points. */
  readonly codes = new Uint32Array(MAX_COLUMNS);
  readonly attributes = new Uint8Array(MAX_COLUMNS);
  readonly foreground = new Int32Array(MAX_COLUMNS);
  readonly background = new Int32Array(MAX_COLUMNS);

  constructor() {
    this.clear();
  }

  /** How many cells are shown: half of `columns` where characters are twice as wide. */
  get length(): number {
    return this.size === 'wide' || this.size.startsWith('large') ? this.columns >> 1 : this.columns;
  }

  clear(): void {
    this.columns = 80;
    this.size = 'normal';
    this.codes.fill(0x20);
    this.attributes.fill(0);
    this.foreground.fill(NO_COLOR);
    this.background.fill(NO_COLOR);
  }

  /** Writes `text` from `column` on, and returns the column after it. */
  put(column: number, text: string, attributes = 0): number {
    let at = column;
    for (const character of text) {
      this.codes[at] = character.codePointAt(0)!;
      this.attributes[at++] = attributes;
    }
    return at;
  }

  /** What can be read there: security fields are blank, and trailing blanks are dropped. */
  toString(): string {
    const codes = this.codes.slice(0, this.length);
    for (let column = 0; column < codes.length; column++)
      if (this.attributes[column]! & Attribute.security) codes[column] = 0x20;
    return (Reflect.apply(String.fromCodePoint, undefined, codes) as string).replace(/ +$/, '');
  }
}
