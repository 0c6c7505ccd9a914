import { key, LineSignal, PASS, Remote, typing, type Bus, type Command, type Settings } from '@vecterm/core';
import { CapsLock } from '../ansi-settings.js';
import type { Display } from '../display/display.js';
import type { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import type { NoScroll } from './no-scroll.js';
import { BreakEnabled } from './vt102-settings.js';

const BREAK: LineSignal = { kind: 'break', milliseconds: 275 };
const DISCONNECT: LineSignal = { kind: 'disconnect', milliseconds: 1800 };

export function specialActionKeys(
  keyboard: AnsiKeyboard,
  display: Display,
  noScroll: NoScroll,
  settings: Settings,
  bus: Bus,
): Command[] {
  function signal(condition: LineSignal): void {
    if (settings.get(BreakEnabled) && settings.get(Remote)) bus.emit(LineSignal, condition);
  }

  return [
    key('Backspace', 'send BS', () => keyboard.send('\b')),
    key('Home', 'home the text cursor', () => display.cursor.home()),
    key('Shift+Home', 'clear the text and home the cursor', () => display.clear()),
    key('CapsLock', 'caps lock on or off', () => settings.set(CapsLock, !settings.get(CapsLock))),
    key('NoScroll', 'freeze or release the screen', () => noScroll.toggle(), { whileLocked: true }),
    key('Break', 'send a break', () => signal(BREAK)),
    key('Shift+Break', 'disconnect the modem', () => signal(DISCONNECT)),
  ];
}

export function wordProcessingKeys(keyboard: AnsiKeyboard): Command[] {
  return [
    key('LineFeed', 'send a backslash', () => keyboard.send('\\')),
    typing('a backslash sends LF', (character) => (character === '\\' ? keyboard.send('\n') : PASS)),
  ];
}
