import {
  Attribute,
  type Cursor,
  type Keyboard,
  type Modes,
  type PrinterPort,
  type Settings,
  type TextLayer,
  type TextRow,
} from '@vecterm/core';
import { InsertMode } from '../ansi-settings.js';
import { cursorAt } from '../display/display-layer.js';
import type { Display } from '../display/display.js';
import type { NoScroll } from '../vt102/no-scroll.js';
import { helpPage } from './help-page.js';
import { SETUP, type SetupDialogue } from './setup-dialogue.js';
import {
  bitAt,
  FIELD_WIDTH,
  GROUP_BITS,
  numberAt,
  screenLetter,
  showsTabs,
  type KeyedParameters,
} from './setup-layout.js';
import type { SetupLetter } from './setup-letters.js';

const [TITLE_ROWS, CURSOR_ROW, FIELD_ROW, DESCRIPTION_ROW, STATUS_ROW, INDICATOR_ROW] = [2, 3, 4, 6, 8, 9];
const HELP_MESSAGE = "TYPE '?' FOR HELP ";

/** The Unicode pictures of the control characters begin here. */
const CONTROL_PICTURES = 0x2400;

function visible(text: string): string {
  return text.replace(/[\0-\x1f]/g, (control) =>
    String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)),
  );
}

/** SETUP fills the top ten rows, and hides the text on the rest. */
export class SetupLayer implements TextLayer {
  readonly role = 'chrome';
  readonly order = 40;
  readonly top = 0;
  readonly #dialogue: SetupDialogue;
  readonly #help: readonly string[];
  readonly #display: Display;
  readonly #noScroll: NoScroll | undefined;
  readonly #ports: readonly (PrinterPort | undefined)[];
  readonly #keyboard: Keyboard;
  readonly #modes: Modes;
  readonly #settings: Settings;

  constructor(
    letters: readonly SetupLetter[],
    dialogue: SetupDialogue,
    display: Display,
    noScroll: NoScroll | undefined,
    ports: readonly (PrinterPort | undefined)[],
    keyboard: Keyboard,
    modes: Modes,
    settings: Settings,
  ) {
    this.#dialogue = dialogue;
    this.#help = helpPage(dialogue.layout, letters);
    this.#display = display;
    this.#noScroll = noScroll;
    this.#ports = ports;
    this.#keyboard = keyboard;
    this.#modes = modes;
    this.#settings = settings;
  }

  get rows(): number {
    return this.#display.page.rows;
  }

  get active(): boolean {
    return this.#modes.isActive(SETUP);
  }

  get cursor(): Cursor {
    const { prompt, column } = this.#dialogue;
    const place =
      typeof prompt === 'object'
        ? ([DESCRIPTION_ROW, this.#description().length] as const)
        : ([CURSOR_ROW, column] as const);
    return { ...cursorAt(place[0], place[1], this.#settings), visible: prompt !== 'help' };
  }

  readRow(index: number, row: TextRow): void {
    row.columns = this.#display.page.shownColumns;
    if (index < TITLE_ROWS) this.#title(index, row);
    else if (this.#dialogue.prompt === 'help') row.put(0, this.#help[index - CURSOR_ROW] ?? '');
    else if (index === CURSOR_ROW) this.#tabStops(row);
    else if (index === FIELD_ROW) this.#fields(row);
    else if (index === DESCRIPTION_ROW) row.put(0, this.#description());
    else if (index === STATUS_ROW) row.put(0, this.#status());
    else if (index === INDICATOR_ROW) row.put(0, this.#indicators(row.columns), Attribute.inverse);
  }

  #title(index: number, row: TextRow): void {
    const { layout, screenIndex } = this.#dialogue;
    row.size = index === 0 ? 'large-top' : 'large-bottom';
    row.put(0, `${layout.title} ${screenLetter(screenIndex)}`, Attribute.blink);
  }

  #tabStops(row: TextRow): void {
    if (!showsTabs(this.#dialogue.screen)) return;
    for (let column = 0; column < row.columns; column++) {
      if (this.#display.tabs.has(column)) row.put(column, 'T');
    }
  }

  #fields(row: TextRow): void {
    const { screen, parameters } = this.#dialogue;
    const { groups = [], numbers = [] } = screen;
    if (showsTabs(screen)) {
      for (let column = 0; column < row.columns; column += 10)
        row.put(column, '1234567890', column % 20 === 0 ? 0 : Attribute.inverse);
    }
    groups.forEach((bits, group) => {
      const digits = bits.map((bit) => (bit && parameters.isSet(bit) ? '1' : '0')).join('');
      row.put(row.put(group * FIELD_WIDTH, String(group)), digits.padEnd(GROUP_BITS, '0'), Attribute.inverse);
    });
    numbers.forEach((number, i) =>
      row.put((groups.length + i) * FIELD_WIDTH, parameters.numberText(number).slice(0, FIELD_WIDTH - 1)),
    );
  }

  #description(): string {
    const { screen, column, parameters, prompt } = this.#dialogue;
    if (typeof prompt === 'object') {
      // Until a new string is begun, the old one can be inspected.
      const { parameter, delimiter, text } = prompt;
      const shown = delimiter === undefined ? parameters.textOf(parameter) : delimiter + text;
      return `${parameter.label.toUpperCase()}: ${visible(shown)}`;
    }
    const bit = bitAt(screen, column);
    if (bit) return (parameters.isSet(bit) ? bit.on : bit.off).toUpperCase();
    return numberAt(screen, column)?.label.toUpperCase() ?? '';
  }

  #status(): string {
    const [line = '', ...others] = this.#captions(this.#dialogue.layout);
    return [line, this.#settings.get(InsertMode) ? 'INSERT' : 'NORMAL', ...others].join('  ');
  }

  #indicators(columns: number): string {
    const indicators = [
      (this.#noScroll?.isOn ? 'NO SCROLL' : '').padEnd(10),
      (this.#keyboard.locked ? 'KEYBOARD LOCK' : '').padEnd(14),
      ...this.#ports.flatMap((port, i) => (port?.status === 'busy' ? `AUX${i + 1} BUSY` : [])),
      ...this.#captions(this.#dialogue.screen),
    ];
    return ` ${indicators.join(' ')}`.padEnd(columns - HELP_MESSAGE.length) + HELP_MESSAGE;
  }

  #captions({ choices = [] }: KeyedParameters): string[] {
    return choices
      .filter(({ status }) => status !== undefined)
      .map((choice) => choice.status + this.#dialogue.parameters.caption(choice));
  }
}
