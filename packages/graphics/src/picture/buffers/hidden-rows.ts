import type { Bitmap, Box, ResizableSurface, Ring, Style } from '@vecterm/core';
import { Raster } from '../../raster/raster.js';
import { PLANES, RASTER, SCREEN } from './planes.js';

function reaches({ clip }: Style): boolean {
  return clip === undefined || clip.top > SCREEN.top;
}

/** The rows of memory above the screen, which only dumps and reads can see. Its lower rows mean nothing. */
export class HiddenRows implements ResizableSurface {
  #raster: Raster | undefined = undefined;

  /** Most pictures never reach so high, and then there is none. */
  get raster(): Raster {
    return (this.#raster ??= new Raster(RASTER.right + 1, RASTER.top + 1, PLANES));
  }

  line(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    if (reaches(style)) this.raster.line(x0, y0, x1, y1, style, joined);
  }

  dot(x: number, y: number, style: Style): void {
    if (reaches(style)) this.raster.dot(x, y, style);
  }

  rectangle(box: Box, style: Style): void {
    const bottom = Math.max(box.bottom, SCREEN.top + 1);
    if (box.top >= bottom) this.raster.rectangle({ ...box, bottom }, style);
  }

  polygon(rings: readonly Ring[], style: Style): void {
    if (reaches(style)) this.raster.polygon(rings, style);
  }

  bitmap(left: number, bottom: number, bitmap: Bitmap, style: Style): void {
    if (bottom + bitmap.height > SCREEN.top + 1) this.raster.bitmap(left, bottom, bitmap, style);
  }

  erase(): void {
    // An erase is of the screen alone.
  }

  resize(): void {
    // Memory has one size.
  }
}
