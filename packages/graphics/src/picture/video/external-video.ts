import type { RasterLayer, RasterVideo, Rgb, Settings } from '@vecterm/core';
import { pensShownBy, type BufferMasks } from '../buffers/buffer-masks.js';
import { RASTER, SCREEN } from '../buffers/planes.js';
import type { RasterMemory } from '../buffers/raster-memory.js';
import { ExternalMonitor, RasterLimit } from '../devices/device-settings.js';

const [WIDTH, HEIGHT] = [SCREEN.right + 1, SCREEN.top + 1];

/** All that the picture on the monitor depends on, besides the pixels. */
interface Signal {
  readonly visible: boolean;
  readonly displayMode: number;
  readonly readMask: number;
  readonly colors: ArrayLike<Rgb> | undefined;
  /** The raster limits. */
  readonly right: number;
  readonly top: number;
}

const NO_SIGNAL: Signal = {
  visible: false,
  displayMode: 0,
  readMask: 0,
  colors: undefined,
  right: 0,
  top: 0,
};

/**
 * The External Video Interface, which has a colour mapper of its own (reference manual, "External Monitors and
 * Cameras"). It keeps the display mode that the screen has when Ext Monitor becomes YES, so that the screen can
 * then turn to the other buffer. While the field is NO, its last picture stays.
 */
export class ExternalVideo {
  readonly #memory: RasterMemory;
  readonly #masks: BufferMasks;
  readonly #video: RasterVideo;
  readonly #settings: Settings;
  #pixels: Uint8Array | undefined;
  #displayMode: number;
  #held = NO_SIGNAL;

  constructor(memory: RasterMemory, masks: BufferMasks, video: RasterVideo, settings: Settings) {
    this.#memory = memory;
    this.#masks = masks;
    this.#video = video;
    this.#settings = settings;
    this.#displayMode = masks.settings.displayMode;
  }

  /** As many rows as the screen has, down from the raster limit. */
  get picture(): RasterLayer {
    const isLive = this.#settings.get(ExternalMonitor);
    const { visible, displayMode, readMask, colors, right, top } = isLive ? this.#sample() : this.#held;
    const shown = pensShownBy(displayMode, readMask);
    const pens = new Uint8Array(WIDTH * HEIGHT);
    for (let y = Math.max(top - SCREEN.top, 0); this.#pixels && y <= top; y++) {
      const row = this.#pixels.subarray(y * WIDTH, y * WIDTH + right + 1);
      pens.set(
        row.map((pixel) => shown[pixel]!),
        (y + SCREEN.top - top) * WIDTH,
      );
    }
    return { width: WIDTH, height: HEIGHT, pens, palette: colors, visible };
  }

  takeDisplayMode(): void {
    this.#displayMode = this.#masks.settings.displayMode;
  }

  hold(): void {
    this.#held = this.#sample();
  }

  /** Takes in the pixels as they are now. With double buffering, the monitor changes buffers with the screen. */
  #sample(): Signal {
    const { settings, doubleBuffering, palette } = this.#masks;
    this.#memory.copyTo((this.#pixels ??= new Uint8Array(WIDTH * (RASTER.top + 1))));
    return {
      visible: this.#video.visible,
      displayMode: doubleBuffering ? settings.displayMode : this.#displayMode,
      readMask: settings.readMask,
      colors: palette,
      right: this.#settings.get(RasterLimit.right),
      top: this.#settings.get(RasterLimit.top),
    };
  }
}
