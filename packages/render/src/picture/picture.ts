import type { Dots, Mark, Page, RasterLayer, RasterSurface, Rgb } from '@vecterm/core';
import { naturalSize } from '../paint/natural-size.js';
import { Painter } from '../paint/painter.js';
import { toPixel, toRgb } from '../paint/pixel.js';
import { copyView, isWholeView, penColors } from '../paint/raster-picture.js';
import type { Scene } from '../paint/scene.js';
import { encodeDots, encodePng } from '../png/encode-png.js';
import { marksOf } from './figure.js';
import { paperColors, type Recolor } from './paper-colors.js';
import { bitsInUse } from './pens.js';
import { textRuns } from './text-runs.js';
import type { VectorList } from './vector-list.js';

const PIXELS_PER_INCH = 96;

/** A line is one pixel wide, but on a coarse raster no more than this share of the picture. */
const MAX_LINE_WIDTH = 1 / 700;

export interface PictureOptions {
  /** Dark on white, in place of the colours of the screen. */
  readonly paper?: boolean | undefined;
  /** Also key labels, the status line and messages, and in a PNG the cursors. */
  readonly chrome?: boolean | undefined;
}

export interface PictureSource {
  readonly scene: Scene;
  readonly scale: number;
  readonly planes: number;
  readonly vectors: VectorList | undefined;
  /** The same primitives at the size of the PNG. */
  readonly enlarged: RasterSurface | undefined;
}

/** The screen shows graphics memory as it is, with no zoom or mask between. */
function isDirect(raster: RasterLayer): boolean {
  if (!isWholeView(raster)) return false;
  const { shownPens } = raster;
  if (!shownPens) return true;
  const { pens } = raster;
  for (let at = 0; at < shownPens.length; at++) if (shownPens[at] !== pens[at]) return false;
  return true;
}

function viewOf(raster: RasterLayer): Uint8Array {
  const pens = new Uint8Array(raster.width * raster.height);
  copyView(raster, pens);
  return pens;
}

/** With only the pens up to the highest in use. */
function dotsOf(raster: RasterLayer, colors: readonly Rgb[]): Dots {
  const pens = viewOf(raster);
  const palette = Array.from({ length: bitsInUse(pens) + 1 }, (_, pen) => colors[pen % colors.length]!);
  return { columns: raster.width, rows: raster.height, pens, palette };
}

function rasterToPng(raster: RasterLayer, palette: readonly Rgb[], width: number): Uint8Array {
  const pens = isWholeView(raster) ? (raster.shownPens ?? raster.pens) : viewOf(raster);
  return encodeDots({ columns: raster.width, rows: raster.height, pens, palette }, width / raster.width);
}

/** What a terminal shows, ready to be written. It holds until the terminal next acts. */
export class Picture {
  readonly #source: PictureSource;
  /** Finding it out may take a pass over the whole raster. */
  #isDirect: boolean | undefined;

  constructor(source: PictureSource) {
    this.#source = source;
  }

  /** Completes "the page has dots in place of vectors, as …". */
  get rasterReason(): string | undefined {
    const { raster } = this.#source.scene;
    if (!raster?.visible) return undefined;
    if (!(this.#isDirect ??= isDirect(raster))) return 'it is shown zoomed or through a mask';
    return this.#source.vectors ? this.#source.vectors.lost : 'its vectors were not kept';
  }

  toPage({ paper = false, chrome = false }: PictureOptions = {}): Page {
    const { scene, scale, vectors } = this.#source;
    const { raster } = scene;
    const natural = naturalSize(scene);
    const { width, height } = raster ?? natural;
    const recolor = this.#recolor(paper);
    const colors = this.#colors().map(recolor);
    let graphics: Mark[] = [];
    if (this.rasterReason !== undefined)
      graphics = [{ kind: 'image', x: 0, y: 0, width, height, ...dotsOf(raster!, colors) }];
    else if (raster?.visible)
      graphics = marksOf(vectors!.figures, colors, Math.min(1, width * MAX_LINE_WIDTH));
    return {
      width,
      height,
      unitsPerInch: (PIXELS_PER_INCH * width) / (natural.width * scale),
      background: recolor(this.#ground()),
      marks: [...graphics, ...textRuns(scene, width, height, chrome, recolor)],
    };
  }

  toPng({ paper = false, chrome = false }: PictureOptions = {}): Uint8Array {
    const { scale } = this.#source;
    const natural = naturalSize(this.#source.scene);
    const [width, height] = [natural.width * scale, natural.height * scale];
    const scene = { ...this.#source.scene, raster: this.#finestRaster() };
    const recolor = this.#recolor(paper);
    if (scene.raster?.visible && !chrome && textRuns(scene, width, height, chrome, recolor).length === 0)
      return rasterToPng(scene.raster, this.#colors().map(recolor), width);

    const painter = new Painter(scene, width, height);
    painter.paint({ chrome });
    if (paper) recolorPixels(painter.frame.pixels, recolor);
    return encodePng(painter.frame);
  }

  #finestRaster(): RasterLayer | undefined {
    const { scene, enlarged } = this.#source;
    const { raster } = scene;
    if (!raster || !enlarged || !(this.#isDirect ??= isDirect(raster))) return raster;
    const { width, pens } = enlarged;
    const factor = width / raster.width;
    return {
      width,
      height: raster.height * factor,
      pens,
      palette: raster.palette,
      visible: raster.visible,
      overlay: (dot) =>
        raster.overlay?.((x, y) => {
          for (let i = 0; i < factor * factor; i++)
            dot(x * factor + (i % factor), y * factor + Math.floor(i / factor));
        }),
    };
  }

  #colors(): Rgb[] {
    const { raster, monitor } = this.#source.scene;
    if (!raster?.visible) return [0];
    const count = Math.max(1 << this.#source.planes, raster.palette?.length ?? 0);
    return Array.from(penColors(raster, monitor.phosphor).subarray(0, count), toRgb);
  }

  #ground(): Rgb {
    const colors = this.#colors();
    return colors[(this.#source.vectors?.ground ?? 0) % colors.length]!;
  }

  #recolor(paper: boolean): Recolor {
    return paper ? paperColors(this.#source.scene.monitor.phosphor, this.#ground()) : (color) => color;
  }
}

function recolorPixels(pixels: Int32Array, recolor: Recolor): void {
  const known = new Map<number, number>();
  for (let start = 0, end = 0; start < pixels.length; start = end) {
    const pixel = pixels[start]!;
    while (++end < pixels.length && pixels[end] === pixel);
    if (!known.has(pixel)) known.set(pixel, toPixel(recolor(toRgb(pixel))));
    pixels.fill(known.get(pixel)!, start, end);
  }
}
