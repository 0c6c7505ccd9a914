import {
  ANSI,
  definePlugin,
  HP,
  Keyboard,
  Link,
  Modes,
  optional,
  Remote,
  Screen,
  Settings,
  StatusItems,
  TextLayers,
  VT52,
  Workspaces,
  type Binder,
  type StatusItem,
} from '@vecterm/core';
import { Asterisk, HostPort } from '../configuration/port-settings.js';
import { StopKey } from '../control/stop-key-plugin.js';
import { EXTENDING } from '../keyboard/extended-characters-plugin.js';
import { Caps, CapsLock, TabIsSpaces } from '../keyboard/keyboard-settings.js';
import { TextWriter } from '../text/text-writer.js';
import { Typesetter } from '../text/typesetter.js';
import { LabelBoard } from './label-board.js';
import { CenterPieces } from './label-layer.js';

export interface StatusLineOptions {
  /** The screen row of the status line. Without one, `IC` and the transmit asterisk stand between the labels. */
  readonly row: number | undefined;
}

const PERSONALITIES: Readonly<Record<string, string>> = { [HP]: ' HP', [ANSI]: 'ANSI', [VT52]: 'EM52' };
const INSERT_MODES = { off: '', insert: 'Ins Char', wraparound: 'Ins Wrap' };
const CENTER = 36;
/** Of the asterisks for port 1 and port 2. */
const PORT_COLUMNS = [CENTER, 43];

/** No modem line is emulated. Each counts as high on line, but in half duplex CS only to send and RR only to receive. */
function transmitMark({ state }: Link, settings: Settings): string {
  const line = settings.get(Asterisk);
  const isLow = (line === 'cs' && state === 'receive') || (line === 'rr' && state === 'transmit');
  return line !== 'off' && settings.get(Remote) && !isLow ? '*' : '';
}

function keypadMode(settings: Settings): string {
  const keypad = settings.declared.find(({ name }) => name === 'keypad.graphics');
  return keypad && settings.get(keypad) ? 'Grph Pad' : 'Num Pad';
}

function indicators(
  keyboard: Keyboard,
  writer: TextWriter,
  stop: StopKey | undefined,
  link: Link,
  modes: Modes,
  settings: Settings,
): StatusItem[] {
  const when = (column: number, word: string, isOn: () => boolean | undefined): StatusItem => ({
    column,
    text: () => (isOn() ? word : ''),
  });
  return [
    when(0, 'KB Lockd', () => keyboard.locked),
    when(9, 'Ext Char', () => modes.isActive(EXTENDING)),
    when(18, 'Tab=Spac', () => modes.personality === HP && settings.get(TabIsSpaces)),
    { column: 27, text: () => keypadMode(settings) },
    ...PORT_COLUMNS.map((column, i) => ({
      column,
      text: () => (settings.get(HostPort) === i + 1 ? transmitMark(link, settings) : ''),
    })),
    { column: 38, text: () => PERSONALITIES[modes.personality] ?? '' },
    when(47, 'CAPS', () => settings.get(CapsLock) || settings.get(Caps)),
    { column: 54, text: () => INSERT_MODES[writer.insertMode] },
    when(74, 'STOP', () => stop?.isStopped),
  ];
}

function bindStatusRow(bind: Binder, top: number): void {
  bind.contribute(StatusItems, [Keyboard, TextWriter, optional(StopKey), Link, Modes, Settings], indicators);
  bind.contribute(TextLayers, [StatusItems, Typesetter, LabelBoard], (items, typesetter, board) => [
    {
      role: 'chrome',
      order: 10,
      top,
      rows: 1,
      get active() {
        return !board.isBlanked || board.isLent;
      },
      readRow: (_index, row) =>
        typesetter.set(
          row,
          items().map((item) => ({ column: item.column, text: item.text() })),
        ),
    },
  ]);
}

export const statusLine = definePlugin<StatusLineOptions>({
  name: 'status-line',
  description: "The cursor's position between the labels, and the indicators of the terminal's modes",
  defaults: { row: 26 },
  bind(bind, { row }) {
    bind.contribute(CenterPieces, [Screen, optional(Workspaces)], (screen, workspaces) => [
      (index) => {
        const { cursor } = screen;
        if (index > 0 || !cursor) return [];
        const numbers = [workspaces?.shown ?? cursor.row + 1, cursor.column + 1];
        return [{ column: CENTER, text: numbers.map((number) => String(number).padStart(3)).join(' ') }];
      },
    ]);
    if (row !== undefined) return bindStatusRow(bind, row);
    bind.contribute(CenterPieces, [TextWriter, Link, Settings], (writer, link, settings) => [
      (index) => {
        const text = `${writer.insertMode === 'off' ? '  ' : 'IC'} ${transmitMark(link, settings)}`;
        return index === 1 ? [{ column: CENTER + 1, text }] : [];
      },
    ]);
  },
});
