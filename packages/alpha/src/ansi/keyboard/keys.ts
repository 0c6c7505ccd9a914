import {
  Bell,
  key,
  KEYPAD_KEYS,
  typing,
  type Bus,
  type Command,
  type Link,
  type Settings,
} from '@vecterm/core';
import { Answerback, MarginBell } from '../ansi-settings.js';
import type { Repertoire } from '../characters/repertoire.js';
import { ESC } from '../commands/declare.js';
import type { Display } from '../display/display.js';
import type { AnsiKeyboard } from './ansi-keyboard.js';

const MARGIN_BELL_DISTANCE = 8;

const ARROWS = { Up: 'A', Down: 'B', Right: 'C', Left: 'D' };

/** In application mode the final byte is the legend's code plus 40h. */
const applicationFinal = (legend: string): string => String.fromCharCode(legend.charCodeAt(0) + 0x40);

export function typewriterKeys(
  keyboard: AnsiKeyboard,
  repertoire: Repertoire,
  { cursor }: Display,
  settings: Settings,
  bus: Bus,
): Command[] {
  function type(character: string): void {
    const nearsMargin = character >= ' ' && cursor.column === cursor.lastColumn - MARGIN_BELL_DISTANCE;
    if (nearsMargin && settings.get(MarginBell)) bus.emit(Bell);
    if (character >= ' ' && !keyboard.localEditor) cursor.line.textStart ??= cursor.column;
    keyboard.send(repertoire.encode(character));
  }

  return [
    typing('send the character', type),
    key('Return', 'send CR, or CR LF in new line mode', () => keyboard.send(keyboard.returnCodes)),
    key('Tab', 'send HT', () => keyboard.send('\t')),
    key('Escape', 'send ESC', () => keyboard.send(ESC)),
    key('Delete', 'send DEL', () => keyboard.send('\x7f')),
    key('LineFeed', 'send LF', () => keyboard.send('\n')),
  ];
}

export function sequenceKeys(keyboard: AnsiKeyboard, link: Link, settings: Settings): Command[] {
  return [
    ...Object.entries(ARROWS).map(([name, final]) =>
      key(name, `send cursor ${name.toLowerCase()}`, () => keyboard.sendArrow(final)),
    ),
    ...[...'PQRS'].map((final, i) =>
      key(`PF${i + 1}`, `send program function ${i + 1}`, () => keyboard.sendProgramFunction(final)),
    ),
    ...Object.entries(KEYPAD_KEYS).map(([name, legend]) =>
      key(name, `send "${legend}" or its application sequence`, () =>
        keyboard.sendKeypad(legend, applicationFinal(legend)),
      ),
    ),
    key('KeypadEnter', 'as Return, or send its application sequence', () =>
      keyboard.sendKeypad(keyboard.returnCodes, applicationFinal('\r')),
    ),
    key('Ctrl+Break', 'send the answerback message', () => link.send(settings.get(Answerback))),
  ];
}
