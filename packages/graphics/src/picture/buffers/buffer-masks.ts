import type { RasterVideo, Rgb } from '@vecterm/core';
import { buffersOf, maskedPlanes, PRIMARY } from './planes.js';

const FOREGROUND_BACKGROUND = 4;
const PIXEL_VALUES = 256;

export interface MaskSettings {
  /** `ESC * e X` */
  readonly outputDevice: number;
  /** `ESC * e Y` */
  readonly displayMode: number;
  readonly writeMask: number;
  readonly readMask: number;
}

const POWER_ON: MaskSettings = { outputDevice: 1, displayMode: 1, writeMask: 15, readMask: 15 };

/** The pen that a colour mapper is given for each value of a pixel. */
export function pensShownBy(displayMode: number, readMask: number): Uint8Array {
  const readable = buffersOf(displayMode) & maskedPlanes(readMask, (displayMode & 3) === 0);
  const pens = new Uint8Array(PIXEL_VALUES);
  for (let pixel = 0; pixel < PIXEL_VALUES; pixel++) {
    const primary = pixel & readable & PRIMARY;
    const auxiliary = (pixel & readable) >> 4;
    pens[pixel] = displayMode & FOREGROUND_BACKGROUND ? primary || auxiliary : primary | auxiliary;
  }
  return pens;
}

/** The gates on the way into raster memory, and on the way from there through the colour mapper. */
export class BufferMasks {
  settings = POWER_ON;
  doubleBuffering = false;
  /** The planes that may be written. */
  writable = 0;
  /** The pen that is shown for each value of a pixel. */
  shown!: Uint8Array;
  readonly #video: RasterVideo;
  #palette: ArrayLike<Rgb> | undefined;

  constructor(video: RasterVideo) {
    this.#video = video;
    this.reset();
  }

  get eightBitWrites(): boolean {
    return this.settings.outputDevice === 0;
  }

  /** The colours of the sixteen pens. */
  get palette(): ArrayLike<Rgb> | undefined {
    return this.#palette;
  }

  set palette(colors: ArrayLike<Rgb> | undefined) {
    this.#palette = colors;
    this.#video.palette = colors && new Int32Array(this.shown).map((pen) => colors[pen]!);
  }

  select(changes: Partial<MaskSettings>): void {
    const { outputDevice, writeMask, displayMode, readMask } = (this.settings = {
      ...this.settings,
      ...changes,
    });
    this.writable = buffersOf(outputDevice) & maskedPlanes(writeMask, this.eightBitWrites);
    this.shown = pensShownBy(displayMode, readMask);
    this.palette = this.#palette;
  }

  /** Turns to the buffer that is not shown, for both drawing and showing. */
  swap(): void {
    const other = buffersOf(this.settings.displayMode) === PRIMARY ? 2 : 1;
    this.select({ outputDevice: other, displayMode: other });
  }

  reset(): void {
    this.doubleBuffering = false;
    this.select(POWER_ON);
  }
}
