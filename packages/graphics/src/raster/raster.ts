import {
  PLAIN_STYLE,
  type AreaPattern,
  type Bitmap,
  type Box,
  type Dash,
  type RasterSurface,
  type Ring,
  type Style,
} from '@vecterm/core';
import { Ink } from './ink.js';
import { LineWalk, stepsOf } from './line-walk.js';
import { polygonSpans } from './polygon-spans.js';

/** Graphics memory with one byte for each pixel, and the rasteriser that draws in it. */
export class Raster implements RasterSurface {
  width: number;
  height: number;
  #pens: Uint8Array;
  /** The same memory, for filling four pixels at a time. */
  #words: DataView;
  readonly #allPlanes: number;
  readonly #lineWeight: number;
  readonly #ink = new Ink();
  readonly #walk = new LineWalk();
  /** The polyline that is being drawn: where it began, and how many steps ago. */
  #startX = 0;
  #startY = 0;
  #steps = 0;

  constructor(width: number, height: number, planes: number, lineWeight = 1) {
    this.width = width;
    this.height = height;
    this.#pens = new Uint8Array(width * height);
    this.#words = new DataView(this.#pens.buffer);
    this.#allPlanes = (1 << planes) - 1;
    this.#lineWeight = lineWeight;
  }

  get pens(): Uint8Array {
    return this.#pens;
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.#pens = new Uint8Array(width * height);
    this.#words = new DataView(this.#pens.buffer);
    this.#ink.style = undefined;
  }

  /** Short enough for the engine to put into its callers, which then need not box their fractions. */
  line(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    this.#line(Math.floor(x0), Math.floor(y0), Math.floor(x1), Math.floor(y1), style, joined);
  }

  dot(x: number, y: number, style: Style): void {
    const column = Math.floor(x);
    const row = Math.floor(y);
    if (this.#inkFor(style).holds(column, row)) this.#plot(column, row, true);
  }

  rectangle(box: Box, style: Style): void {
    this.#fill(box, style);
  }

  polygon(rings: readonly Ring[], style: Style): void {
    polygonSpans(rings, this.#inkFor(style), (y, left, right) => this.#span(y, left, right, style));
  }

  bitmap(left: number, bottom: number, { width, height, dots }: Bitmap, style: Style): void {
    const ink = this.#inkFor(style);
    const x0 = Math.floor(left);
    const y0 = Math.floor(bottom);
    const right = Math.min(x0 + width - 1, ink.right);
    const top = Math.min(y0 + height - 1, ink.top);
    for (let y = Math.max(y0, ink.bottom); y <= top; y++) {
      for (let x = Math.max(x0, ink.left); x <= right; x++) {
        const dot = dots[(y - y0) * width + x - x0]!;
        if (dot <= 1) this.#plot(x, y, dot === 1);
      }
    }
  }

  erase(pen: number, box?: Box): void {
    if (box) this.#fill(box, { ...PLAIN_STYLE, pen });
    else this.#pens.fill(pen & this.#allPlanes);
  }

  #inkFor(style: Style): Ink {
    const ink = this.#ink;
    if (ink.style !== style) ink.load(style, this.width, this.height, this.#allPlanes);
    return ink;
  }

  #plot(x: number, y: number, bit: boolean): void {
    const pens = this.#pens;
    const ink = this.#ink;
    const at = y * this.width + x;
    pens[at] = bit ? (pens[at]! & ink.keep) ^ ink.flip : (pens[at]! & ink.keepZero) ^ ink.flipZero;
  }

  #line(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    const ink = this.#inkFor(style);
    if (!joined) {
      this.#startX = x0;
      this.#startY = y0;
      this.#steps = 0;
    }
    const isPlain = !style.dash && !style.pattern && !ink.inverts && this.#lineWeight === 1;
    if (isPlain && ink.holds(x0, y0) && ink.holds(x1, y1))
      this.#steps += this.#unclippedLine(x0 | 0, y0 | 0, x1 | 0, y1 | 0);
    else {
      this.#anyLine(x0, y0, x1, y1, style, joined);
      this.#steps += stepsOf(x0, y0, x1, y1);
    }
  }

