import { Bell, type Bus, type Setting, type Settings } from '@vecterm/core';
import { InsertMode } from '../ansi-settings.js';
import { UserKeys, UserKeyTexts } from '../user-keys/user-keys.js';
import { BRIGHTEST, Brightness } from './brightness.js';
import type { SetupDialogue } from './setup-dialogue.js';
import { bitAt } from './setup-layout.js';

/** A command of SETUP that is a character and belongs to no one parameter. */
export interface SetupLetter {
  readonly character: string;
  /** What the help page says of it. */
  readonly label: string;
  run(): void;
}

export function setupLetters(dialogue: SetupDialogue, settings: Settings, bus: Bus): SetupLetter[] {
  const stored = settings.declared.filter((setting) => setting !== InsertMode);

  function toggleBit(): void {
    const bit = bitAt(dialogue.screen, dialogue.column);
    if (bit) dialogue.parameters.toggle(bit);
  }

  function save(): void {
    settings.save(stored);
    bus.emit(Bell);
  }

  /** The user keys have a command of their own for this. */
  function restoreFactoryValues(): void {
    const userKeys: readonly Setting[] = UserKeyTexts;
    for (const setting of stored) {
      if (!userKeys.includes(setting)) settings.set(setting, settings.defaultOf(setting));
    }
  }

  function brighten(step: number): void {
    settings.set(Brightness, Math.min(Math.max(settings.get(Brightness) + step, 0), BRIGHTEST));
  }

  return [
    { character: 'T', label: 'Toggle the bit', run: toggleBit },
    { character: 'S', label: 'Save parameters', run: save },
    { character: 'R', label: 'Recall saved values', run: () => settings.restore(stored) },
    { character: 'D', label: 'Factory values', run: restoreFactoryValues },
    { character: 'F', label: 'Empty the user keys', run: () => new UserKeys(settings).clear() },
    { character: '>', label: 'Brighter', run: () => brighten(1) },
    { character: '<', label: 'Dimmer', run: () => brighten(-1) },
    { character: '?', label: 'This page', run: () => dialogue.beginPrompt('help') },
  ];
}
