import {
  Bus,
  Clock,
  Fault,
  optional,
  Settings,
  StrokeFont,
  toBytes,
  toByteString,
  token,
  type Binder,
  type DeviceSlot,
  type PrinterPort,
  type Token,
} from '@vecterm/core';
import { attempt, deviceError } from '../devices/device-error.js';
import { Pacing, Work } from '../devices/pacing.js';
import type { AlternateGlyph } from '../paper/hp-dialect.js';
import type { Printer, PrinterLanguage } from './printer.js';

/** A plotter's own buffer is no larger. */
const MAX_UNREAD = 1024;

/** The terminal's end of a cable, which may have nothing at the other. */
export class Port implements PrinterPort {
  /** The last thing that was sent did not arrive. */
  hasFailed = false;
  readonly #name: string;
  readonly #printer: Printer | undefined;
  readonly #bus: Bus;
  readonly #pacing: Pacing | undefined;
  #unread = '';

  constructor(name: string, printer: Printer | undefined, bus: Bus, pacing?: Pacing) {
    this.#name = name;
    this.#printer = printer;
    this.#bus = bus;
    this.#pacing = pacing;
  }

  get isAttached(): boolean {
    return this.#printer !== undefined;
  }

  get isBusy(): boolean {
    return this.#printer?.isBusy ?? false;
  }

  get isOutOfPaper(): boolean {
    return this.#printer?.isOutOfPaper ?? false;
  }

  get status(): PrinterPort['status'] {
    if (!this.#printer) return 'absent';
    return this.isBusy || this.isOutOfPaper || this.hasFailed ? 'busy' : 'ready';
  }

  send(data: string): void {
    const printer = this.#printer;
    if (!printer || data === '') return;
    this.#pacing?.spend(Work.record + data.length);
    this.#guard(() => printer.write(toBytes(data)));
  }

  print(data: string): void {
    attempt(() => this.send(data));
  }

  /** All that the device has answered and that has not been read. */
  receive(): string {
    const fresh = this.#guard(() => toByteString(this.#printer?.read?.() ?? new Uint8Array()));
    const all = this.#unread + fresh;
    this.#unread = '';
    return all;
  }

  /** The next line of that, without its ending. */
  nextReply(): string | undefined {
    const [, reply, rest = ''] = /^([^\r\n]+)[\r\n]*(.*)$/s.exec(this.receive().trimStart()) ?? [];
    this.#unread = rest.slice(-MAX_UNREAD);
    return reply;
  }

  /** The user hears of the first failure of a run; the terminal, of each. */
  #guard<T>(use: () => T): T {
    try {
      const result = use();
      this.hasFailed = false;
      return result;
    } catch (error) {
      if (!this.hasFailed) this.#bus.emit(Fault, { source: this.#name, error });
      this.hasFailed = true;
      throw deviceError('printFail');
    }
  }
}

export const MainPort = token<Port>('MainPort');
export const SecondPort = token<Port>('SecondPort');
export const PlotterPort = token<Port>('PlotterPort');

export interface PortOptions {
  language(settings: Settings): PrinterLanguage;
  readonly alternateGlyph?: AlternateGlyph | undefined;
}

/** Gives the terminal a slot, and the port that leads to it. */
export function bindPort(
  bind: Binder,
  key: Token<Port>,
  slot: DeviceSlot<Printer>,
  options: PortOptions,
): void {
  bind.devices(slot);
  bind.provide(
    key,
    [optional(slot.token), optional(StrokeFont), Settings, Clock, Bus, optional(Pacing)],
    (printer, font, settings, clock, bus, pacing) => {
      printer?.connect?.({
        get language() {
          return options.language(settings);
        },
        font,
        alternateGlyph: options.alternateGlyph,
        clock,
      });
      return new Port(slot.name, printer, bus, pacing);
    },
  );
}
