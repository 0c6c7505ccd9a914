import type { RasterLayer, Rgb } from '@vecterm/core';
import { BLACK, brightness, toPixel } from './pixel.js';

/** Numbers past those of any pen, for overlay dots on a light and on a dark ground. */
const DARK_MARK = 256;
const LIGHT_MARK = 257;

/** The colour of each pen number. */
export function penColors({ palette }: RasterLayer, phosphor: Rgb): Int32Array {
  const colors = new Int32Array(LIGHT_MARK + 1).fill(toPixel(phosphor));
  colors[0] = colors[DARK_MARK] = BLACK;
  for (let pen = 0; pen < Math.min(palette?.length ?? 0, DARK_MARK); pen++)
    colors[pen] = toPixel(palette![pen]!);
  return colors;
}

export function isWholeView({ view }: RasterLayer): boolean {
  return !view || (view.zoom === 1 && view.left === 0 && view.bottom === 0);
}

/** Copies the part of the raster that is in view, magnified if it is zoomed. Both have the bottom row first. */
export function copyView(raster: RasterLayer, into: Uint8Array | Uint16Array): void {
  const { width, height, view } = raster;
  const pens = raster.shownPens ?? raster.pens;
  if (!view || isWholeView(raster)) {
    into.set(pens.subarray(0, width * height));
    return;
  }
  for (let y = 0; y < height; y++) {
    const row = view.bottom + Math.floor(y / view.zoom);
    for (let x = 0; x < width; x++) {
      const column = view.left + Math.floor(x / view.zoom);
      into[y * width + x] = column >= 0 && column < width ? (pens[row * width + column] ?? 0) : 0;
    }
  }
}

/** Adds cursors and rubber bands, in whichever shade stands out from what is beneath. */
export function addOverlay(raster: RasterLayer, colors: Int32Array, picture: Uint16Array): void {
  const { width, height } = raster;
  raster.overlay?.((x, y) => {
    if (!(x >= 0 && x < width && y >= 0 && y < height)) return;
    const at = Math.floor(y) * width + Math.floor(x);
    const pen = picture[at]!;
    if (pen < DARK_MARK) picture[at] = brightness(colors[pen]!) > 170 ? DARK_MARK : LIGHT_MARK;
  });
}
