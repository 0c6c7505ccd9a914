import type { RasterLayer, Rgb } from '@vecterm/core';
import { mix, type Frame } from './pixel.js';
import { addOverlay, copyView, penColors } from './raster-picture.js';
import { Resampler } from './resampler.js';

function differ(a: ArrayLike<number>, b: ArrayLike<number>, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (a[i] !== b[i]) return true;
  return false;
}

/** Scales a raster of one size to a frame, and finds which of its lines have changed since it last looked. */
export class RasterPainter {
  readonly width: number;
  readonly height: number;
  readonly #frame: Frame;
  readonly #across: Resampler;
  readonly #down: Resampler;
  /** Each line of the raster, the top one first, scaled to the width of the frame. */
  readonly #lines: Int32Array;
  readonly #changed: Uint8Array;
  #picture: Uint16Array;
  #previous: Uint16Array;
  #colors: Int32Array = new Int32Array(0);

  constructor({ width, height }: RasterLayer, frame: Frame) {
    this.width = width;
    this.height = height;
    this.#frame = frame;
    this.#across = new Resampler(width, frame.width);
    this.#down = new Resampler(height, frame.height);
    this.#lines = new Int32Array(frame.width * height);
    this.#changed = new Uint8Array(height);
    this.#picture = new Uint16Array(width * height);
    this.#previous = new Uint16Array(width * height);
  }

  update(raster: RasterLayer, phosphor: Rgb, withOverlay: boolean): void {
    const { width, height } = this;
    const colors = penColors(raster, phosphor);
    const recolored = differ(colors, this.#colors, 0, colors.length);
    [this.#picture, this.#previous, this.#colors] = [this.#previous, this.#picture, colors];
    copyView(raster, this.#picture);
    if (withOverlay) addOverlay(raster, colors, this.#picture);

    for (let line = 0; line < height; line++) {
      const start = (height - 1 - line) * width;
      const changed = recolored || differ(this.#picture, this.#previous, start, start + width);
      this.#changed[line] = Number(changed);
      if (changed) this.#across.scale(this.#picture.subarray(start, start + width), colors, this.#line(line));
    }
  }

  /** Whether the last update changed any of these rows of the frame. */
  changedBetween(top: number, bottom: number): boolean {
    return (
      bottom > top &&
      this.#changed.subarray(this.#down.first[top], this.#down.last[bottom - 1]! + 1).includes(1)
    );
  }

  paint(top: number, bottom: number): void {
    const { width, pixels } = this.#frame;
    for (let y = top; y < bottom; y++) {
      let line = this.#down.first[y]!;
      pixels.set(this.#line(line), y * width);
      while (line++ < this.#down.last[y]!) {
        const source = this.#line(line);
        const weight = this.#down.weight(y, line);
        for (let x = 0, at = y * width; x < width; x++, at++) {
          if (pixels[at] !== source[x]) pixels[at] = mix(pixels[at]!, source[x]!, weight);
        }
      }
    }
  }

  #line(line: number): Int32Array {
    return this.#lines.subarray(line * this.#frame.width, (line + 1) * this.#frame.width);
  }
}
