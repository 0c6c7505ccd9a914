import type { CharacterCell, GraphicsText, Point, StrokeFont, Style, Surface } from '@vecterm/core';
import { turn } from '../font/fit-glyph.js';
import { CELL } from '../font/glyphs.js';
import type { Attributes } from '../plot/attributes.js';

export interface TextAttributes {
  readonly size: number;
  /** Quarter turns anticlockwise. */
  readonly turns: number;
  /** In degrees. */
  readonly slant: number;
  /** Which point of a string lies at the pen or cursor, as `ESC * m Q` numbers them. */
  readonly origin: number;
}

const DEFAULTS: TextAttributes = { size: 1, turns: 0, slant: 0, origin: 1 };

/** For each origin: the part of a string's length that lies before it, and its row in the cell. */
const ORIGINS = [
  [0, CELL.baseline],
  ...[0, 0.5, 1].flatMap((along) => [0, CELL.height / 2, CELL.height].map((row) => [along, row] as const)),
  [0.5, CELL.baseline],
  [1, CELL.baseline],
] as const;

export interface Typeface {
  readonly font: StrokeFont;
  /** The Unicode character that a byte stands for. */
  readonly decode: (byte: number) => number;
  /** Origin 0 is the corner of the first letter, and not of its cell. */
  readonly zeroAtLetter: boolean;
}

/** Draws strings in the selected size, direction, slant and origin. */
export class Lettering implements GraphicsText {
  fixed = false;
  readonly #surface: Surface;
  readonly #pens: Attributes;
  readonly #typeface: Typeface;
  /** A font keeps its glyphs by cell, so each shape has one: at most 8 sizes, 4 directions and 2 slants. */
  readonly #cells = new Map<string, CharacterCell>();
  #selected = DEFAULTS;
  #selectedCell = this.#cellFor(DEFAULTS);
  readonly #fixedCell = this.#selectedCell;

  constructor(surface: Surface, pens: Attributes, typeface: Typeface) {
    this.#surface = surface;
    this.#pens = pens;
    this.#typeface = typeface;
  }

  get attributes(): TextAttributes {
    return this.fixed ? DEFAULTS : this.#selected;
  }

  get cell(): CharacterCell {
    return this.fixed ? this.#fixedCell : this.#selectedCell;
  }

  /** A string is centred or right justified, so nothing can be drawn until all of it is known. */
  get justifies(): boolean {
    return ORIGINS[this.attributes.origin]![0] > 0;
  }

  select(changes: Partial<TextAttributes>): void {
    if (!this.fixed) this.#adopt({ ...this.#selected, ...changes });
  }

  reset(): void {
    this.#adopt(DEFAULTS);
  }

  draw(byte: number, x: number, y: number, style = this.#pens.text): void {
    this.#typeface.font.draw(this.#surface, this.#typeface.decode(byte), x, y, this.cell, style);
  }

  /** Draws a string with its origin at `at`, and returns where the text goes on. */
  write(bytes: ArrayLike<number>, at: Point, style?: Style): Point {
    const { size, turns, origin } = this.attributes;
    const [along, row] = ORIGINS[origin]!;
    const { width } = this.cell;
    const inset = origin === 0 && this.#typeface.zeroAtLetter ? CELL.left * size : 0;
    const start = turn(-Math.floor(along * bytes.length * width) - inset, -row * size, turns);
    const step = turn(width, 0, turns);
    for (let i = 0; i < bytes.length; i++) {
      this.draw(bytes[i]!, at.x + start.x + i * step.x, at.y + start.y + i * step.y, style);
    }
    return this.justifies ? at : this.step(at, bytes.length, 0);
  }

  /** The point some cells further along the line and some lines above it. */
  step(from: Point, cells: number, lines: number): Point {
    const { x, y } = turn(cells * this.cell.width, lines * this.cell.height, this.attributes.turns);
    return { x: from.x + x, y: from.y + y };
  }

  /** The point of the same line that is level with the margin. */
  returnTo(margin: Point, from: Point): Point {
    return this.attributes.turns % 2 === 0 ? { x: margin.x, y: from.y } : { x: from.x, y: margin.y };
  }

  #adopt(attributes: TextAttributes): void {
    this.#selected = attributes;
    this.#selectedCell = this.#cellFor(attributes);
  }

  #cellFor({ size, turns, slant }: TextAttributes): CharacterCell {
    const key = `${size} ${turns} ${slant}`;
    const cell = this.#cells.get(key) ?? {
      width: CELL.width * size,
      height: CELL.height * size,
      turns,
      slant: Math.tan((slant * Math.PI) / 180),
    };
    this.#cells.set(key, cell);
    return cell;
  }
}
