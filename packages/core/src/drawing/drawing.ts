import type { Cancel } from '../clock/clock.js';
import { contributionPoint, token } from '../composition/token.js';
import type { RasterView } from '../screen/layers.js';
import type { Rgb } from '../screen/text-row.js';
import type { Surface } from './surface.js';

/** A surface that follows a raster, also when its resolution changes. */
export interface ResizableSurface extends Surface {
  /** The picture is gone, and the next has this size. */
  resize(width: number, height: number): void;
}

/** A surface that turns primitives into pixels. */
export interface RasterSurface extends ResizableSurface {
  readonly width: number;
  readonly height: number;
  /** One pen number for each pixel, the bottom row first. `resize` replaces the array. */
  readonly pens: Uint8Array;
}

/** The terminal's graphics memory. Its pixels change through its primitives alone. */
export interface Drawing extends RasterSurface {
  readonly planes: number;
  /**
   * Repeats every later primitive on another surface. That surface has each one first, so on `erase` and
   * `resize` it finds the old picture still in `pens`.
   *
   * Strokes on paper cannot stand for an `erase` with a box, or for a style whose mode is not `set`.
   */
  attach(surface: ResizableSurface): Cancel;
  /**
   * Leaves lines undrawn until `pens` is read, for a reader of the primitives who may never want the pixels.
   * The attached surfaces still have each line at once.
   */
  putOffLines?(): Cancel;
  /** A blank raster, to be attached, that draws the same primitives a whole number of times as large. */
  createRaster(scale: number): RasterSurface;
}
export const Drawing = token<Drawing>('Drawing');

/** The switches between graphics memory and the screen. */
export interface RasterVideo {
  visible: boolean;
  palette: ArrayLike<Rgb> | undefined;
  view: RasterView | undefined;
}
export const RasterVideo = token<RasterVideo>('RasterVideo');

/** Names each dot of something that is shown but not stored, in unzoomed screen pixels. Dots off the screen are dropped. */
export type RasterOverlay = (dot: (x: number, y: number) => void) => void;
export const RasterOverlays = contributionPoint<RasterOverlay>('RasterOverlays');
