import { toByteString, type DumpRecord, type Settings } from '@vecterm/core';
import { RasterLimit } from '../devices/device-settings.js';
import { dotsOf, type DumpSource } from './dump-dots.js';
import type { DumpFormat } from './dump-format.js';
import { colorWords } from './picture-listing.js';
import { sequence, toRecords } from './sequences.js';

const Format = { vertical: 1, monochrome: 4 } as const;

/** In the order of the reference manual's "Raster Dumps". */
export function rasterDump(source: DumpSource, format: DumpFormat, settings: Settings): DumpRecord[] {
  const { content, vertical, expansion, compact } = format;
  const { planes, palette, bitsAt } = dotsOf(source, content);
  const width = Math.round((settings.get(RasterLimit.right) + 1) * expansion.x);
  const height = Math.round((settings.get(RasterLimit.top) + 1) * expansion.y);
  const [dots, lines] = vertical ? [height, width] : [width, height];
  const dotAt = (x: number, y: number): number =>
    bitsAt({ x: Math.floor(x / expansion.x), y: Math.floor(y / expansion.y) }, { x, y });

  const kind = (vertical ? Format.vertical : 0) | (palette ? 0 : Format.monochrome);
  const start = [
    `\x1b*r${dots}s${lines}t${planes}U${format.before}\x1b*r${kind}F\x1b*rA`,
    ...(palette ? toRecords(sequence('v', ['0m', ...colorWords(palette, 'every-gun'), 'l'])) : []),
  ];
  const records: DumpRecord[] = start.map((text) => ({ sequence: text, data: '' }));
  for (let line = 0; line < lines; line++) {
    const bits = new Uint8Array(dots).map((_, dot) =>
      vertical ? dotAt(line, dot) : dotAt(dot, height - 1 - line),
    );
    for (let plane = 0; plane < planes; plane++) {
      records.push(lineRecord(packed(bits, plane), plane === planes - 1 ? 'W' : 'V', compact));
    }
  }
  return [...records, { sequence: `\x1b*rB${format.after}`, data: '' }];
}

function packed(bits: Uint8Array, plane: number): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  for (let i = 0; i < bits.length; i++) bytes[i >> 3]! |= ((bits[i]! >> plane) & 1) << (7 - (i & 7));
  return bytes;
}

function lineRecord(bytes: Uint8Array, letter: 'V' | 'W', compact: boolean): DumpRecord {
  const first = compact ? Math.max(bytes.findIndex(Boolean), 0) : 0;
  const data = toByteString(compact ? bytes.subarray(first, bytes.findLastIndex(Boolean) + 1) : bytes);
  return { sequence: `\x1b*b${first > 0 ? `${first * 8}x` : ''}${data.length}${letter}`, data };
}
