import { toByteString, type Drawing, type Rgb } from '@vecterm/core';
import { C150 } from '../paper/c150.js';

export interface DumpFormat {
  /** The colour of each pen, for a dump in colour. */
  readonly palette?: ArrayLike<Rgb> | undefined;
  /** What is lit on the screen is printed black; otherwise what is dark is. */
  readonly inverts: boolean;
  /** Dots across and down for each pixel. */
  readonly scale: number;
  /** The raster's columns are sent, each from the bottom up, which turns the picture clockwise. */
  readonly byColumns: boolean;
}

const [BLACK, WHITE] = [0, 0xffffff];

/** The pens of each printed line, from the top. The array is reused. */
function* linesOf({ width, height, pens }: Drawing, { scale, byColumns }: DumpFormat): Generator<Uint8Array> {
  const [dots, lines] = byColumns ? [height, width] : [width, height];
  const row = new Uint8Array(dots * scale);
  for (let line = 0; line < lines; line++) {
    const [first, step] = byColumns ? [line, width] : [(height - 1 - line) * width, 1];
    for (let i = 0; i < row.length; i++) row[i] = pens[first + Math.floor(i / scale) * step]!;
    for (let copy = 0; copy < scale; copy++) yield row;
  }
}

function packed(pens: Uint8Array, isSet: (pen: number) => boolean): string {
  const bytes = new Uint8Array(Math.ceil(pens.length / 8));
  for (let i = 0; i < pens.length; i++) if (isSet(pens[i]!)) bytes[i >> 3]! |= 0x80 >> (i & 7);
  return toByteString(bytes);
}

/** The colour in which each pen is printed. */
function printedColors(planes: number, { palette, inverts }: DumpFormat): Rgb[] {
  return Array.from({ length: 1 << planes }, (_, pen) => {
    const shown = palette ? (palette[pen] ?? BLACK) : pen === 0 ? BLACK : WHITE;
    return inverts && (shown === BLACK || shown === WHITE) ? WHITE - shown : shown;
  });
}

function penDefinition(color: Rgb, pen: number): string {
  const [red, green, blue] = [16, 8, 0].map((shift) => Number((((color >> shift) & 0xff) / 0xff).toFixed(2)));
  return `\x1b*v${red}a${green}b${blue}c${pen}I`;
}

/**
 * Graphics memory as HP raster records: a start, each line from the top, and an end. With `isCompact` the start
 * record gives the size, and a blank line has no data.
 */
export function* hpDump(drawing: Drawing, format: DumpFormat, isCompact = false): Generator<string> {
  const { width, height, planes } = drawing;
  const { palette, inverts } = format;
  const transfer = (data: string, letter: string): string =>
    isCompact && !/[^\0]/.test(data) ? `\x1b*b0${letter}` : `\x1b*b${data.length}${letter}${data}`;
  const plane = (row: Uint8Array, index: number): string =>
    transfer(
      packed(row, (pen) => (pen & (1 << index)) !== 0),
      index < planes - 1 ? 'V' : 'W',
    );

  if (palette) yield `\x1b*r${planes}U${printedColors(planes, format).map(penDefinition).join('')}`;
  yield isCompact ? `\x1b*r${width}s${height}tA` : '\x1b*rA';
  for (const row of linesOf(drawing, format)) {
    if (palette) yield Array.from({ length: planes }, (_, index) => plane(row, index)).join('');
    else
      yield transfer(
        packed(row, (pen) => (pen !== 0) === inverts),
        'W',
      );
  }
  yield palette ? '\x1b*rB\x1b*r1U' : '\x1b*rB';
}

/** The inks that come nearest to a colour. Black is one ink, and not the other three together. */
function inksFor(color: Rgb): Rgb[] {
  const [black, ...others] = C150.inks;
  const absorbing = others.filter((ink) => (color & ~ink & 0x808080) === 0);
  return absorbing.length === others.length ? [black] : absorbing;
}

/** Graphics memory for a Diablo C150: the dots of each ink and line, without trailing blanks, band by band. */
export function* diabloDump(drawing: Drawing, format: DumpFormat): Generator<string> {
  const inksByPen = printedColors(drawing.planes, format).map(inksFor);
  const pensByInk = C150.inks.map((ink) => inksByPen.map((inks) => inks.includes(ink)));
  let band: string[] = [];
  let nozzle = 0;
  for (const line of linesOf(drawing, format)) {
    pensByInk.forEach((isInked, ink) => {
      const dots = packed(line.subarray(0, C150.dotsPerLine), (pen) => isInked[pen]!);
      const length = [...dots].findLastIndex((byte) => byte !== '\0') + 1;
      const index = ink * C150.nozzles + nozzle;
      const header = `\x1bg${String.fromCharCode(0x30 + index)}${String(length).padStart(3, '0')},`;
      if (length > 0) band[index] = header + dots.slice(0, length);
    });
    nozzle = (nozzle + 1) % C150.nozzles;
    if (nozzle > 0) continue;
    yield `${band.join('')}\x1bk1`;
    band = [];
  }
  if (nozzle > 0) yield `${band.join('')}\x1bk1`;
}
