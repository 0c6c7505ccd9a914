import { CONTROL_KEYS, key, KEYPAD_KEYS, typing, type Command } from '@vecterm/core';

const CHARACTERS: Readonly<Record<string, string>> = {
  ...CONTROL_KEYS,
  KeypadEnter: '\r',
  ...KEYPAD_KEYS,
};

/** Claims every key that stands for one ASCII character, but for those that `others` claim. */
export function characterKeys(
  name: string,
  run: (character: string) => unknown,
  others: readonly Command[] = [],
): Command[] {
  const named = Object.entries(CHARACTERS)
    .filter(([keyName]) => !others.some(({ syntax }) => syntax === keyName))
    .map(([keyName, character]) => key(keyName, name, () => run(character)));
  return [
    typing(name, (character) => (character <= '\x7f' ? run(character) : undefined)),
    ...named,
    ...others,
  ];
}
