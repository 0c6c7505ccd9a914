import { token, type RasterLayer } from '@vecterm/core';
import type { BufferMasks } from './buffer-masks.js';
import { PRIMARY } from './planes.js';

/** What the terminal's own screen shows of the two buffers. */
export const BuffersLayer = token<RasterLayer>('BuffersLayer');

/** A picture of the screen draws its cursors in these two pens, so no pixel may be handed on with their numbers. */
const CURSOR_PENS = [0xfe, 0xff];

function withoutCursorPens(pixels: Uint8Array, shown: Uint8Array): Uint8Array {
  if (!CURSOR_PENS.some((pen) => pixels.includes(pen))) return pixels;
  const alike = shown.map((pen, pixel) => (CURSOR_PENS.includes(pixel) ? shown.indexOf(pen) : pixel));
  return pixels.map((pixel) => alike[pixel]!);
}

/** The palette has a colour for each pixel of both buffers, but the layer's own pens are the primary buffer. */
export function withTwoBuffers(layer: RasterLayer, masks: BufferMasks): RasterLayer {
  return Object.create(layer, {
    pens: { get: () => layer.pens.map((pixel) => pixel & PRIMARY) },
    shownPens: { get: () => withoutCursorPens(layer.pens, masks.shown) },
  }) as RasterLayer;
}
