import { PLAIN_STYLE, type CharacterCell, type StrokeFont, type Surface } from '@vecterm/core';
import { CELLS, type CharacterSet, type CharacterSize } from '../../screen.js';
import { APL_CHARACTERS, APL_GLYPHS } from './apl-glyphs.js';
import { BLANK, DOT, MOVE, STROKE } from './tracer.js';
import type { Tube } from './tube.js';

/** Glyphs are fitted to the dots of a 1024 x 780 raster, each of which is this many virtual units. */
const UNITS_PER_DOT = 4;

/** Of the distance between lines. It is as much as lets capitals stand whole on the top line. */
const FONT_HEIGHT = 0.9;

/** How much of the distance between lines lies below the baseline. */
const DESCENT = 0.25;

interface EndPoint {
  readonly kind: number;
  readonly x: number;
  readonly y: number;
}

/** What a font draws for a character, in dots from the corner of the cell. */
function record(font: StrokeFont, character: string, cell: CharacterCell): EndPoint[] {
  const points: EndPoint[] = [];
  const ignore = (): void => undefined;
  const surface: Surface = {
    line(x0, y0, x, y, _style, joined) {
      if (!joined) points.push({ kind: MOVE, x: x0, y: y0 });
      points.push({ kind: STROKE, x, y });
    },
    dot: (x, y) => void points.push({ kind: DOT, x, y }),
    rectangle: ignore,
    polygon: ignore,
    bitmap: ignore,
    erase: ignore,
  };
  font.draw(surface, character.charCodeAt(0), 0, 0, cell, PLAIN_STYLE);
  return points;
}

/** A character in virtual units from the left end of its baseline. The font's H gives the measure. */
function glyphOf(font: StrokeFont, character: string, size: CharacterSize): EndPoint[] {
  const cell = {
    width: CELLS[size].width / UNITS_PER_DOT,
    height: (FONT_HEIGHT * CELLS[size].height) / UNITS_PER_DOT,
  };
  const capital = record(font, 'H', cell);
  const [xs, ys] = [capital.map(({ x }) => x), capital.map(({ y }) => y)];
  const [left, baseline] = [Math.min(...xs), Math.min(...ys)];
  const place = (stroke: string): EndPoint[] =>
    stroke.match(/../g)!.map(([column, row], i) => ({
      kind: stroke.length === 2 ? DOT : i === 0 ? MOVE : STROKE,
      x: left + Math.round((Number(column) * (Math.max(...xs) - left)) / 4),
      y: baseline + Math.round(((Number(row) - 1) * (Math.max(...ys) - baseline)) / 6),
    }));
  const points = APL_GLYPHS[character]?.split(' ').flatMap(place) ?? record(font, character, cell);
  return points.map(({ kind, x, y }) => ({
    kind,
    x: (x - Math.floor(left) + 1) * UNITS_PER_DOT,
    y: (y - Math.floor(baseline)) * UNITS_PER_DOT,
  }));
}

/** Draws characters as vectors, so that they obey the gain, the viewport, the write mode and zoom like any others. */
export class Lettering {
  readonly #tube: Tube;
  readonly #font: StrokeFont;
  readonly #glyphs = new Map<number, readonly EndPoint[]>();

  constructor(tube: Tube, font: StrokeFont) {
    this.#tube = tube;
    this.#font = font;
  }

  draw(code: number, x: number, y: number, size: CharacterSize, characterSet: CharacterSet): void {
    const unicode = characterSet === 'apl' ? APL_CHARACTERS.charCodeAt(code - 0x20) : code;
    const key = 4 * unicode + size;
    let glyph = this.#glyphs.get(key);
    if (!glyph) this.#glyphs.set(key, (glyph = glyphOf(this.#font, String.fromCharCode(unicode), size)));
    // On whole dots, a character looks the same wherever it stands.
    const left = x - (x % UNITS_PER_DOT);
    const baseline = y - (y % UNITS_PER_DOT);
    for (let i = 0; i < glyph.length; i++) {
      const point = glyph[i]!;
      this.#tube.plot(point.kind, left + point.x, baseline + point.y);
    }
  }

  eraseCell(x: number, y: number, size: CharacterSize): void {
    const { width, height } = CELLS[size];
    this.#tube.plot(MOVE, x, y - DESCENT * height);
    this.#tube.plot(BLANK, x + width - UNITS_PER_DOT, y + (1 - DESCENT) * height - UNITS_PER_DOT);
  }
}
