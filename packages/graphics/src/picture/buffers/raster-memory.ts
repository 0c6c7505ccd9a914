import {
  PLAIN_STYLE,
  type Bitmap,
  type Box,
  type Cancel,
  type Drawing,
  type RasterSurface,
  type ResizableSurface,
  type Ring,
  type Style,
  type Surface,
} from '@vecterm/core';
import { SharedRaster } from '../../raster/shared-raster.js';
import { contains } from '../geometry.js';
import { Allowance } from './allowance.js';
import { Backlog, type Job } from './backlog.js';
import { HiddenRows } from './hidden-rows.js';
import { AUXILIARY, inBothBuffers, PLANES, PRIMARY, RASTER, SCREEN } from './planes.js';

/** Both raster buffers. Whatever reads or draws through `Drawing` first has the waiting jobs done. */
export class RasterMemory implements Drawing {
  readonly width = SCREEN.right + 1;
  readonly height = SCREEN.top + 1;
  readonly planes = PLANES;
  readonly backlog = new Backlog();
  readonly allowance = new Allowance();
  readonly #raster = new SharedRaster(this.width, this.height, PLANES);
  readonly #hidden = new HiddenRows();
  /** The planes that may hold something. */
  #used = 0;
  #seen = false;

  constructor() {
    this.#raster.attach(this.#hidden);
  }

  /** Whoever looks at the picture sets the pace, so a first look after new input renews the allowance. */
  get pens(): Uint8Array {
    if (!this.#seen) this.allowance.renew();
    this.#seen = true;
    return this.#settled().pens;
  }

  /** The planes, other than these, that hold nothing. */
  blankPlanesBesides(planes: number): number {
    return (PRIMARY | AUXILIARY) & ~(this.#used | planes);
  }

  /** Any pixel of memory, shown or not. */
  pixelAt(x: number, y: number): number {
    const { pens } = this.#settled();
    return (y < this.height ? pens : this.#hidden.raster.pens)[y * this.width + x]!;
  }

  /** Copies all of memory, the bottom row first. */
  copyTo(pixels: Uint8Array): void {
    const { pens } = this.#settled();
    pixels.set(pens);
    pixels.set(this.#hidden.raster.pens.subarray(pens.length), pens.length);
  }

  /** Leaves drawing for later. `draw` must keep within the extent. */
  defer(extent: Omit<Job, 'run'>, draw: (surface: Surface) => void): Job {
    const run = (): void => {
      draw(this.#raster);
      this.#used |= extent.planes;
    };
    const job = { ...extent, run };
    this.backlog.add(job);
    return job;
  }

  /** Gives a pen to some planes of a box. If nothing is left of the picture, that is a whole erase. */
  fill(box: Box, pen: number, planes: number): void {
    const raster = this.#settled();
    const pixel = inBothBuffers(pen) & planes;
    const style = { ...PLAIN_STYLE, pen: pixel, planes: planes | this.blankPlanesBesides(planes) };
    if (contains(box, SCREEN) && (this.#used & ~planes) === 0) {
      raster.erase(pixel);
      this.#hidden.rectangle(box, style);
      this.#used = pixel | (contains(box, RASTER) ? 0 : this.#used);
    } else {
      raster.rectangle(box, style);
      this.#used |= pixel;
    }
  }

  /** Gives a pen to some planes of the whole raster. Unless that ends the picture, it can wait like a redraw. */
  set(pen: number, planes: number): void {
    const fill = (): void => this.fill(RASTER, pen, planes);
    if ((this.#used & ~planes) === 0) fill();
    else this.defer({ box: RASTER, planes, opaque: true }, fill);
  }

  /** The surface is up to date once `pens` has been read. */
  attach(surface: ResizableSurface): Cancel {
    const detach = this.#settled().attach(surface);
    return () => {
      this.backlog.settle();
      detach();
    };
  }

  noteInput(): void {
    this.#seen = false;
  }

  createRaster(scale: number): RasterSurface {
    return this.#raster.createRaster(scale);
  }

  line(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    this.#settled(style.planes).line(x0, y0, x1, y1, style, joined);
  }

  dot(x: number, y: number, style: Style): void {
    this.#settled(style.planes).dot(x, y, style);
  }

  rectangle(box: Box, style: Style): void {
    this.#settled(style.planes).rectangle(box, style);
  }

  polygon(rings: readonly Ring[], style: Style): void {
    this.#settled(style.planes).polygon(rings, style);
  }

  bitmap(left: number, bottom: number, bitmap: Bitmap, style: Style): void {
    this.#settled(style.planes).bitmap(left, bottom, bitmap, style);
  }

  erase(pen: number, box?: Box): void {
    this.#settled(pen).erase(pen, box);
    if (!box) this.#used = pen;
  }

  /** There is one resolution, so this only erases. */
  resize(): void {
    this.erase(0);
  }

  #settled(planesToWrite = 0): SharedRaster {
    this.backlog.settle();
    this.#used |= planesToWrite;
    return this.#raster;
  }
}
