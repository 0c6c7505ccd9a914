import { HardReset, type Bus, type Settings } from '@vecterm/core';
import { ReturnDefinition, returnCodes } from '../keyboard/keyboard-settings.js';
import { plainCells } from '../text/cells.js';
import { asByte } from '../transfers/handshakes.js';
import {
  defaultDefinition,
  isUpperKey,
  RETURN_KEY,
  upperDefinition,
  type KeyDefinition,
} from './key-definition.js';
import { SAVED_KEYS, savedDefinition } from './saved-keys.js';

export interface KeyOptions {
  /** How many lines of eight characters a label has. */
  readonly labelHalves: 1 | 2;
  /** 0 where RETURN can be defined. */
  readonly firstKey: 0 | 1;
  /** Of 12 keys the last four are saved and have no labels. Of 16 the last eight have a set of labels to themselves. */
  readonly lastKey: 8 | 12 | 16;
}

/** The active definitions. */
export class UserKeys {
  readonly numbers: readonly number[];
  /** Those that are kept in non-volatile memory. */
  readonly saved: readonly number[];
  readonly labelHalves: number;
  readonly #settings: Settings;
  /** Those that differ from what they are at power-on. */
  readonly #defined = new Map<number, KeyDefinition>();

  constructor({ firstKey, lastKey, labelHalves }: KeyOptions, settings: Settings, bus: Bus) {
    this.numbers = Array.from({ length: lastKey - firstKey + 1 }, (_, i) => firstKey + i);
    this.saved = lastKey === 12 ? SAVED_KEYS : [];
    this.labelHalves = labelHalves;
    this.#settings = settings;
    bus.listen(HardReset, () => this.#defined.clear());
    settings.watch(ReturnDefinition, () => this.#defined.delete(RETURN_KEY));
  }

  get isReturnDefined(): boolean {
    return this.#defined.has(RETURN_KEY);
  }

  get(number: number): KeyDefinition {
    return this.#defined.get(number) ?? this.powerOnDefinition(number);
  }

  define(number: number, definition: KeyDefinition): void {
    this.#defined.set(number, definition);
  }

  powerOnDefinition(number: number): KeyDefinition {
    return this.saved.includes(number)
      ? savedDefinition(number, this.#settings)
      : this.defaultDefinition(number);
  }

  defaultDefinition(number: number): KeyDefinition {
    if (isUpperKey(number) && !this.saved.includes(number)) return upperDefinition(number);
    if (number !== RETURN_KEY) return defaultDefinition(number);
    return {
      ...defaultDefinition(1),
      type: 'N',
      label: [],
      text: plainCells(asByte(returnCodes(this.#settings))),
    };
  }
}
