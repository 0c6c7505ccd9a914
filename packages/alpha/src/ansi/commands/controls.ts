import { Ascii, Bell, control, text, type Bus, type Command, type Settings } from '@vecterm/core';
import { Answerback, AutoLineFeed } from '../ansi-settings.js';
import type { Display } from '../display/display.js';
import { report } from './declare.js';

const ERROR_MARK = Uint8Array.of(Ascii.DEL);

/** Text and the single-character commands, which are the same in ANSI and VT52. */
export function controlCommands(display: Display, settings: Settings, bus: Bus): Command[] {
  const { cursor, pen } = display;
  const newLine = settings.cell(AutoLineFeed);
  const lineFeed = (): void => cursor.lineFeed(newLine.value);
  return [
    text('show text', (bytes, start, end) => display.editor.print(bytes, start, end)),
    control('ENQ', 'send the answerback message', () => report(bus, settings.get(Answerback))),
    control('BEL', 'ring the bell', () => bus.emit(Bell)),
    control('BS', 'cursor left', () => cursor.left(1)),
    control('HT', 'next tab stop', () => display.editor.tab()),
    control('LF', 'line feed', lineFeed),
    control('VT', 'line feed', lineFeed),
    control('FF', 'line feed', lineFeed),
    control('CR', 'cursor to the left margin', () => cursor.toColumn(0)),
    control('SO', 'use the G1 character set', () => (pen.shiftedOut = true)),
    control('SI', 'use the G0 character set', () => (pen.shiftedOut = false)),
    // The link drops the host's own DELs as padding.
    control(
      'DEL',
      'show a receive error',
      ({ origin }) => origin === 'host' && display.editor.print(ERROR_MARK, 0, 1),
    ),
  ];
}
