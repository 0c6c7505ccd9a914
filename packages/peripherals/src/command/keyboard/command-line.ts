import {
  contributionPoint,
  key,
  KEYPAD_KEYS,
  toRoman8,
  typing,
  type Command,
  type Cursor,
  type LineSetter,
  type Modes,
  type TextLayer,
  type TextRow,
} from '@vecterm/core';
import type { CommandChannel } from '../command-channel.js';
import { WindowNumber, type Window } from '../verbs/windows.js';
import type { Draft } from './softkeys.js';

/** The overlay that is on while the command line has the keyboard. */
export const COMMAND_LINE = 'command-line';

/** Gives the word that stands for a lamp of the keyboard while it is lit. */
export const Lamps = contributionPoint<() => string | undefined>('Lamps');

export interface CommandKeysOptions {
  /** The screen row of the command line. */
  readonly row: number;
  /** Its colour pair, which a monochrome model ignores. */
  readonly pair: number;
}

interface Services {
  readonly channel: CommandChannel;
  readonly modes: Modes;
  readonly setter: LineSetter;
  readonly lamps: () => readonly (() => string | undefined)[];
}

const WIDTH = 80;
const INVERSE = '\x1b&dB';
const PROMPT = '*';
const LONGEST_COMMAND = WIDTH - PROMPT.length;

/** They would go to the host, unseen. */
const SENDING_KEYS = ['Escape', 'Tab', 'LineFeed', 'Delete', 'Enter'];

/** Window 6, where the operator writes a command. */
export class CommandLine implements TextLayer, Window, Draft {
  readonly number = WindowNumber.command;
  readonly role = 'chrome';
  readonly order = 50;
  readonly top: number;
  readonly rows = 1;
  text = '';
  readonly #pair: number;
  readonly #services: Services;
  #column = 0;
  #isInserting = false;

  constructor({ row, pair }: CommandKeysOptions, services: Services) {
    this.top = row;
    this.#pair = pair;
    this.#services = services;
  }

  get active(): boolean {
    return this.#services.modes.isActive(COMMAND_LINE);
  }

  get cursor(): Cursor {
    const column = PROMPT.length + Math.min(this.#column, LONGEST_COMMAND - 1);
    return { row: this.top, column, shape: 'underline', visible: true, blinks: true };
  }

  get keys(): Command[] {
    return [
      typing('type on the command line', (character) => this.#type(character)),
      key('Return', 'carry out the command', () => this.#submit()),
      key('Backspace', 'take back a character', () => this.#column > 0 && this.#delete(--this.#column)),
      key('Left', 'move along the command line', () => this.#moveTo(this.#column - 1)),
      key('Right', 'move along the command line', () => this.#moveTo(this.#column + 1)),
      key('Home', 'go to the start of the command', () => this.#moveTo(0)),
      key('HomeDown', 'go to the end of the command', () => this.#moveTo(this.text.length)),
      key('InsertChar', 'start or stop inserting', () => (this.#isInserting = !this.#isInserting)),
      key('DeleteChar', 'delete a character of the command', () => this.#delete(this.#column)),
      key('ClearLine', 'clear the rest of the command', () => (this.text = this.text.slice(0, this.#column))),
      ...Object.entries(KEYPAD_KEYS).map(([name, character]) =>
        key(name, 'type on the command line', () => this.#type(character)),
      ),
      ...SENDING_KEYS.map((name) => key(name, 'nothing, on the command line', () => undefined)),
      ...['DeleteLine', 'ClearDisplay'].map((name) =>
        key(name, 'start the command again', () => this.#clear()),
      ),
    ];
  }

  readRow(_index: number, row: TextRow): void {
    const { setter, lamps } = this.#services;
    const lit = lamps()
      .flatMap((lamp) => lamp() ?? [])
      .join(' ');
    const [command, room] = [PROMPT + this.text, WIDTH - lit.length];
    setter.set(
      row,
      lit !== '' && command.length < room ? command.padEnd(room) + INVERSE + lit : command,
      this.#pair,
    );
  }

  display(): void {
    if (!this.active) this.#clear();
    this.#services.modes.enter(COMMAND_LINE);
  }

  close(): void {
    this.#services.modes.leave(COMMAND_LINE);
  }

  append(words: string): void {
    this.text = (this.text + words).slice(0, LONGEST_COMMAND);
    this.#column = this.text.length;
  }

  /** A command that fails stays, to be corrected. */
  #submit(): void {
    if (this.#services.channel.submit(this.text, 'keyboard').outcome?.kind !== 'failed') this.#clear();
  }

  #type(character: string): void {
    const code = toRoman8(character);
    if (code === undefined || character < ' ' || this.#column === LONGEST_COMMAND) return;
    const after = this.text.slice(this.#column + (this.#isInserting ? 0 : 1));
    const text = this.text.slice(0, this.#column++) + String.fromCharCode(code) + after;
    this.text = text.slice(0, LONGEST_COMMAND);
  }

  #delete(column: number): void {
    this.text = this.text.slice(0, column) + this.text.slice(column + 1);
  }

  #moveTo(column: number): void {
    this.#column = Math.min(Math.max(column, 0), this.text.length);
  }

  #clear(): void {
    this.text = '';
    this.#column = 0;
    this.#isInserting = false;
  }
}