  #anyLine(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): void {
    const ink = this.#ink;
    const steps = stepsOf(x0, y0, x1, y1);
    // Only an ink that inverts is harmed by plotting a vertex again.
    const first = joined && ink.inverts ? 1 : 0;
    const last = first === 1 && x1 === this.#startX && y1 === this.#startY ? steps - 1 : steps;
    const flat = Math.abs(x1 - x0) === steps;
    // A heavy line is several side by side, which never overlap.
    for (let strand = 0; strand < this.#lineWeight; strand++) {
      const dx = flat ? 0 : strand;
      const dy = flat ? strand : 0;
      this.#walk.start(x0 + dx, y0 + dy, x1 + dx, y1 + dy, first, last, ink);
      if (style.dash) this.#dashedLine(style.dash);
      else if (style.pattern && (x0 === x1 || y0 === y1)) this.#patternedLine(style.pattern);
      else this.#solidLine();
    }
  }

  /**
   * Plots the pixels that the walk would find, and gives the count of steps. For a short line, setting the walk up
   * takes longer than drawing, and so does each branch on its direction, which no processor can predict.
   */
  #unclippedLine(x0: number, y0: number, x1: number, y1: number): number {
    const { width } = this;
    const signX = ((x1 - x0) >> 31) | 1;
    const signY = ((y1 - y0) >> 31) | 1;
    const dx = Math.imul(x1 - x0, signX);
    const dy = Math.imul(y1 - y0, signY);
    const up = Math.imul(signY, width);
    const steep = (dx - dy) >> 31;
    const long = select(steep, dy, dx);
    const short = select(steep, dx, dy);
    const step = select(steep, up, signX);
    const side = select(steep, signX, up);
    this.#plotRun(y0 * width + x0, long + 1, step, side, long + (side >> 31), 2 * short, 2 * long);
    return long;
  }

  #solidLine(): void {
    const { width } = this;
    const { x, y, count, stepX, stepY, sideX, sideY, error, rise, run } = this.#walk;
    this.#plotRun(y * width + x, count, stepY * width + stepX, sideY * width + sideX, error, rise, run);
  }

  /** The walk unrolled into offsets, because nearly all of a plot's time is spent in this loop. */
  #plotRun(
    start: number,
    count: number,
    step: number,
    side: number,
    bias: number,
    rise: number,
    run: number,
  ): void {
    const pens = this.#pens;
    const { keep, flip } = this.#ink;
    let at = start | 0;
    let error = (bias - run) | 0;
    for (let remaining = count; remaining > 0; remaining--) {
      pens[at] = (pens[at]! & keep) ^ flip;
      error = (error + rise) | 0;
      // All ones when the step also goes sideways: a branch here would often be mispredicted.
      const sideways = ~error >> 31;
      error = (error - (run & sideways)) | 0;
      at = (at + step + (side & sideways)) | 0;
    }
  }

  #dashedLine({ bits, length, scale }: Dash): void {
    const walk = this.#walk;
    const phase = (this.#steps + walk.first) % (length * scale);
    let bit = length - 1 - ((phase / scale) | 0);
    let lasts = scale - (phase % scale);
    for (let remaining = walk.count; remaining > 0; remaining--, walk.advance()) {
      this.#plot(walk.x, walk.y, ((bits >> bit) & 1) === 1);
      if (--lasts > 0) continue;
      lasts = scale;
      bit = (bit === 0 ? length : bit) - 1;
    }
  }

  #patternedLine(pattern: AreaPattern): void {
    const walk = this.#walk;
    for (let remaining = walk.count; remaining > 0; remaining--, walk.advance()) {
      this.#plot(walk.x, walk.y, areaBit(pattern, walk.x, walk.y));
    }
  }

  #fill(box: Box, style: Style): void {
    const ink = this.#inkFor(style);
    const left = Math.max(Math.floor(box.left), ink.left);
    const right = Math.min(Math.floor(box.right), ink.right);
    const top = Math.min(Math.floor(box.top), ink.top);
    if (left > right) return;
    for (let y = Math.max(Math.floor(box.bottom), ink.bottom); y <= top; y++)
      this.#span(y, left, right, style);
  }

  /** A row of an area repeats, so its masks are worked out once for each four columns of the period. */
  #span(y: number, left: number, right: number, { pattern, dither, pen }: Style): void {
    const pens = this.#pens;
    const ink = this.#ink;
    const row = y * this.width;
    if (!pattern && !dither && (ink.keep & this.#allPlanes) === 0) {
      pens.fill(ink.flip, row + left, row + right + 1);
      return;
    }
    const period = 8 * (pattern?.scale ?? 1);
    const words = this.#words;
    const end = row + right;
    for (let x = left; x <= right && x < left + period; x += 4) {
      let keep = 0;
      let flip = 0;
      for (let column = x + 3; column >= x; column--) {
        if (dither) ink.dip(dither[(y & 3) * 4 + (column & 3)]!);
        const bit = !pattern || areaBit(pattern, column, y);
        keep = (keep << 8) | ((bit ? ink.keep : ink.keepZero) & 0xff);
        flip = (flip << 8) | (bit ? ink.flip : ink.flipZero);
      }
      let at = row + x;
      for (; at + 3 <= end; at += period) words.setInt32(at, (words.getInt32(at, true) & keep) ^ flip, true);
      for (; at <= end; at++, keep >>= 8, flip >>= 8) pens[at] = (pens[at]! & keep) ^ flip;
    }
    if (dither) ink.dip(pen);
  }
}

/** `a` if the mask is all ones, and `b` if it is 0. */
function select(mask: number, a: number, b: number): number {
  return b ^ ((a ^ b) & mask);
}

function areaBit({ rows, scale }: AreaPattern, x: number, y: number): boolean {
  return (rows[(y / scale) & 7]! & (0x80 >> ((x / scale) & 7))) !== 0;
}
