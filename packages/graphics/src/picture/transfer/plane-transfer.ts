import { PLAIN_STYLE, type DrawingMode, type Point, type Settings, type Style } from '@vecterm/core';
import { boxOf } from '../../plot/plotter.js';
import type { BufferMasks } from '../buffers/buffer-masks.js';
import { inBothBuffers, PLANES, RASTER } from '../buffers/planes.js';
import type { RasterMemory } from '../buffers/raster-memory.js';
import { RasterLimit } from '../devices/device-settings.js';
import { holds } from '../geometry.js';

export const MOST = 9999;

/** Dots along a line, lines, and planes. */
export const AXES = ['dots', 'lines', 'planes'] as const;
export type Axis = (typeof AXES)[number];
type Extent = Readonly<Record<Axis, number>>;

export interface Frames {
  /** How much data there is. */
  readonly source: Extent;
  /** How much of it is passed over, and how much is taken from there. */
  readonly skip: Extent;
  readonly window: Extent;
  /** Where in the raster that goes. */
  readonly offset: Extent;
  /** Lines run up from the bottom left, and not across from the top left. */
  readonly vertical: boolean;
}

const NONE: Extent = { dots: 0, lines: 0, planes: 0 };
const ALL: Extent = { dots: MOST, lines: MOST, planes: MOST };
const WHOLE_RASTER: Extent = { dots: RASTER.right + 1, lines: RASTER.top + 1, planes: PLANES };
const DEFAULT_FRAMES: Frames = { source: ALL, skip: NONE, window: ALL, offset: NONE, vertical: false };

/** A load knows no pens, so each drawing mode sets, clears, inverts or copies bits. */
const LOAD_MODES: Readonly<Record<DrawingMode, DrawingMode>> = {
  none: 'none',
  clear: 'and-not',
  'and-not': 'and-not',
  set: 'jam',
  jam: 'jam',
  complement: 'complement',
  xor: 'complement',
  or: 'or',
};

/**
 * Moves lines of single planes, the first dot in the top bit, into and out of raster memory. After each block
 * it advances on one axis: along the line, to the same line of the next plane, or to the next line.
 */
export class PlaneTransfer {
  /** What the next transfer will use. */
  next = DEFAULT_FRAMES;
  readonly #memory: RasterMemory;
  readonly #masks: BufferMasks;
  readonly #settings: Settings;
  #frames = DEFAULT_FRAMES;
  /** How far into the source the transfer is. */
  #at = { ...NONE };
  /** How many zeros stand before the next block. */
  #zeros = 0;
  /** The last block was loaded in a mode that copies zeros too. */
  #copiesZeros = false;

  constructor(memory: RasterMemory, masks: BufferMasks, settings: Settings) {
    this.#memory = memory;
    this.#masks = masks;
    this.#settings = settings;
  }

  begin(): void {
    this.#frames = this.next;
    this.#at = { ...NONE };
    this.#zeros = 0;
    this.#copiesZeros = false;
  }

  /** What a load has left out of its source frame is zeros. */
  end(): void {
    const { dots, lines, planes } = this.#at;
    const isInLine = dots > 0 || planes > 0;
    if (isInLine) this.#pad({ dots, lines, planes }, lines + 1, planes + 1);
    if (isInLine) this.#pad({ dots: 0, lines, planes: planes + 1 }, lines + 1);
    this.#pad({ ...NONE, lines: lines + Number(isInLine) }, MOST);
    this.next = { ...this.next, skip: NONE, window: ALL, offset: NONE };
    this.begin();
  }

  restoreDefaults(): void {
    this.next = DEFAULT_FRAMES;
  }

  passOver(axis: Axis, count: number): void {
    if (axis === 'dots') this.#zeros = count;
    else this.#at[axis] += count;
  }

