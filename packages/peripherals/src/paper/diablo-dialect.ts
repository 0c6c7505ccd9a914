import { Ascii, Attribute, fromRoman8, type Rgb } from '@vecterm/core';
import { code, isDigit, readParameters, type ByteReader } from './byte-reader.js';
import { C150 } from './c150.js';
import { INCH, WHITE, type Carriage } from './carriage.js';

/** The letters that turn an enhancement on or off. */
const SWITCHES: Readonly<Record<string, readonly [attribute: number, on: boolean]>> = {
  E: [Attribute.underline, true],
  R: [Attribute.underline, false],
  O: [Attribute.bold, true],
  W: [Attribute.bold, true],
  '&': [Attribute.bold, false],
};

/** The lines of text stand in the middle of a page that leaves them at least three on each side. */
function setLinesPerPage(carriage: Carriage, textLength: number): void {
  const length = Math.max(66, textLength + 6);
  if (textLength > 0) carriage.form = { length, topMargin: (length - textLength) >> 1, textLength };
}

/** The count is two digits, or one byte that holds it. */
function* readLinesPerPage(carriage: Carriage): ByteReader<number | undefined> {
  const first = yield;
  const second = isDigit(first) ? yield : undefined;
  const isDecimal = second !== undefined && isDigit(second);
  setLinesPerPage(carriage, isDecimal ? Number(String.fromCharCode(first, second)) : first);
  return isDecimal ? undefined : second;
}

function* readMargin(carriage: Carriage, isLeft: boolean): ByteReader<number | undefined> {
  const [[column = 0], next] = yield* readParameters(yield);
  const place = Math.min(column * carriage.pitch, carriage.lineWidth);
  if (isLeft && place <= carriage.rightMargin - INCH) carriage.x = carriage.leftMargin = place;
  if (!isLeft && place >= carriage.leftMargin + INCH) carriage.rightMargin = place;
  return next === Ascii.CR ? undefined : next;
}

/** The count has three digits. */
const MAX_DOT_BYTES = 999;

const DOT = { width: INCH / C150.dotsPerInch, height: INCH / C150.dotsPerInch };

/** The colour of each dot of each line that is yet to be printed. An ink takes its share of the light away. */
type Band = Rgb[][];

function* readNozzle(band: Band): ByteReader<number | undefined> {
  const index = (yield) & 0x0f;
  const [[count = 0], next] = yield* readParameters(yield);
  if (next !== code(',')) return next;
  const ink = C150.inks[Math.floor(index / C150.nozzles)]!;
  const line = (band[index % C150.nozzles] ??= new Array<Rgb>(C150.dotsPerLine).fill(WHITE));
  for (let i = 0; i < Math.min(count, MAX_DOT_BYTES); i++) {
    const dots = yield;
    for (let bit = 0; bit < 8 && 8 * i < line.length; bit++)
      if (dots & (0x80 >> bit)) line[8 * i + bit]! &= ink;
  }
  return undefined;
}

function printBand(carriage: Carriage, band: Band): void {
  const left = Math.round(carriage.leftMargin / DOT.width);
  carriage.makeRoom(C150.nozzles * DOT.height);
  band
    .splice(0)
    .forEach((line, below) => line.forEach((color, x) => carriage.printDots(DOT, left + x, below, 1, color)));
  carriage.y += C150.nozzles * DOT.height;
}

/** Reads what follows an ESC. Gives a byte that it read and that is no part of the sequence. */
function* readEscape(carriage: Carriage, band: Band): ByteReader<number | undefined> {
  const byte = yield;
  if (byte === Ascii.FF) return yield* readLinesPerPage(carriage);
  if (byte === code('l') || byte === code('r')) return yield* readMargin(carriage, byte === code('l'));
  if (byte === code('g')) return yield* readNozzle(band);
  if (byte === code('k') && (yield) === code('1')) printBand(carriage, band);
  if (byte === Ascii.CR && (yield) === code('P')) carriage.reset();
  const change = SWITCHES[String.fromCharCode(byte)];
  if (change) carriage.enhance(...change);
  return byte === Ascii.ESC ? byte : undefined;
}

/** The Diablo C150, which the 2393A and 2397A call the "Other" protocol. */
export function* readDiablo(carriage: Carriage): ByteReader {
  const band: Band = [];
  for (;;) {
    let byte: number | undefined = yield;
    while (byte === Ascii.ESC) byte = yield* readEscape(carriage, band);
    if (byte === undefined) continue;
    if (byte >= 0xa0) carriage.print(fromRoman8(byte));
    else carriage.take(byte);
  }
}
