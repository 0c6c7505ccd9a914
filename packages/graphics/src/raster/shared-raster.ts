import type {
  Bitmap,
  Box,
  Cancel,
  Drawing,
  RasterSurface,
  ResizableSurface,
  Ring,
  Style,
} from '@vecterm/core';
import { EnlargedRaster } from './enlarged-raster.js';
import { LineQueue } from './line-queue.js';
import { Raster } from './raster.js';

/** The terminal's raster, which hands each primitive to the attached surfaces before it draws it. */
export class SharedRaster extends Raster implements Drawing {
  readonly planes: number;
  #attached: readonly ResizableSurface[] = [];
  #waiting: LineQueue | undefined = undefined;
  readonly #drawLine = super.line.bind(this);

  constructor(width: number, height: number, planes: number) {
    super(width, height, planes);
    this.planes = planes;
  }

  override get pens(): Uint8Array {
    this.#settle();
    return super.pens;
  }

  putOffLines(): Cancel {
    this.#waiting ??= new LineQueue();
    return () => {
      this.#settle();
      this.#waiting = undefined;
    };
  }

  attach(surface: ResizableSurface): Cancel {
    this.#attached = [...this.#attached, surface];
    return () => void (this.#attached = this.#attached.filter((other) => other !== surface));
  }

  createRaster(scale: number): RasterSurface {
    return new EnlargedRaster(this.width, this.height, this.planes, scale);
  }

  override resize(width: number, height: number): void {
    for (const surface of this.#attached) surface.resize(width, height);
    this.#waiting?.clear();
    super.resize(width, height);
  }

  override line(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    const attached = this.#attached;
    for (let i = 0; i < attached.length; i++) attached[i]!.line(x0, y0, x1, y1, style, joined);
    if (this.#waiting)
      this.#putOff(Math.floor(x0), Math.floor(y0), Math.floor(x1), Math.floor(y1), style, joined);
    else super.line(x0, y0, x1, y1, style, joined);
  }

  override dot(x: number, y: number, style: Style): void {
    const attached = this.#attached;
    for (let i = 0; i < attached.length; i++) attached[i]!.dot(x, y, style);
    this.#settle();
    super.dot(x, y, style);
  }

  override rectangle(box: Box, style: Style): void {
    for (const surface of this.#attached) surface.rectangle(box, style);
    this.#settle();
    super.rectangle(box, style);
  }

  override polygon(rings: readonly Ring[], style: Style): void {
    for (const surface of this.#attached) surface.polygon(rings, style);
    this.#settle();
    super.polygon(rings, style);
  }

  override bitmap(left: number, bottom: number, bitmap: Bitmap, style: Style): void {
    for (const surface of this.#attached) surface.bitmap(left, bottom, bitmap, style);
    this.#settle();
    super.bitmap(left, bottom, bitmap, style);
  }

  override erase(pen: number, box?: Box): void {
    for (const surface of this.#attached) surface.erase(pen, box);
    if (box) this.#settle();
    else this.#waiting?.clear();
    super.erase(pen, box);
  }

  #putOff(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    if (this.#waiting!.add(x0, y0, x1, y1, style, joined)) return;
    this.#settle();
    super.line(x0, y0, x1, y1, style, joined);
  }

  #settle(): void {
    this.#waiting?.drain(this.#drawLine);
  }
}
