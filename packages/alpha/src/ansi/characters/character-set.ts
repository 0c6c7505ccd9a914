import { cellOf } from '../display/line.js';

/** The cell that each byte writes, or 0 for a byte that shows nothing. */
export type CharacterSet = Int32Array;

/** The final bytes of `ESC (` and `ESC )` that every model has. */
export const TEXT_SET = 'B';
export const LINE_DRAWING_SET = '0';

/** What DEL stands for in a set: the mark of a character that was lost, or of a sequence that was cancelled. */
export const ERROR_CHARACTER = 0x2592;

/** Tabulates a function that gives the Unicode code point for a byte, or 0 if there is none. */
export function characterSet(characterFor: (byte: number) => number): CharacterSet {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    const character = characterFor(byte);
    return character === 0 ? 0 : cellOf(character, byte);
  });
}

const FIRST_SPECIAL = 0x5f;
const SPECIAL_GRAPHICS = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

/** The character of the VT100's special graphics set, for the codes in which it differs from ASCII. */
export function specialGraphic(code: number): number | undefined {
  return SPECIAL_GRAPHICS[code - FIRST_SPECIAL]?.charCodeAt(0);
}
