import {
  anyKey,
  CONTROL_KEYS,
  HardReset,
  key,
  KEYPAD_KEYS,
  PASS,
  type Bus,
  type Command,
  type Keystroke,
} from '@vecterm/core';
import type { Repertoire } from '../characters/repertoire.js';
import type { Display } from '../display/display.js';
import type { SetupDialogue } from './setup-dialogue.js';
import { FIELD_WIDTH, showsTabs } from './setup-layout.js';
import type { SetupLetter } from './setup-letters.js';

export const SETUP_KEY = 'Setup';

/** SETUP is the way out of a locked keyboard. */
export const EVEN_LOCKED = { whileLocked: true };

/** The named keys that can be part of a string. */
const KEY_CODES: Readonly<Record<string, string>> = { ...KEYPAD_KEYS, ...CONTROL_KEYS, KeypadEnter: '\r' };

export function setupKeys(
  letters: readonly SetupLetter[],
  dialogue: SetupDialogue,
  { tabs, page }: Display,
  bus: Bus,
): Command[] {
  function tab(): void {
    const nextField = (Math.floor(dialogue.column / FIELD_WIDTH) + 1) * FIELD_WIDTH + 1;
    dialogue.moveTo(showsTabs(dialogue.screen) ? tabs.after(dialogue.column, page.columns) : nextField);
  }

  function changeParameter({ key: name, character }: Keystroke): void {
    const pressed = name ?? character;
    for (const { choices, strings } of [dialogue.screen, dialogue.layout]) {
      const string = strings?.find((candidate) => candidate.key === pressed);
      if (string) return dialogue.beginPrompt({ parameter: string, text: '' });
      const choice = choices?.find((candidate) => candidate.key === pressed);
      if (!choice) continue;
      dialogue.parameters.nextChoice(choice);
      if (choice.resizes) dialogue.showScreen(0);
      return;
    }
    letters.find((letter) => letter.character === pressed)?.run();
  }

  const press = (syntax: string, name: string, run: () => void): Command =>
    key(syntax, name, run, EVEN_LOCKED);
  return [
    press('Up', 'next screen', () => dialogue.showScreen(dialogue.screenIndex + 1)),
    press('Down', 'previous screen', () => dialogue.showScreen(dialogue.screenIndex - 1)),
    press('Left', 'cursor left', () => dialogue.moveTo(dialogue.column - 1)),
    press('Right', 'cursor right', () => dialogue.moveTo(dialogue.column + 1)),
    press('Return', 'cursor to the left margin', () => dialogue.moveTo(0)),
    press('Tab', 'next tab stop or field', tab),
    press('F1', 'factory tab stops', () => tabs.restoreFactoryStops()),
    press('F2', 'set or clear a tab stop', () => tabs.set(dialogue.column, !tabs.has(dialogue.column))),
    press('F3', 'clear all tab stops', () => tabs.clear()),
    press('F10', 'reset to the power-on state', () => bus.emit(HardReset)),
    press('KeypadEnter', 'begin the number again', () => dialogue.restartNumber()),
    ...Object.entries(KEYPAD_KEYS).map(([name, legend]) =>
      press(name, 'type in a number', () => dialogue.typeInNumber(legend)),
    ),
    anyKey(
      'change the parameter that the help page gives for the key',
      (stroke) => (stroke.key === SETUP_KEY ? PASS : changeParameter(stroke)),
      EVEN_LOCKED,
    ),
  ];
}

export function promptKeys(dialogue: SetupDialogue, repertoire: Repertoire): Command[] {
  function answer({ key: name, character }: Keystroke): unknown {
    if (name === SETUP_KEY) return PASS;
    return dialogue.answerPrompt(name === undefined ? repertoire.encode(character) : (KEY_CODES[name] ?? ''));
  }

  return [anyKey('leave the help page, or type in a string', answer, EVEN_LOCKED)];
}
