import { Notice, toRoman8, type Bus, type Origin, type Screen } from '@vecterm/core';
import { printersAmong } from '../../printer/printer-device.js';
import { DESTINATION, type Assignments } from '../assignments.js';
import type { Copier } from '../copier.js';
import { attempt, deviceError, KnownError, type DeviceFailure, type Outcome } from '../device-error.js';
import { dataRecord, DeviceName, type Amount, type Device, type DeviceRecord } from '../device.js';
import type { ShownDisplay } from '../shown-display.js';

export interface LocalCopiesOptions {
  /** The message for a copy without a printer among the destinations. */
  readonly noDestination: string;
  /** The model's words for other failures. */
  readonly messages?: {
    readonly invalidSource?: string;
    readonly invalidUnit?: string;
    readonly sourceIsDestination?: string;
    readonly conflict?: string;
    readonly integralPrintFail?: string;
  };
  /** These messages are also shown when it was the host that asked. */
  readonly showsHostFailures?: boolean;
}

interface Services {
  readonly assignments: Assignments;
  readonly copier: Copier;
  readonly display: ShownDisplay;
  readonly screen: Screen;
  readonly bus: Bus;
}

function menuRecords(screen: Screen): DeviceRecord[] {
  const rows = screen.text().slice(0, screen.dataRows);
  return rows
    .slice(0, rows.findLastIndex(Boolean) + 1)
    .map((row) =>
      dataRecord(`${String.fromCharCode(...[...row].map((character) => toRoman8(character) ?? 0x20))}\r\n`),
    );
}

/** What the device keys and `ESC 0` do. Their source is always the display, and the host gets no completion code. */
export class LocalCopies {
  readonly #options: LocalCopiesOptions;
  readonly #services: Services;

  constructor(options: LocalCopiesOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  has(name: string): boolean {
    return this.#services.assignments.named(name) !== undefined;
  }

  isDestination(name: string): boolean {
    return this.#destinations.some((device) => device.name === name);
  }

  toggleDestination(name: string): void {
    const { assignments } = this.#services;
    const others = this.#destinations.filter((device) => device.name !== name);
    this.tell(
      attempt(() => assignments.assign(DESTINATION, this.isDestination(name) ? others : [...others, name])),
    );
  }

  copy(amount: Amount, origin: Origin = 'keyboard', from: string = DeviceName.display): void {
    const { copier } = this.#services;
    const others = this.#destinations.filter(({ name }) => name !== DeviceName.display);
    const to = others.length > 0 ? others : this.#destinations;
    copier.copy({ from: [from], to, amount, origin }, (outcome) => this.tell(outcome, origin));
  }

  /** All of display memory, or the menu that hides it. */
  copyMemory(origin: Origin = 'keyboard'): void {
    const { copier, display, screen } = this.#services;
    if (screen.showsMemory(0)) {
      display.home();
      return this.copy('all', origin);
    }
    const to = printersAmong(this.#destinations);
    copier.write(menuRecords(screen), { to, origin }, (outcome) => this.tell(outcome, origin));
  }

  advance(controls: string): void {
    this.tell(
      attempt(() => {
        const printers = printersAmong(this.#destinations);
        if (printers.length === 0) throw deviceError('invalidDevice');
        for (const printer of printers) printer.print(controls);
      }),
    );
  }

  /** Shows the operator a failure. */
  tell(outcome: Outcome, origin: Origin = 'keyboard'): void {
    if (outcome.kind !== 'failed') return;
    const { error } = outcome;
    const { noDestination, messages, showsHostFailures } = this.#options;
    const words: Partial<Record<DeviceFailure, string>> = {
      invalidDevice: noDestination,
      sourceIsDestination: noDestination,
      ...messages,
    };
    const own = error instanceof KnownError ? words[error.failure] : undefined;
    if (origin === 'host' && !(own && showsHostFailures)) return;
    this.#services.bus.emit(Notice, { kind: 'error', text: own ?? error.message });
  }

  /** None, while the assign table names one that cannot be found. */
  get #destinations(): Device[] {
    let devices: Device[] = [];
    attempt(() => (devices = this.#services.assignments.resolve([DESTINATION])));
    return devices;
  }
}