  /** A line that ends short is filled up with zeros. */
  write(bytes: Uint8Array, mode: DrawingMode, advance: Axis): void {
    const first = this.#at.dots + this.#zeros;
    const end = first + bytes.length * 8;
    const bitAt = (dot: number): number =>
      dot < first || dot >= end ? 0 : (bytes[(dot - first) >> 3]! >> (7 - ((dot - first) & 7))) & 1;
    if (this.#isTaken('lines') && this.#isTaken('planes'))
      this.#draw(advance === 'dots' ? end : Infinity, bitAt, mode);
    this.#copiesZeros = LOAD_MODES[mode] === 'jam';
    const { lines, planes } = this.#at;
    if (advance === 'lines') this.#pad({ dots: 0, lines, planes: planes + 1 }, lines + 1);
    this.#move(end, advance);
  }

  /** What the read mask and the display mode let through. Dots outside the raster are 0. */
  read(count: number, advance: Axis): Uint8Array {
    const first = this.#at.dots + this.#zeros;
    const plane = this.#at.planes + this.#frames.offset.planes;
    const bytes = new Uint8Array(count);
    for (let i = 0; plane >= 0 && plane < PLANES && i < count * 8; i++) {
      const pixel = this.#pixelOf(first + i, this.#at.lines);
      const pen = holds(RASTER, pixel) ? this.#masks.shown[this.#memory.pixelAt(pixel.x, pixel.y)]! : 0;
      bytes[i >> 3]! |= ((pen >> plane) & 1) << (7 - (i & 7));
    }
    this.#move(first + count * 8, advance);
    return bytes;
  }

  #draw(end: number, bitAt: (dot: number) => number, mode: DrawingMode): void {
    const { skip, offset, vertical } = this.#frames;
    // The dot of the source that falls on the raster's edge.
    const edge = skip.dots - (vertical ? offset.lines : offset.dots);
    const from = Math.max(this.#at.dots, skip.dots, edge);
    const to = Math.min(end, this.#endOf('dots'), edge + RASTER.right + 1);
    if (from >= to) return;
    const dots = new Uint8Array(to - from);
    for (let i = 0; i < dots.length; i++) dots[i] = bitAt(from + i);
    const { x, y } = this.#pixelOf(from - skip.dots, this.#at.lines - skip.lines);
    const [width, height] = vertical ? [1, dots.length] : [dots.length, 1];
    this.#memory.bitmap(x, y, { width, height, dots }, this.#style(mode, this.#planeOf(this.#at.planes)));
  }

  /** Loads zeros into the source frame from one of its corners, if that frame is no larger than the raster. */
  #pad(from: Extent, endLine: number, endPlane = MOST): void {
    const { source, skip } = this.#frames;
    if (!this.#copiesZeros || AXES.some((axis) => source[axis] > WHOLE_RASTER[axis])) return;
    const first = (axis: Axis): number => Math.max(from[axis], skip[axis]);
    const [dots, lines] = [this.#endOf('dots'), Math.min(endLine, this.#endOf('lines'))];
    let planes = 0;
    for (let plane = first('planes'); plane < Math.min(endPlane, this.#endOf('planes')); plane++)
      planes |= this.#planeOf(plane);
    if (planes === 0 || first('dots') >= dots || first('lines') >= lines) return;
    const box = boxOf(
      this.#pixelOf(first('dots') - skip.dots, first('lines') - skip.lines),
      this.#pixelOf(dots - 1 - skip.dots, lines - 1 - skip.lines),
    );
    this.#memory.rectangle(box, this.#style('clear', planes));
  }

  /** The planes of memory that take a plane of the source. */
  #planeOf(source: number): number {
    const { skip, offset } = this.#frames;
    const plane = source - skip.planes + offset.planes;
    const bit = plane >= 0 && plane < PLANES ? 1 << plane : 0;
    return this.#masks.writable & (this.#masks.eightBitWrites ? bit : inBothBuffers(bit));
  }

  #style(mode: DrawingMode, planes: number): Style {
    const clip = { ...RASTER, right: this.#settings.get(RasterLimit.right) };
    return { ...PLAIN_STYLE, mode: LOAD_MODES[mode], pen: planes, planes, clip };
  }

  #pixelOf(dot: number, line: number): Point {
    const { offset, vertical } = this.#frames;
    if (vertical) return { x: offset.dots + line, y: offset.lines + dot };
    return { x: offset.dots + dot, y: this.#settings.get(RasterLimit.top) - offset.lines - line };
  }

  #endOf(axis: Axis): number {
    const { source, skip, window } = this.#frames;
    return Math.min(source[axis], skip[axis] + window[axis]);
  }

  #isTaken(axis: Axis): boolean {
    return this.#at[axis] >= this.#frames.skip[axis] && this.#at[axis] < this.#endOf(axis);
  }

  #move(end: number, advance: Axis): void {
    const { lines, planes } = this.#at;
    this.#zeros = 0;
    if (advance === 'dots') this.#at.dots = end;
    else if (advance === 'planes') this.#at = { dots: 0, lines, planes: planes + 1 };
    else this.#at = { dots: 0, lines: lines + 1, planes: 0 };
  }
}
