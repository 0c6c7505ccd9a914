/* Escape sequences as lists of words, between which a record may end. */

/** Short enough for a line of the display, with the start of a sequence and CR LF after it. Labels may run over. */
const RECORD_LENGTH = 72;

export interface Sequence {
  readonly group: string;
  readonly words: readonly string[];
}

type Operand = number | string;

/** Four decimals are enough to bring back a number with eight bits of fraction. */
function spell(operand: Operand): string {
  return typeof operand === 'string' ? `<${operand}>` : String(Number(operand.toFixed(4)));
}

/** A command letter after its numbers or names. */
export function word(letter: string, ...operands: readonly Operand[]): string {
  return operands.map(spell).join(' ') + letter;
}

/** Its last word ends with a command letter, which becomes the capital. There is none without words. */
export function sequence(group: string, words: readonly string[]): Sequence[] {
  const last = words.at(-1);
  return last === undefined
    ? []
    : [{ group, words: words.with(-1, last.slice(0, -1) + last.slice(-1).toUpperCase()) }];
}

/** The words that differ from those in the same places before. */
export function changed(words: readonly string[], before: readonly string[] = []): string[] {
  return words.filter((each, i) => each !== before[i]);
}

/** The next sequence ends it. */
export function label(text: string): Sequence {
  return { group: 'l', words: [text] };
}

/** Records end only within sequences, where the terminal ignores CR and LF, and never part two numbers alone. */
export function toRecords(sequences: readonly Sequence[]): string[] {
  const records: string[] = [];
  let record = '';
  for (const { group, words } of sequences) {
    record += `\x1b*${group}`;
    words.forEach((each, i) => {
      const next = /\d$/.test(words[i - 1] ?? '') && /^[-\d]/.test(each) ? ` ${each}` : each;
      if (group !== 'l' && record.length + next.length > RECORD_LENGTH) {
        records.push(record);
        record = '';
      }
      record += next;
    });
  }
  return record === '' ? records : [...records, record];
}
