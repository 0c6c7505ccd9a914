import { deviceSlot, type MessageWindow, type Modes } from '@vecterm/core';
import type { Assignments } from '../../devices/assignments.js';
import { commandError } from '../command-error.js';
import { LONGEST_USER_NAME } from '../device-names.js';
import { restOfLine } from '../grammar/operands.js';
import { syntax, type CommandForm } from '../grammar/syntax.js';

/** The 13265A modem pod. */
export interface Modem {
  /** `number` has digits, with `@` for a second's pause and `>` for fast dialling. True if the call is answered. */
  dial(number: string): boolean;
  /** Leaves the line to the telephone: the number had a `~`, and the operator has pressed RETURN. */
  hangUp?(): void;
}

export const ModemSlot = deviceSlot<Modem>({
  name: 'modem',
  description: 'the modem that DIAL uses',
  methods: ['dial'],
  types: [{ name: 'answered', create: () => ({ dial: () => true }) }],
});

/** The overlay that is on from the dialling of a number with `~` until RETURN. */
export const HOLDING_LINE = 'holding-line';

const MESSAGE_TIME = 5000;

interface Services {
  readonly assignments: Assignments;
  readonly modem: Modem | undefined;
  readonly modes: Modes;
  readonly messages: MessageWindow | undefined;
}

/** From 2 on. A dial has no Q and no Z. */
const DIAL = ['ABC', 'DEF', 'GHI', 'JKL', 'MNO', 'PRS', 'TUV', 'WXY'];

function digitsOf(text: string): string {
  return text
    .toUpperCase()
    .replace(/[^\dA-PR-Y@>]/g, '')
    .replace(/[A-Z]/g, (letter) => String(2 + DIAL.findIndex((letters) => letters.includes(letter))));
}

/** The DIAL command. */
export class Dialler {
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  get forms(): CommandForm[] {
    return [syntax`DIAL ${restOfLine}`.does((given) => this.#dial(given), { worksInFiles: true })];
  }

  /** Ends the wait that follows a number with `~`. */
  hangUp(): void {
    const { modem, modes, messages } = this.#services;
    modes.leave(HOLDING_LINE);
    messages?.close();
    modem?.hangUp?.();
  }

  #dial(given: string): void {
    const { assignments, modem, modes, messages } = this.#services;
    if (given === '') throw commandError('missingParameter');
    if (!modem) throw commandError('dialNotAllowed');
    const [assigned = given] = assignments.entries.get(given.toUpperCase().slice(0, LONGEST_USER_NAME)) ?? [];
    const text = typeof assigned === 'string' ? assigned : assigned.name;
    modes.leave(HOLDING_LINE);
    if (!modem.dial(digitsOf(text))) throw commandError('noConnection');
    if (!text.includes('~')) return messages?.show('** Phone Connection Established **', MESSAGE_TIME);
    messages?.show('Dialing completed. Press RETURN to disconnect the modem');
    modes.enter(HOLDING_LINE);
  }
}
