import { choiceSetting, flagSetting, textSetting, type Setting, type Settings } from '@vecterm/core';
import { asByte } from '../text/as-byte.js';
import { plainCells, textOfCells } from '../text/cells.js';
import {
  defaultDefinition,
  DEFINITION_LENGTH,
  KEY_TYPES,
  type KeyDefinition,
  type KeyType,
} from './key-definition.js';

/** The keys without labels, which are kept in non-volatile memory. */
export const SAVED_KEYS = [9, 10, 11, 12];

/** What non-volatile memory has room for, of all four definitions together. */
const SAVED_CHARACTERS = 240;

interface KeySettings {
  readonly type: Setting<KeyType>;
  readonly text: Setting<string>;
  readonly autoExecute: Setting<boolean>;
}

function settingsOf(number: number): KeySettings {
  const { type, text } = defaultDefinition(number);
  return {
    type: choiceSetting({
      name: `keys.f${number}Type`,
      description: `At power-on f${number} is a normal (N), local (L) or transmit (T) key`,
      choices: KEY_TYPES,
      default: type,
    }),
    text: textSetting({
      name: `keys.f${number}Definition`,
      description: `The definition of f${number} at power-on`,
      longest: DEFINITION_LENGTH,
      default: textOfCells(text),
    }),
    autoExecute: flagSetting({
      name: `keys.f${number}AutoExecute`,
      description: `The terminal presses f${number} at power-on`,
      default: false,
    }),
  };
}

export const SAVED_KEY_SETTINGS: readonly Setting[] = SAVED_KEYS.map(settingsOf).flatMap(Object.values);

export function savedDefinition(number: number, settings: Settings): KeyDefinition {
  const { type, text, autoExecute } = settingsOf(number);
  return {
    ...defaultDefinition(number),
    type: settings.powerOnValueOf(type),
    text: plainCells(asByte(settings.powerOnValueOf(text))),
    autoExecute: settings.powerOnValueOf(autoExecute),
  };
}

/** Says whether they fit. If they do not, nothing is saved. */
export function saveDefinitions(
  definitions: ReadonlyMap<number, KeyDefinition>,
  settings: Settings,
): boolean {
  if ([...definitions.values()].flatMap(({ text }) => text).length > SAVED_CHARACTERS) return false;
  for (const [number, definition] of definitions) {
    const { type, text, autoExecute } = settingsOf(number);
    settings.set(type, definition.type);
    settings.set(text, textOfCells(definition.text));
    settings.set(autoExecute, definition.autoExecute);
  }
  settings.save(SAVED_KEY_SETTINGS);
  return true;
}
