import type { Dots, Rgb } from '@vecterm/core';
import { toRgb, type Frame } from '../paint/pixel.js';
import { pngFile } from './png-file.js';

/** The frame as dots, or nothing if it has more colours than a PNG palette holds. */
function toDots({ width, height, pixels }: Frame): Dots | undefined {
  const places = new Map<number, number>();
  const pens = new Uint8Array(pixels.length);
  for (let y = 0; y < height; y++) {
    const shift = (height - 1 - 2 * y) * width;
    for (let start = y * width, end = start, last = start + width; start < last; start = end) {
      const pixel = pixels[start]!;
      while (++end < last && pixels[end] === pixel);
      let place = places.get(pixel);
      if (place === undefined) places.set(pixel, (place = places.size));
      if (place > 0xff) return undefined;
      if (place > 0) pens.fill(place, start + shift, end + shift);
    }
  }
  return { columns: width, rows: height, pens, palette: [...places.keys()].map(toRgb) };
}

/** Most of a plot is pen 0, so this passes eight dots at a time, and stops at the first eight with another. */
function skipBlank(pens: DataView, start: number, end: number): number {
  let at = start;
  while (at + 8 < end && (pens.getInt32(at) | pens.getInt32(at + 4)) === 0) at += 8;
  return at;
}

/** Pen 0 and the other pens that are used, in order. */
function pensInUse(pens: DataView): number[] {
  const isUsed = new Uint8Array(256);
  for (let at = 0, end = pens.byteLength; at < end;) {
    at = skipBlank(pens, at, end);
    for (const stop = Math.min(end, at + 8); at < stop; at++) isUsed[pens.getUint8(at)] = 1;
  }
  return [...isUsed.keys()].filter((pen) => pen === 0 || isUsed[pen] === 1);
}

/** How dots become the bits of a row. */
interface Packing {
  readonly depth: number;
  readonly repeat: number;
  /** Each pen's place in the file's palette. */
  readonly places: Uint8Array;
}

/** Packs the pens from `start` up to `end` into zeroed bytes. */
function packRow(pens: DataView, start: number, end: number, packing: Packing, into: Uint8Array): void {
  const { depth, repeat, places } = packing;
  for (let at = start; at < end;) {
    at = skipBlank(pens, at, end);
    for (const stop = Math.min(end, at + 8); at < stop; at++) {
      const place = places[pens.getUint8(at)]!;
      if (place === 0) continue;
      for (let bit = (at - start) * repeat * depth, last = bit + repeat * depth; bit < last; bit += depth)
        into[bit >> 3]! |= place << (8 - depth - (bit & 7));
    }
  }
}

/** Gathers the low bits of four bytes, the first highest, in the top four bits of the product. */
const GATHER = 0x10204080;

/** The rows of a picture in pens 0 and 1 alone, as most plots are, packed in one pass. Nothing if it has other pens. */
function packTwoPens(pens: DataView, columns: number, rows: number): Uint8Array | undefined {
  const data = new Uint8Array((1 + columns / 8) * rows);
  for (let y = rows - 1, to = 1; y >= 0; y--, to++) {
    for (let at = y * columns, end = at + columns; at < end; at += 8, to++) {
      const left = pens.getInt32(at);
      const right = pens.getInt32(at + 4);
      if ((left | right) === 0) continue;
      if (((left | right) & ~0x01010101) !== 0) return undefined;
      data[to] = ((Math.imul(left, GATHER) >>> 28) << 4) | (Math.imul(right, GATHER) >>> 28);
    }
  }
  return data;
}

/**
 * Uses the fewest bits for a pixel that the pens in use allow, which is also the least work for the compressor.
 * Each dot becomes a square of `repeat` pixels on a side.
 */
export function encodeDots({ columns, rows, pens, palette }: Dots, repeat = 1): Uint8Array {
  const view = new DataView(pens.buffer, pens.byteOffset, columns * rows);
  const colorsOf = (used: number[]): Rgb[] => used.map((pen) => palette[pen % palette.length]!);
  const bits = repeat === 1 && columns % 8 === 0 && packTwoPens(view, columns, rows);
  if (bits) return pngFile({ width: columns, height: rows, depth: 1, palette: colorsOf([0, 1]), data: bits });

  const used = pensInUse(view);
  const depth = [1, 2, 4].find((bits) => used.length <= 1 << bits) ?? 8;
  const packing = { depth, repeat, places: new Uint8Array(256) };
  used.forEach((pen, place) => (packing.places[pen] = place));

  const [width, height] = [columns * repeat, rows * repeat];
  const stride = 1 + Math.ceil((width * depth) / 8);
  const data = new Uint8Array(stride * height);
  for (let y = 0; y < rows; y++) {
    const start = (rows - 1 - y) * repeat * stride;
    packRow(view, y * columns, (y + 1) * columns, packing, data.subarray(start + 1));
    for (let copy = 1; copy < repeat; copy++) data.copyWithin(start + copy * stride, start, start + stride);
  }
  return pngFile({ width, height, depth, palette: colorsOf(used), data });
}

export function encodePng(frame: Frame): Uint8Array {
  const dots = toDots(frame);
  if (dots) return encodeDots(dots);
  const { width, height, pixels } = frame;
  const stride = 1 + 4 * width;
  const data = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++)
    data.set(new Uint8Array(pixels.buffer, pixels.byteOffset + 4 * width * y, 4 * width), y * stride + 1);
  return pngFile({ width, height, depth: 8, data });
}
