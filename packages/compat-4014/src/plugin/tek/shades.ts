import { dimmed, type Drawing, type RasterVideo, type Rgb, type Style } from '@vecterm/core';
import { DOT } from './tracer.js';
import type { Tube } from './tube.js';

/** From light emitted to the value that a modern screen needs for it. */
const GAMMA = 2.2;

/** The brightness of special point plot, where the raster has more than one plane: pens above 1 are ever dimmer. */
export class Shades {
  readonly #tube: Tube;
  readonly #drawing: Drawing;
  readonly #video: RasterVideo;
  readonly #count: number;
  readonly #palette: readonly Rgb[];
  #base: Style | undefined;
  #styles: Style[] = [];

  constructor(tube: Tube, drawing: Drawing, video: RasterVideo, phosphor: Rgb) {
    this.#tube = tube;
    this.#drawing = drawing;
    this.#video = video;
    const count = (this.#count = 2 ** drawing.planes - 1);
    this.#palette = [0, ...Array.from({ length: count }, (_, i) => dimmed(phosphor, 1 - i / count))];
  }

  point(x: number, y: number, intensity: number): void {
    const pen = intensity === 1 ? 1 : 1 + Math.round((1 - intensity ** (1 / GAMMA)) * (this.#count - 1));
    if (pen === 1 || this.#tube.writesThrough) return this.#tube.plot(DOT, x, y);
    const { projection } = this.#tube;
    if (this.#base !== projection.solid) [this.#base, this.#styles] = [projection.solid, []];
    this.#video.palette = this.#palette;
    this.#drawing.dot(
      projection.x.toPixel(x),
      projection.y.toPixel(y),
      (this.#styles[pen] ??= { ...projection.solid, pen }),
    );
    this.#tube.lift();
  }

  /** The picture is gone, and the next is plain until it has a dim point. */
  clear(): void {
    if (this.#video.palette === this.#palette) this.#video.palette = undefined;
  }
}
