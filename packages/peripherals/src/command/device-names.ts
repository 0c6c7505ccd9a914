import { contributionPoint } from '@vecterm/core';
import {
  DESTINATION,
  LOG,
  PRINTER,
  SOURCE,
  type Assignee,
  type Assignments,
} from '../devices/assignments.js';
import { deviceError } from '../devices/device-error.js';
import { DeviceName, type Device } from '../devices/device.js';
import { name, seesString } from './grammar/operands.js';
import { shortForm, type Scanner } from './grammar/scanner.js';
import type { Operand } from './grammar/syntax.js';

/** How a command names a device. */
export interface DeviceWord {
  /** As the manual prints it, such as `EXternal printer`. Only the first word is needed, in its short or its full form. */
  readonly words: string;
  /** Its softkey. One that ends in `#` leaves the operator to type an address. */
  readonly label?: string;
  /** It names a device only after the device mark, and is otherwise free to name a file. */
  readonly needsMark?: boolean;
  /** It is not offered as a source. */
  readonly isOutputOnly?: boolean;
  /** The name of a device or an entry of the assign table, or else what reads the address that follows the words. */
  readonly device: string | Operand<Assignee>;
}
export const DeviceWords = contributionPoint<DeviceWord>('DeviceWords');

export const LONGEST_USER_NAME = 11;

export const COMMON_WORDS: readonly DeviceWord[] = [
  { words: 'DIsplay', label: 'DISPLAY', device: DeviceName.display },
  { words: 'EXternal printer', label: 'EX PRNTR', device: DeviceName.externalPrinter, isOutputOnly: true },
  { words: 'DAtacomm', label: 'DATACOMM', device: DeviceName.datacomm },
  { words: 'Null', device: DeviceName.null },
  { words: 'Source', device: SOURCE },
  { words: 'Destination', device: DESTINATION },
  { words: 'LOG', device: LOG },
  { words: 'PRINTER', device: PRINTER },
];

/** The softkeys spell some words their own way. */
const SPELLINGS: Readonly<Record<string, string>> = {
  DATACOM: 'DATACOMM',
  PLOT: 'PLOTTER',
  PRNTR: 'PRINTER',
  TERM: 'TERMINAL',
};

const spelled = (word: string): string => SPELLINGS[word] ?? word;

interface Services {
  readonly words: () => readonly DeviceWord[];
  readonly assignments: Assignments;
  /** Makes a device of a name that is nothing else. */
  readonly file: ((name: string) => Device) | undefined;
}

/** The operands that name devices: by a word, by a name in the assign table, or as a disc file. */
export class DeviceNames {
  readonly #mark: string;
  readonly #services: Services;

  /** `mark` may stand before the word for a device, as the 2700's colon does. */
  constructor(mark: string, services: Services) {
    this.#mark = mark;
    this.#services = services;
  }

  readonly source: Operand<Assignee> = (scanner) => {
    this.#offer(scanner, 'source');
    const device = this.#device(scanner);
    if (scanner.sees(/^,/)) throw deviceError('tooManyDevices');
    return device;
  };

  readonly destinations: Operand<Assignee[]> = (scanner) => {
    const list: Assignee[] = [];
    do {
      this.#offer(scanner, 'destination');
      list.push(this.#device(scanner));
    } while (scanner.take(/^,/) && !seesString(scanner));
    this.#offer(scanner, 'destination', ', ');
    return list;
  };

  isReserved(word: string): boolean {
    return this.#beginningWith(word, false).length > 0;
  }

  #offer(scanner: Scanner, role: 'source' | 'destination', separator = ''): void {
    for (const { words, label, isOutputOnly } of this.#services.words()) {
      if (label === undefined || (isOutputOnly && role === 'source')) continue;
      scanner.offer(label, separator + this.#mark + words.toUpperCase() + (label.endsWith('#') ? '#' : ''));
    }
    if (this.#services.file) scanner.offerFiller();
  }

  /** A later word takes the place of an earlier one that is spelled the same. */
  #beginningWith(word: string, isMarked: boolean): DeviceWord[] {
    const all = new Map(this.#services.words().map((each) => [each.words, each]));
    return [...all.values()].filter(({ words, needsMark }) => {
      const full = words.split(' ')[0]!.toUpperCase();
      return (isMarked || !needsMark) && [shortForm(words), full].includes(spelled(word));
    });
  }

  #device(scanner: Scanner): Assignee {
    const isMarked = this.#mark !== '' && scanner.take(new RegExp(`^${this.#mark}`)) !== undefined;
    const known = this.#beginningWith(scanner.word, isMarked);
    if (known[0]) {
      scanner.takeWord();
      const whole = known.find(({ words }) => words.toUpperCase().split(' ')[1] === spelled(scanner.word));
      if (whole) scanner.takeWord();
      const { device } = whole ?? known[0];
      return typeof device === 'string' ? device : device(scanner);
    }
    const given = name(scanner);
    const userName = given.slice(0, LONGEST_USER_NAME);
    if (this.#services.assignments.entries.has(userName)) return userName;
    if (isMarked || !this.#services.file || /^[^:;]*#/.test(given)) throw deviceError('invalidDevice');
    return this.#services.file(given);
  }
}
