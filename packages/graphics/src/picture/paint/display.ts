import type { DrawingMode, Surface } from '@vecterm/core';
import { outline } from '../../plot/polygon.js';
import type { Job } from '../buffers/backlog.js';
import type { BufferMasks } from '../buffers/buffer-masks.js';
import { RASTER } from '../buffers/planes.js';
import type { RasterMemory } from '../buffers/raster-memory.js';
import type { Halftones } from '../color/halftones.js';
import type { Fonts } from '../file/fonts.js';
import type { PictureFile } from '../file/picture-file.js';
import { clearsFence, type ObjectAttributes, type PictureObject } from '../file/picture-object.js';
import { POWER_ON_ATTRIBUTES } from '../file/primitives.js';
import type { VectorList } from '../file/vector-list.js';
import type { Views } from '../file/views.js';
import { cornersOf } from '../geometry.js';
import { ListPainter, wholeOf, type Passage } from './list-painter.js';
import { Scene } from './scene.js';
import { stylesOn, type Stage } from './stage.js';

export const Redraw = { clearsRaster: 1, fillsViewport: 2, doubleBuffers: 4, halftones: 8 } as const;

/** What a typical sequence counts for in the allowance. */
const SEQUENCE_BYTES = 8;

/** The latest primitives of a list, which wait to be drawn and may yet be joined by more. */
interface Tail {
  readonly job: Job;
  readonly stage: Stage;
  readonly object: ObjectAttributes;
  readonly passage: Passage & { end: number };
}

/** Draws the outline of a highlighted view, and then its objects. */
export function paintScene(surface: Surface, scene: Scene, stage: Stage): void {
  const { viewport, highlightPen } = stage.view;
  if (highlightPen !== undefined) {
    const corners = cornersOf(viewport).map((corner) => ({ ...corner, outlined: true }));
    const { solid } = stylesOn(
      stage,
      { ...POWER_ON_ATTRIBUTES, primaryPen: highlightPen },
      stage.planes,
      'set',
    );
    outline(surface, [...corners, corners[0]!], solid);
  }
  const painter = new ListPainter(surface, stage);
  for (const { object, passage } of scene.inOrder()) painter.paint(passage, object.attributes);
}

/** Brings the picture file to the raster: all of the active view, one object, or primitives as they arrive. */
export class Display {
  autoRedraw = true;
  #redrawMode: number = Redraw.fillsViewport;
  #changed = false;
  #tail: Tail | undefined = undefined;
  readonly #memory: RasterMemory;
  readonly #masks: BufferMasks;
  readonly #file: PictureFile;
  readonly #views: Views;
  readonly #fonts: Fonts;
  readonly #halftones: Halftones;

  constructor(
    memory: RasterMemory,
    masks: BufferMasks,
    file: PictureFile,
    views: Views,
    fonts: Fonts,
    halftones: Halftones,
  ) {
    this.#memory = memory;
    this.#masks = masks;
    this.#file = file;
    this.#views = views;
    this.#fonts = fonts;
    this.#halftones = halftones;
  }

  get redrawMode(): number {
    return this.#redrawMode;
  }

  set redrawMode(bits: number) {
    this.#redrawMode = bits & 15;
    this.#masks.doubleBuffering = (bits & Redraw.doubleBuffers) !== 0;
  }

  get stage(): Stage {
    const { writable, eightBitWrites } = this.#masks;
    return {
      view: this.#views.active,
      fonts: this.#fonts.table,
      allowance: this.#memory.allowance,
      planes: writable,
      blankPlanes: 0,
      eightBitMasks: eightBitWrites,
      halftones: undefined,
    };
  }

  /** The picture may look different, so auto-redraw has work to do when the sequence ends. */
  noteChange(): void {
    this.#changed = true;
  }

  endSequence(): void {
    this.#memory.allowance.earn(SEQUENCE_BYTES);
    if (this.#changed && this.autoRedraw) this.redraw();
    this.#changed = false;
  }

  redraw(): void {
    const mode = this.#redrawMode;
    if (mode & Redraw.doubleBuffers) this.#masks.swap();
    const halftones = mode & Redraw.halftones || this.#halftones.on ? this.#halftones.patterns : undefined;
    const stage = { ...this.stage, halftones };
    const scene = new Scene(this.#file);
    const { planes, view } = stage;
    const box = mode & Redraw.clearsRaster ? RASTER : view.viewport;
    const opaque = (mode & (Redraw.clearsRaster | Redraw.fillsViewport)) !== 0;
    this.#changed = false;
    this.#memory.defer({ box, planes, opaque }, (surface) => {
      if (mode & Redraw.clearsRaster) this.#memory.fill(RASTER, 0, planes);
      const isFilled = mode & Redraw.clearsRaster && view.backgroundPen === 0;
      if (mode & Redraw.fillsViewport && !isFilled)
        this.#memory.fill(view.viewport, view.backgroundPen, planes);
      paintScene(surface, scene, this.#now(stage));
    });
  }

  drawObject({ name, attributes, list }: PictureObject, mode?: DrawingMode): void {
    const isShown = name === '' || clearsFence(attributes, this.#file.fence);
    if (list && isShown) this.#defer(wholeOf(list), attributes, this.stage, mode);
  }

  /** To be called before a primitive is added to a list that is on show. Moving the result's end shows it. */
  tailOf(list: VectorList): { end: number } {
    const tail = this.#tail;
    if (tail && this.#mayGrow(tail, list)) return tail.passage;
    const passage = { list, start: list.length, end: list.length, attributes: list.attributes };
    const object = this.#file.system;
    const { stage } = this;
    this.#tail = { job: this.#defer(passage, object, stage), stage, object, passage };
    return passage;
  }

  reset(): void {
    this.autoRedraw = true;
    this.redrawMode = Redraw.fillsViewport;
    this.#changed = false;
  }

  #mayGrow({ job, stage, object, passage }: Tail, list: VectorList): boolean {
    return (
      job === this.#memory.backlog.last &&
      passage.list === list &&
      object === this.#file.system &&
      stage.view === this.#views.active &&
      stage.fonts === this.#fonts.table &&
      stage.planes === this.#masks.writable &&
      stage.eightBitMasks === this.#masks.eightBitWrites
    );
  }

  /** Which planes are blank is known only when a job is done. */
  #now(stage: Stage): Stage {
    return { ...stage, blankPlanes: this.#memory.blankPlanesBesides(stage.planes) };
  }

  #defer(passage: Passage, object: ObjectAttributes, stage: Stage, mode?: DrawingMode): Job {
    return this.#memory.defer({ box: stage.view.viewport, planes: stage.planes, opaque: false }, (surface) =>
      new ListPainter(surface, this.#now(stage)).paint(passage, object, mode),
    );
  }
}
