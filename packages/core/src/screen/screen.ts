import type { Bus } from '../bus/bus.js';
import { HardReset } from '../bus/topics.js';
import { token } from '../composition/token.js';
import type { Cursor, KeyLabel, RasterLayer, RowDecorator, ScreenField, TextLayer } from './layers.js';
import type { Monitor } from './monitor.js';
import { dimmed, TextRow, type Rgb } from './text-row.js';

/** The switches that act on all text at once, whichever plugin shows it. */
export interface Video {
  text: boolean;
  cursor: boolean;
  /** Dark characters on a lit screen. */
  inverse: boolean;
  /** How bright the phosphor is just now, from 0 to 1, in graphics too. */
  readonly brightness?: number;
}
export const Video = token<Video>('Video');

/** What the terminal shows, put together from its layers. */
export interface Screen {
  readonly monitor: Monitor;
  readonly video: Readonly<Video>;
  /** All text rows, labels and status included. */
  readonly rows: number;
  /** The rows at the top that hold data. */
  readonly dataRows: number;
  readonly cursor: Cursor | undefined;
  readonly keyLabels: readonly KeyLabel[];
  /** Those of the form that has the cursor; none if there is no form. */
  readonly fields: readonly ScreenField[];
  readonly raster: RasterLayer | undefined;
  /** Fills in `row`, also while text video is off. With `only`, labels, status and messages are left out. */
  readRow(index: number, row: TextRow, only?: 'data'): void;
  /** The row is display memory, and not a menu, a label or a message. Only such rows are decorated. */
  showsMemory(index: number): boolean;
  /** The text of every row, without trailing blanks, also while text video is off. */
  text(): string[];
  /** The colour in which a pixel of graphics memory is shown. */
  colorAt(x: number, y: number): Rgb;
  /** For plugins. A terminal's user calls the terminal's own method. */
  placeCursor(row: number, column: number): void;
}
export const Screen = token<Screen>('Screen');

export function createVideo(bus: Bus): Video {
  const initial = { text: true, cursor: true };
  const video = { ...initial, inverse: false };
  bus.listen(HardReset, () => Object.assign(video, initial));
  return video;
}

/** Each personality has its display memory below this order. */
const FIRST_COVERING_ORDER = 10;

const isMemory = (layer: TextLayer | undefined): boolean =>
  layer?.role === 'data' && layer.order < FIRST_COVERING_ORDER;

export class LayeredScreen implements Screen {
  readonly video: Video;
  readonly #monitor: Monitor;
  readonly #textLayers: () => readonly TextLayer[];
  readonly #rasterLayers: () => readonly RasterLayer[];
  readonly #decorators: () => readonly RowDecorator[];

  constructor(
    monitor: Monitor,
    video: Video,
    text: () => readonly TextLayer[],
    rasters: () => readonly RasterLayer[],
    decorators: () => readonly RowDecorator[],
  ) {
    this.#monitor = monitor;
    this.video = video;
    this.#textLayers = text;
    this.#rasterLayers = rasters;
    this.#decorators = decorators;
  }

  get monitor(): Monitor {
    const level = this.video.brightness ?? 1;
    return level === 1
      ? this.#monitor
      : { ...this.#monitor, phosphor: dimmed(this.#monitor.phosphor, level) };
  }

  get rows(): number {
    return Math.max(this.#monitor.rows, ...this.#active().map(({ top, rows }) => top + rows));
  }

  get dataRows(): number {
    return Math.max(0, ...this.#active().map(({ role, top, rows }) => (role === 'data' ? top + rows : 0)));
  }

  get cursor(): Cursor | undefined {
    return this.#focused()?.cursor;
  }

  get fields(): readonly ScreenField[] {
    return this.#focused()?.fields ?? [];
  }

  get keyLabels(): readonly KeyLabel[] {
    return this.#active().flatMap((layer) => layer.keyLabels ?? []);
  }

  get raster(): RasterLayer | undefined {
    return this.#rasterLayers().at(-1);
  }

  readRow(index: number, row: TextRow, only?: 'data'): void {
    const layer = this.#layerAt(index, only);
    row.clear();
    layer?.readRow(index - layer.top, row);
    if (isMemory(layer)) for (const decorate of this.#decorators()) decorate(index, row);
  }

  showsMemory(index: number): boolean {
    return isMemory(this.#layerAt(index));
  }

  text(): string[] {
    const row = new TextRow();
    return Array.from({ length: this.rows }, (_, index) => {
      this.readRow(index, row);
      return row.toString();
    });
  }

  colorAt(x: number, y: number): Rgb {
    const raster = this.raster;
    if (!raster?.visible) return 0;
    const pen = (raster.shownPens ?? raster.pens)[y * raster.width + x] ?? 0;
    return raster.palette?.[pen] ?? (pen === 0 ? 0 : this.monitor.phosphor);
  }

  placeCursor(row: number, column: number): void {
    this.#focused()?.placeCursor?.(row, column);
  }

  #layerAt(index: number, only?: 'data'): TextLayer | undefined {
    return this.#active().find(
      ({ role, top, rows }) => index >= top && index < top + rows && role === (only ?? role),
    );
  }

  #focused(): TextLayer | undefined {
    return this.#active().find((layer) => layer.cursor);
  }

  /** The highest first. */
  #active(): TextLayer[] {
    return this.#textLayers()
      .filter((layer) => layer.active)
      .sort((a, b) => b.order - a.order);
  }
}
