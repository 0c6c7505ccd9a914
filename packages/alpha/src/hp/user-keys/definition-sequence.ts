/* `ESC & f`, which defines a key, dresses its label or presses it. */
import {
  countedReader,
  hpSequence,
  toByteString,
  type Command,
  type Fields,
  type HostTrust,
  type Input,
} from '@vecterm/core';
import { MAX_COUNT } from '../labels/label-commands.js';
import { LABEL_WIDTH } from '../labels/label-layer.js';
import { cellsWithSequences, clipped, plainCells, type Cell } from '../text/cells.js';
import type { Look } from '../text/typesetter.js';
import { DEFINITION_LENGTH, KEY_TYPES, RETURN_KEY, type KeyDefinition } from './key-definition.js';
import type { KeyPlayer } from './key-player.js';
import type { UserKeys } from './user-keys.js';

export interface SequenceOptions {
  /** How a label is given enhancements: by sequences within it, by `v`, `c` and `x` as well, or not at all. */
  readonly labelLooks: 'parameters' | 'embedded' | 'none';
}

/** The values of `x` for the upper and the lower half. */
const HALF_COLUMNS = [1, 9];
const LAST_ENHANCEMENT = 15;

/** Each `x` takes the `v` and `c` before it, or failing that the last. Nothing results from a value out of range. */
function looksOf(fields: Fields, present: readonly Look[]): readonly Look[] | undefined {
  const valueOf = (letter: string): number | undefined => fields.find(letter)?.integer(0, 0);
  let [attributes, pair] = [valueOf('V'), valueOf('C')];
  const dressed = (look: Look): Look =>
    pair === undefined ? { ...look, attributes } : { attributes: attributes ?? look.attributes, pair };
  const looks = [...present];
  for (let i = 0; i < fields.length; i++) {
    const [letter, value] = [fields.letterAt(i), fields.parametersAt(i).integer(0, 0)];
    const half = HALF_COLUMNS.indexOf(value);
    if (letter === 'V' && (attributes = value) > LAST_ENHANCEMENT) return undefined;
    if (letter === 'C') pair = value;
    if (('VC'.includes(letter) && value < 0) || (letter === 'X' && half < 0)) return undefined;
    if (letter === 'X') looks[half] = dressed(looks[half]!);
  }
  return fields.find('X') || (attributes ?? pair) === undefined ? looks : looks.map(dressed);
}

function define(
  fields: Fields,
  input: Input,
  keys: UserKeys,
  trust: HostTrust,
  options: SequenceOptions,
): void {
  const has = (letters: string): boolean => [...letters].some((letter) => fields.find(letter));
  const isLookOnly = has('VX') && !has('ADL');
  const number = fields.integer('K', 1);
  const exists = keys.numbers.includes(number);
  const type = exists && isLookOnly ? keys.get(number).type : KEY_TYPES[fields.integer('A', 0)];
  const present = exists ? keys.get(number).looks : undefined;
  const looks = present && options.labelLooks === 'parameters' ? looksOf(fields, present) : present;
  const lengths = [fields.integer('D', 0), fields.integer('L', isLookOnly ? 0 : 1)] as const;
  const [labelCount = 0, textCount = 0] = lengths.map((length) => Math.min(Math.max(length, 0), MAX_COUNT));
  const cellsOf = options.labelLooks === 'none' ? plainCells : cellsWithSequences;

  const finish = (payload: Uint8Array): void => {
    if (!type || !looks || (number === RETURN_KEY && !trust.allows(input, 'redefine RETURN'))) return;
    const old: KeyDefinition = keys.get(number);
    // A length of 0 leaves that part as it is, and -1 erases it.
    const part = (length: number, bytes: Uint8Array, most: number, kept: readonly Cell[]): readonly Cell[] =>
      length === 0 ? kept : clipped(cellsOf(toByteString(bytes)), most);
    keys.define(number, {
      ...old,
      type,
      looks,
      label: part(lengths[0], payload.subarray(0, labelCount), keys.labelHalves * LABEL_WIDTH, old.label),
      text: part(lengths[1], payload.subarray(labelCount), DEFINITION_LENGTH, old.text),
    });
  };
  input.capture(countedReader(labelCount + textCount, finish));
}

export function definitionSequence(
  keys: UserKeys,
  player: KeyPlayer,
  trust: HostTrust,
  options: SequenceOptions,
): Command {
  return hpSequence('&f', 'define or press a user key', (fields, input) => {
    const pressed = fields.find('E')?.integer(0, 0);
    if (pressed === undefined) define(fields, input, keys, trust, options);
    else if (keys.numbers.includes(pressed) && trust.allows(input, 'press a key'))
      player.play(keys.get(pressed), input.origin);
  });
}
