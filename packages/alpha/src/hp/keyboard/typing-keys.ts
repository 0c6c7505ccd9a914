import {
  Bell,
  contributionPoint,
  key,
  KEYPAD_KEYS,
  typing,
  type Bus,
  type Command,
  type Settings,
} from '@vecterm/core';
import type { CharacterKeys } from './character-keys.js';
import { returnCodes } from './keyboard-settings.js';
import type { Typist } from './typist.js';

/** Another use for the RETURN key, which says whether it has taken it. The first that does is the only one. */
export type ReturnKeyUse = () => boolean;
export const ReturnKeyUses = contributionPoint<ReturnKeyUse>('ReturnKeyUses');

/** The named keys that type one character. */
export const CHARACTER_KEYS: Readonly<Record<string, string>> = {
  Backspace: '\b',
  Delete: '\x7f',
  Escape: '\x1b',
  LineFeed: '\n',
  ...KEYPAD_KEYS,
};

export function typingKeys(characters: CharacterKeys): Command[] {
  return [
    typing('type a character', (character) => characters.press(character)),
    ...Object.entries(CHARACTER_KEYS).map(([name, character]) =>
      key(name, 'type its character', () => characters.press(character)),
    ),
  ];
}

export function returnKey(
  typist: Typist,
  uses: () => readonly ReturnKeyUse[],
  settings: Settings,
  bus: Bus,
): Command {
  return key('Return', 'type the RETURN definition', () => {
    if (uses().some((use) => use())) return;
    const definition = returnCodes(settings);
    if (/[^\0-\xff]/.test(definition)) bus.emit(Bell);
    else typist.type(definition);
  });
}
