import { mix, type Pixel } from './pixel.js';

/**
 * Scales one axis by area: each target pixel is the mean of the source pixels that it covers. A whole factor
 * stays exact, and at any other a thin line keeps its weight wherever it falls.
 */
export class Resampler {
  /** The first source pixel under each target pixel. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly #stride: number;
  /** For mixing each source pixel into the mean of those before it. */
  readonly #weights: Uint16Array;

  constructor(sources: number, targets: number) {
    this.first = new Int32Array(targets);
    this.last = new Int32Array(targets);
    this.#stride = Math.ceil(sources / targets) + 1;
    this.#weights = new Uint16Array(targets * this.#stride);
    // In units of one target-th of a source pixel, all edges are whole numbers.
    for (let target = 0; target < targets; target++) {
      const start = target * sources;
      const end = start + sources;
      const first = (this.first[target] = Math.floor(start / targets));
      const last = (this.last[target] = Math.floor((end - 1) / targets));
      for (let source = first + 1; source <= last; source++) {
        const reach = Math.min(end, (source + 1) * targets);
        this.#weights[target * this.#stride + source - first] = Math.round(
          (256 * (reach - source * targets)) / (reach - start),
        );
      }
    }
  }

  weight(target: number, source: number): number {
    return this.#weights[target * this.#stride + source - this.first[target]!]!;
  }

  /** Scales a line of pen numbers, giving each its colour. */
  scale(pens: Uint16Array, colors: Int32Array, into: Int32Array): void {
    const { first, last } = this;
    for (let target = 0; target < into.length; target++) {
      let source = first[target]!;
      let pixel: Pixel = colors[pens[source]!]!;
      while (source++ < last[target]!)
        pixel = mix(pixel, colors[pens[source]!]!, this.weight(target, source));
      into[target] = pixel;
    }
  }
}
