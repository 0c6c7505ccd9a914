import { token, type RasterLayer } from '@vecterm/core';
import { PRIMARY } from './planes.js';

/** What the terminal's own screen shows of the two buffers. */
export const BuffersLayer = token<RasterLayer>('BuffersLayer');

/** The palette has a colour for each pixel of both buffers, but the layer's own pens are the primary buffer. */
export function withTwoBuffers(layer: RasterLayer): RasterLayer {
  return Object.create(layer, {
    pens: { get: () => layer.pens.map((pixel) => pixel & PRIMARY) },
    shownPens: { get: () => layer.pens },
  }) as RasterLayer;
}
