import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { inflateSync } from 'node:zlib';
import { encodeDots } from './encode-png.js';

const PALETTE = Array.from({ length: 20 }, (_, pen) => 0x010203 * pen);

/** The colours of an indexed file, the top row first. */
function decode(png: Uint8Array) {
  const file = Buffer.from(png);
  const chunk = (type: string) => {
    const at = file.indexOf(type);
    return file.subarray(at + 4, at + 4 + file.readUInt32BE(at - 4));
  };
  const [header, palette, data] = [chunk('IHDR'), chunk('PLTE'), inflateSync(chunk('IDAT'))];
  const [width, height, depth] = [header.readUInt32BE(0), header.readUInt32BE(4), header[8]];
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => {
      const byte = data[(y * data.length) / height + 1 + ((x * depth) >> 3)];
      return palette.readUIntBE(3 * ((byte >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)), 3);
    }),
  );
}

it.each([1, 3, 19])('keeps every dot of pens 0 to %i, at any width and enlargement', (max) => {
  const pens = fc.uint8Array({ max, minLength: 72, maxLength: 72 });
  fc.assert(
    fc.property(pens, fc.constantFrom(3, 8, 9, 24), fc.constantFrom(1, 2), (pens, columns, repeat) => {
      const rows = pens.length / columns;
      const expected = Array.from({ length: rows * repeat }, (_, y) =>
        Array.from({ length: columns * repeat }, (_, x) => {
          return PALETTE[pens[(rows - 1 - Math.floor(y / repeat)) * columns + Math.floor(x / repeat)]];
        }),
      );
      expect(decode(encodeDots({ columns, rows, pens, palette: PALETTE }, repeat))).toEqual(expected);
    }),
  );
});
