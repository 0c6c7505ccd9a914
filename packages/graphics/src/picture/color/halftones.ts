import type { AreaPattern, Rgb } from '@vecterm/core';
import { greyOf } from '../../color/color-models.js';
import type { Palettes } from '../../color/palettes.js';

export const Tracking = { off: 0, byGrey: 1, byRank: 2 } as const;

const DOTS = 64;

/** The order in which every other dot of every other row comes on (reference manual, "Halftone Patterns"). */
const DOT_ORDER = [1, 9, 4, 12, 13, 5, 16, 8, 3, 11, 2, 10, 15, 7, 14, 6];

/** How many dots are on before each corner of a square of four begins. */
const CORNER_ORDER = [0, 32, 48, 16];

/** The dots of each pen's default pattern. */
const DEFAULT_DOTS = [4, 20, 36, 52, 12, 28, 44, 60, 8, 24, 40, 56, 16, 32, 48, 64];

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

function patternWith(dots: number): AreaPattern {
  const isOn = (x: number, y: number): boolean =>
    DOT_ORDER[(y >> 1) * 4 + (x >> 1)]! + CORNER_ORDER[(y & 1) * 2 + (x & 1)]! <= dots;
  return { rows: EIGHT.map((y) => EIGHT.reduce((row, x) => (row << 1) | Number(isOn(x, y)), 0)), scale: 1 };
}

function dotsFor(colors: readonly Rgb[], tracking: number): number[] {
  const greys = colors.map(greyOf);
  if (tracking === Tracking.byGrey) return greys.map((grey) => Math.round(grey * DOTS));
  // The ranks have 1, 8, 12, 16 and so on.
  return greys
    .map((grey) => greys.filter((other) => other < grey).length)
    .map((rank) => (rank === 0 ? 1 : 4 * rank + 4));
}

/** The pattern that stands for each pen on a printer without colour. */
export class Halftones {
  /** Redraws fill areas with the patterns. */
  on = false;
  /** The pen whose pattern `define` sets. */
  pen = 0;
  #tracking: number = Tracking.byRank;
  readonly #palettes: Palettes;
  /** By the number of dots that are on. Each is made when it is first needed. */
  readonly #made: AreaPattern[] = [];
  #patterns: readonly AreaPattern[] = [];
  /** The colours that the patterns were last matched to. */
  #tracked: readonly Rgb[] | undefined;

  constructor(palettes: Palettes) {
    this.#palettes = palettes;
  }

  get tracking(): number {
    return this.#tracking;
  }

  get patterns(): readonly AreaPattern[] {
    const { mixes } = this.#palettes.system;
    if (this.#tracking !== Tracking.off && mixes !== this.#tracked) {
      this.#keep(dotsFor(mixes, this.#tracking).map((dots) => this.#patternWith(dots)));
    }
    return this.#patterns;
  }

  track(tracking: number): void {
    this.#patterns = this.patterns;
    this.#tracking = tracking;
    this.#tracked = undefined;
  }

  define(rows: readonly number[]): void {
    this.#keep(this.patterns.with(this.pen, { rows, scale: 1 }));
  }

  selectDefaults(): void {
    this.on = false;
    this.pen = 0;
    this.#keep(DEFAULT_DOTS.map((dots) => this.#patternWith(dots)));
  }

  reset(): void {
    this.on = false;
    this.pen = 0;
    this.#tracking = Tracking.byRank;
    this.#tracked = undefined;
  }

  #patternWith(dots: number): AreaPattern {
    return (this.#made[dots] ??= patternWith(dots));
  }

  /** Patterns last until a colour changes, or for good if tracking is off. */
  #keep(patterns: readonly AreaPattern[]): void {
    this.#patterns = patterns;
    this.#tracked = this.#palettes.system.mixes;
  }
}
