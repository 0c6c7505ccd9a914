import { HardReset, type Bus, type Drawing, type RasterView } from '@vecterm/core';
import { HEIGHT, WIDTH } from '../../screen.js';
import type { EndPointSink } from './end-points.js';
import type { Pen } from './pen.js';
import { Projection, WHOLE_VIEW } from './projection.js';
import { MOVE, Tracer, VECTOR } from './tracer.js';
import type { WriteThrough } from './write-through.js';

function powerOnPen({ width, height }: Drawing): Pen {
  return {
    x: { origin: 0, dots: width, units: WIDTH },
    y: { origin: 0, dots: height, units: HEIGHT },
    viewport: { left: 0, bottom: 0, right: width - 1, top: height - 1 },
    mode: 'set',
    lineType: 'solid',
    userPattern: 0,
  };
}

/** The screen as a host sees it: takes end points in virtual units, and draws them with the present pen. */
export class Tube {
  projection: Projection;
  readonly #drawing: Drawing;
  readonly #writeThrough: WriteThrough;
  readonly #tracer: Tracer;
  #store: EndPointSink | undefined = undefined;
  #writesThrough = false;
  /** A vector from `#x`, `#y` needs no move first. */
  #placed = false;
  #x = 0;
  #y = 0;

  constructor(drawing: Drawing, writeThrough: WriteThrough, bus: Bus) {
    this.#drawing = drawing;
    this.#writeThrough = writeThrough;
    this.#tracer = new Tracer(drawing);
    this.projection = new Projection(powerOnPen(drawing), WHOLE_VIEW);
    // Here, so that whatever is built on the tube hears a reset after it.
    bus.listen(HardReset, () => this.#reset());
  }

  get pen(): Pen {
    return this.projection.pen;
  }

  get writesThrough(): boolean {
    return this.#writesThrough;
  }

  set writesThrough(on: boolean) {
    if (on !== this.#writesThrough) this.lift();
    this.#writesThrough = on;
  }

  /** Everything that stays on the screen also goes to `store`. */
  keepIn(store: EndPointSink): void {
    this.#store = store;
  }

  changePen(changes: Partial<Pen>): void {
    this.projection = new Projection({ ...this.pen, ...changes }, this.projection.view);
    if (changes.x || changes.y || changes.viewport || changes.mode) this.lift();
  }

  /** It holds for what is drawn from now on. */
  changeView(view: RasterView): void {
    this.projection = new Projection(this.pen, view);
    this.lift();
  }

  /** The next vector begins a new figure. */
  lift(): void {
    this.#placed = false;
  }

  move(x: number, y: number): void {
    this.plot(MOVE, x, y);
    this.#rest(x, y);
  }

  vector(x0: number, y0: number, x1: number, y1: number): void {
    if (!this.#placed || x0 !== this.#x || y0 !== this.#y) this.plot(MOVE, x0, y0);
    this.plot(VECTOR, x1, y1);
    this.#rest(x1, y1);
  }

  plot(kind: number, x: number, y: number): void {
    const { projection } = this;
    this.#placed = false;
    if (this.#writesThrough) return this.#writeThrough.add(kind, x, y, projection.pen);
    this.#tracer.trace(kind, x, y, projection);
    this.#store?.add(kind, x, y, projection.pen);
  }

  /** Erases the viewport, or all of a zoomed picture; forgets the picture; and zooms out. */
  erase(): void {
    const { left, bottom, right, top } = this.pen.viewport;
    const { width, height } = this.#drawing;
    const isWhole = left === 0 && bottom === 0 && right >= width - 1 && top >= height - 1;
    this.#drawing.erase(0, isWhole || this.projection.view !== WHOLE_VIEW ? undefined : this.pen.viewport);
    this.#forget();
  }

  #reset(): void {
    this.changePen(powerOnPen(this.#drawing));
    this.#writesThrough = false;
    this.#forget();
  }

  #forget(): void {
    this.#writeThrough.clear();
    this.#store?.clear();
    this.changeView(WHOLE_VIEW);
  }

  #rest(x: number, y: number): void {
    this.#placed = true;
    this.#x = x;
    this.#y = y;
  }
}
