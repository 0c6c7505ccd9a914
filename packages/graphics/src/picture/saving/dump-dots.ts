import type { AreaPattern, Point, Rgb } from '@vecterm/core';
import { componentsOf } from '../../color/color-models.js';
import { POWER_ON_MIXES } from '../../color/palettes.js';
import type { DumpContent } from './dump-format.js';

export type PenAt = (x: number, y: number) => number;

/** The raster as it is shown. */
export interface DumpSource {
  readonly penAt: PenAt;
  readonly colors: readonly Rgb[];
  readonly halftones: readonly AreaPattern[];
  readonly backgroundPen: number;
  /** What a redraw would show, with or without halftones in its area fills. */
  redrawn(halftones?: readonly AreaPattern[]): PenAt;
}

export interface Dots {
  readonly planes: number;
  /** None for black and white. */
  readonly palette: readonly Rgb[] | undefined;
  /** A bit for each plane, for one of the dots that stand for a pixel. */
  bitsAt(pixel: Point, dot: Point): number;
}

const [BLACK, WHITE] = [0, 7];

/** The order in which the four dots of a square take a gun's light. */
const DITHER = [0, 2, 3, 1];

export function dotsOf(source: DumpSource, content: DumpContent): Dots {
  const { penAt, colors, backgroundPen } = source;
  const isInk = (pen: number): boolean => pen !== 0 && pen !== backgroundPen;
  switch (content.kind) {
    case 'color':
      return { planes: 4, palette: colors, bitsAt: ({ x, y }) => penAt(x, y) };
    case 'ored':
      return { planes: 1, palette: undefined, bitsAt: ({ x, y }) => Number(isInk(penAt(x, y))) };
    case 'halftone':
      return { planes: 1, palette: undefined, bitsAt: halftoned(source, isInk) };
    case 'inks':
      return {
        planes: 3,
        palette: POWER_ON_MIXES,
        bitsAt: separated(source, content.dithers, content.inverts),
      };
  }
}

/** Area fills are redrawn in halftones, and vectors stay solid. What a redraw would lose is halftoned where it is. */
function halftoned(source: DumpSource, isInk: (pen: number) => boolean): Dots['bitsAt'] {
  const { penAt, halftones } = source;
  const [preview, plain] = [source.redrawn(halftones), source.redrawn()];
  return ({ x, y }) => {
    const pen = penAt(x, y);
    if (!isInk(pen)) return 0;
    if (pen === plain(x, y)) return Number(isInk(preview(x, y)));
    return (halftones[pen]!.rows[y & 7]! >> (7 - (x & 7))) & 1;
  };
}

/** A dot has all of each gun's light or none of it. Red is its lowest bit. */
function separated({ penAt, colors }: DumpSource, dithers: boolean, inverts: boolean): Dots['bitsAt'] {
  const dotFor = (color: Rgb, place: number): number => {
    const threshold = dithers ? (place + 0.5) / DITHER.length : 0.5;
    const bits = componentsOf(color).reduceRight((all, gun) => (all << 1) | Number(gun > threshold), 0);
    return inverts && (bits === BLACK || bits === WHITE) ? WHITE - bits : bits;
  };
  const squares = colors.map((color) => DITHER.map((place) => dotFor(color, place)));
  return (pixel, dot) => squares[penAt(pixel.x, pixel.y)]![(dot.y & 1) * 2 + (dot.x & 1)]!;
}
