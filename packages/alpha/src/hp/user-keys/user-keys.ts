import { HardReset, type Bus, type Settings } from '@vecterm/core';
import { ReturnDefinition, returnCodes } from '../keyboard/keyboard-settings.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import { asByte } from '../text/as-byte.js';
import { plainCells, textOfCells } from '../text/cells.js';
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

const storedText = ({ label, text }: KeyDefinition): string => textOfCells([...label, ...text]);

/** The active definitions. One that is not its key's default takes the room of a line in display memory. */
export class UserKeys {
  readonly numbers: readonly number[];
  /** Those that are kept in non-volatile memory. */
  readonly saved: readonly number[];
  readonly labelHalves: number;
  readonly #memory: DisplayMemory;
  readonly #settings: Settings;
  /** Those that differ from what they are at power-on. */
  readonly #defined = new Map<number, KeyDefinition>();

  constructor(
    { firstKey, lastKey, labelHalves }: KeyOptions,
    memory: DisplayMemory,
    settings: Settings,
    bus: Bus,
  ) {
    this.numbers = Array.from({ length: lastKey - firstKey + 1 }, (_, i) => firstKey + i);
    this.saved = lastKey === 12 ? SAVED_KEYS : [];
    this.labelHalves = labelHalves;
    this.#memory = memory;
    this.#settings = settings;
    bus.listen(HardReset, () => this.numbers.forEach((number) => this.#forget(number)));
    settings.watch(ReturnDefinition, () => this.#forget(RETURN_KEY));
  }

  get isReturnDefined(): boolean {
    return this.#defined.has(RETURN_KEY);
  }

  get(number: number): KeyDefinition {
    return this.#defined.get(number) ?? this.powerOnDefinition(number);
  }

  define(number: number, definition: KeyDefinition): void {
    const stored = storedText(definition);
    const isDefault = stored === storedText(this.defaultDefinition(number));
    this.#defined.set(number, definition);
    this.#memory.reserveLine(`f${number}`, isDefault ? 0 : stored.length);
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

  #forget(number: number): void {
    this.#defined.delete(number);
    this.#memory.reserveLine(`f${number}`, 0);
  }
}
