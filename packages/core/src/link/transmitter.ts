import type { Bus } from '../bus/bus.js';
import type { Cancel, Clock } from '../clock/clock.js';
import type { Cell } from '../settings/settings.js';
import { HostOutput } from './link.js';

/** What may wait its turn: far more than all of display memory. A host that asks for more loses it. */
export const MAX_WAITING_BYTES = 1 << 20;

const SLOW_BYTE_TIME = 1000 / 30;

/** The sending side of the link, which the host can stop and a setting can slow. */
export class Transmitter {
  stopped = false;
  readonly #isSlow: Cell<boolean>;
  readonly #clock: Clock;
  readonly #bus: Bus;
  #waiting: number[] = [];
  readonly #whenSent: (() => void)[] = [];
  /** Set during the pause that follows each byte on a slow line. */
  #cancelPause: Cancel | undefined;

  constructor(isSlow: Cell<boolean>, clock: Clock, bus: Bus) {
    this.#isSlow = isSlow;
    this.#clock = clock;
    this.#bus = bus;
  }

  send(bytes: Uint8Array): void {
    if (!this.#isHeldUp && !this.#isSlow.value) return this.#bus.emit(HostOutput, bytes);
    if (this.#waiting.length + bytes.length > MAX_WAITING_BYTES) return;
    for (const byte of bytes) this.#waiting.push(byte);
    this.#flush();
  }

  /** Sends ahead of all that waits, even when the host has stopped the terminal. */
  sendAtOnce(bytes: Uint8Array): void {
    this.#bus.emit(HostOutput, bytes);
  }

  /** Calls `action` as soon as nothing waits. */
  whenSent(action: () => void): void {
    if (this.#waiting.length === 0) action();
    else this.#whenSent.push(action);
  }

  resume(): void {
    this.stopped = false;
    this.#flush();
  }

  discard(): void {
    this.#waiting = [];
    this.#tellOfEnd();
  }

  reset(): void {
    this.#cancelPause?.();
    this.#cancelPause = undefined;
    this.stopped = false;
    this.discard();
  }

  get #isHeldUp(): boolean {
    return this.stopped || this.#cancelPause !== undefined;
  }

  #flush(): void {
    if (this.#isHeldUp || this.#waiting.length === 0) return;
    const bytes = this.#waiting.splice(0, this.#isSlow.value ? 1 : Infinity);
    if (this.#isSlow.value) this.#pause();
    this.#bus.emit(HostOutput, Uint8Array.from(bytes));
    if (this.#waiting.length === 0) this.#tellOfEnd();
  }

  #tellOfEnd(): void {
    for (const action of this.#whenSent.splice(0)) action();
  }

  #pause(): void {
    this.#cancelPause = this.#clock.after(SLOW_BYTE_TIME, () => {
      this.#cancelPause = undefined;
      this.#flush();
    });
  }
}
