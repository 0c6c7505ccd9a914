import { Drawing, TextRow } from '@vecterm/core';
import type {
  Box,
  Cancel,
  RasterLayer,
  RasterSurface,
  ResizableSurface,
  Screen,
  Terminal,
} from '@vecterm/core';
import { naturalSize } from '../paint/natural-size.js';
import type { Scene } from '../paint/scene.js';
import { isBlank } from './pens.js';
import { Picture } from './picture.js';
import { VectorList } from './vector-list.js';

/** Some 300,000 vectors in 8 MB, which is ten times the largest plots of the time. A picture with more is kept as dots. */
const MAX_POINTS = 1_000_000;

export interface RecorderOptions {
  /** How many times its natural size a picture is. */
  readonly scale?: number | undefined;
  /** The allowance for one picture, of which a vector takes 3. */
  readonly maxPoints?: number | undefined;
  /** Keeps no vectors, but draws them at the full size of the PNG, which so gains in detail from `scale`. */
  readonly forPng?: boolean | undefined;
  /** Nobody watches the screen, so lines become dots only if a picture turns out to need them. */
  readonly forVectors?: boolean | undefined;
  /** Is given each picture that is not blank, just before graphics memory is erased. */
  readonly onErase?: (picture: Picture) => void;
}

/** Its pens are read from the raster when they are wanted, which may be never. */
function switchedOn(raster: RasterLayer): RasterLayer {
  const { width, height, shownPens, palette, view } = raster;
  return {
    width,
    height,
    get pens() {
      return raster.pens;
    },
    shownPens,
    palette,
    view,
    visible: true,
  };
}

/** The rows of data. Labels are the slowest rows to read, and are no part of a greeting. */
function dataText(screen: Screen): string[] {
  const row = new TextRow();
  return Array.from({ length: screen.dataRows }, (_, index) => {
    screen.readRow(index, row, 'data');
    return row.toString();
  });
}

/** Follows what a terminal draws, so that its pictures can be written as vectors or at a larger size. */
export class PictureRecorder {
  readonly #screen: Screen;
  readonly #drawing: Drawing | undefined;
  readonly #options: RecorderOptions;
  /** The rows of text that were there before the recording. */
  readonly #greeting: readonly string[];
  readonly #detach: Cancel[] = [];
  readonly #enlarged: RasterSurface | undefined;
  #vectors: VectorList | undefined;

  constructor(terminal: Pick<Terminal, 'screen' | 'find'>, options: RecorderOptions = {}) {
    const { screen } = terminal;
    const drawing = (this.#drawing = terminal.find(Drawing));
    this.#screen = screen;
    this.#options = options;
    this.#greeting = dataText(screen);
    if (!drawing || !screen.raster) return;

    this.#begin(drawing.pens[0]!);
    this.#detach.push(drawing.attach(this.#surface(drawing)));
    const { scale = 1 } = options;
    if (options.forVectors && drawing.putOffLines) this.#detach.push(drawing.putOffLines());
    if (!isBlank(drawing.pens, drawing.pens[0]!)) {
      this.#begin(0).lost = 'it was begun before the recording';
    } else if (scale > 1 && options.forPng) {
      this.#enlarged = drawing.createRaster((scale * naturalSize(screen).width) / screen.raster.width);
      this.#enlarged.erase(drawing.pens[0]!);
      this.#detach.push(drawing.attach(this.#enlarged));
    }
  }

  /** Graphics memory holds something that was drawn since it was erased. */
  get hasGraphics(): boolean {
    const vectors = this.#currentVectors();
    const isUntouched = !vectors || (vectors.lost === undefined && vectors.figures.length === 0);
    return !isUntouched && (vectors.hasSolidInk || !isBlank(this.#drawing!.pens, vectors.ground));
  }

  /** The screen as it is now. */
  get shown(): Picture {
    return this.#picture(this.#screen.raster, []);
  }

  /**
   * What the host has drawn: with graphics even if their video is off, as plotting programs often leave it,
   * and without the text that was there before, such as the 2647F's TERMINAL READY.
   */
  get stored(): Picture {
    const { raster } = this.#screen;
    return this.#picture(raster && switchedOn(raster), this.#greeting);
  }

  dispose(): void {
    for (const detach of this.#detach.splice(0)) detach();
  }

  #picture(raster: RasterLayer | undefined, leftOut: readonly string[]): Picture {
    const screen = this.#screen;
    const { monitor, video, rows, cursor } = screen;
    const readRow: Scene['readRow'] = (index, row, only) => {
      screen.readRow(index, row, only);
      if (leftOut[index] && row.toString() === leftOut[index]) row.clear();
    };
    const scene: Scene = { monitor, video, rows, cursor, raster, readRow };
    const { scale = 1 } = this.#options;
    const planes = this.#drawing?.planes ?? 1;
    return new Picture({ scene, scale, planes, vectors: this.#currentVectors(), enlarged: this.#enlarged });
  }

  /** A terminal may hold primitives back until its pens are read, unless it has a way to put off the dots alone. */
  #currentVectors(): VectorList | undefined {
    const drawing = this.#drawing;
    return (drawing?.putOffLines ?? drawing?.pens) && this.#vectors;
  }

  #surface(drawing: Drawing): ResizableSurface {
    const isWhole = ({ left, bottom, right, top }: Box): boolean =>
      left <= 0 && bottom <= 0 && right >= drawing.width - 1 && top >= drawing.height - 1;
    return {
      line: (x0, y0, x1, y1, style) => this.#vectors!.line(x0, y0, x1, y1, style),
      dot: (x, y, style) => this.#vectors!.dot(x, y, style),
      rectangle: (box, style) => this.#vectors!.rectangle(box, style),
      polygon: (rings, style) => this.#vectors!.polygon(rings, style),
      bitmap: (left, bottom, bitmap, style) => this.#vectors!.bitmap(left, bottom, bitmap, style),
      erase: (pen, box) => (box && !isWhole(box) ? this.#vectors!.erase(pen, box) : this.#turnPage(pen)),
      resize: () => this.#turnPage(0),
    };
  }

  #turnPage(ground: number): void {
    const { onErase } = this.#options;
    if (onErase && this.hasGraphics) onErase(this.stored);
    this.#begin(ground);
  }

  #begin(ground: number): VectorList {
    const drawing = this.#drawing!;
    const { maxPoints = MAX_POINTS, forPng } = this.#options;
    return (this.#vectors = new VectorList(drawing, ground % (1 << drawing.planes), forPng ? 0 : maxPoints));
  }
}
