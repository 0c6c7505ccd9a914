import type { Terminal } from '@vecterm/core';

/** Whether a flag is set, on a terminal that may not have it. */
export function isOn(terminal: Terminal, setting: string, ifAbsent = false): boolean {
  const isDeclared = terminal.plugins.some(({ settings }) => settings.some(({ name }) => name === setting));
  return isDeclared ? terminal.getSetting(setting) === true : ifAbsent;
}

/** HP's block mode, or the HiREZ's edit mode: typing stays in the terminal until it is sent as a whole. */
export function isInBlockMode(terminal: Terminal): boolean {
  return isOn(terminal, 'transfer.blockMode') || isOn(terminal, 'edit.enabled');
}

/** The terminal's named keys, each with what it does. */
export function keysOf({ commands }: Pick<Terminal, 'commands'>): Map<string, string> {
  const named = commands.filter(({ isKey, syntax }) => isKey && !syntax.startsWith('<'));
  // The first that is declared for a key is its everyday meaning.
  return new Map(named.toReversed().map(({ syntax, name }) => [syntax, name]));
}
