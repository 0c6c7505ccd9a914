import { LABEL_WIDTH } from '../labels/label-layer.js';
import { plainCells, textOfCells, type Cell } from '../text/cells.js';
import type { Look } from '../text/typesetter.js';

/** Normal, local and transmit, in the order of their numbers in `ESC & f`. */
export const KEY_TYPES = ['N', 'L', 'T'] as const;
export type KeyType = (typeof KEY_TYPES)[number];

export const RETURN_KEY = 0;
export const DEFINITION_LENGTH = 80;

export interface KeyDefinition {
  readonly type: KeyType;
  readonly label: readonly Cell[];
  /** Of the upper and the lower half of the label. */
  readonly looks: readonly Look[];
  readonly text: readonly Cell[];
  readonly autoExecute: boolean;
}

/** The colour pair of the labels of f9 to f16. */
const UPPER_PAIR = 14;

export const isUpperKey = (number: number): boolean => number > 8;

/** f1 to f8 send `ESC p` to `ESC w`, and the keys from f9 on repeat them. */
export function defaultDefinition(number: number): KeyDefinition {
  return {
    type: 'T',
    label: plainCells(isUpperKey(number) ? '' : `   f${number}`),
    looks: [{}, {}],
    text: plainCells(`\x1b${'pqrstuvw'[(number - 1) % 8]}`),
    autoExecute: false,
  };
}

/** The default of a key from f9 on that has a label. */
export function upperDefinition(number: number): KeyDefinition {
  const look = { pair: UPPER_PAIR };
  return { ...defaultDefinition(number), label: plainCells(`   f${number}`), looks: [look, look] };
}

export function labelHalf({ label }: KeyDefinition, half: number): readonly Cell[] {
  return label.slice(half * LABEL_WIDTH, (half + 1) * LABEL_WIDTH);
}

/** The sequence that would define the key as it is. */
export function encodeDefinition(number: number, definition: KeyDefinition): string {
  const [label, text] = [textOfCells(definition.label), textOfCells(definition.text)];
  return `\x1b&f${KEY_TYPES.indexOf(definition.type)}a${number}k${label.length}d${text.length || -1}L${label}${text}`;
}
