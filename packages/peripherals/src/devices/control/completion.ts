import {
  HardReset,
  Reply,
  SoftReset,
  type Bus,
  type Cancel,
  type Clock,
  type Keyboard,
  type Link,
  type Origin,
} from '@vecterm/core';
import type { Finish } from '../copier.js';
import { HostFailure } from '../device-error.js';

const CODES = { done: 'S', failed: 'F', interrupted: 'U' } as const;

const AWAITING_READ = 'completion-code';

/**
 * What does not queue behind a code: ENQ, DC1 and DC3, and a status request with nothing before it. The primary
 * status has a bit for a code that waits, which no host could otherwise see.
 */
const URGENT = /[\x05\x11\x13]|^\x1b(?:[\^~]|&p[ \d]*\^)/;

/** After the count of a binary transfer any byte may be data, and ENQ after ESC is a Tektronix read. */
const OPAQUE = /\x1b(?:[&*][a-z][^@-^]*\d *[VWvw]|$)/;

/** The hardware waits for ever. A host that has not asked for its code by now is taken to read none. */
const LONGEST_QUEUEING = 2000;

/** Tells the host how an operation that it asked for has ended. */
export class Completion {
  readonly #queuesHost: boolean;
  readonly #link: Link;
  readonly #keyboard: Keyboard;
  readonly #clock: Clock;
  readonly #bus: Bus;
  /** It outlasts a hold that has ended early, so that a host which reads no codes is held only once. */
  #releaseHost: Cancel | undefined;
  #resets = 0;

  constructor(queuesHost: boolean, link: Link, keyboard: Keyboard, clock: Clock, bus: Bus) {
    this.#queuesHost = queuesHost;
    this.#link = link;
    this.#keyboard = keyboard;
    this.#clock = clock;
    this.#bus = bus;
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => this.#reset());
  }

  /** With `locks`, the keyboard is locked until the code has been sent. */
  for(origin: Origin, locks: boolean): Finish {
    const resets = this.#resets;
    return (outcome) => {
      if (origin !== 'host') return;
      // An operation that a reset has cut short must not undo that reset.
      if (resets === this.#resets) this.#beginWait(locks);
      this.#bus.emit(Reply, { kind: 'completion', data: CODES[outcome.kind], onSent: () => this.#endWait() });
      if (outcome.kind === 'failed') this.#bus.emit(HostFailure, outcome);
    };
  }

  #beginWait(locks: boolean): void {
    if (locks) this.#keyboard.lock(AWAITING_READ);
    if (!this.#queuesHost || this.#releaseHost) return;
    const release = this.#link.holdAllBut(URGENT, OPAQUE);
    const cancelTimer = this.#clock.after(LONGEST_QUEUEING, release);
    this.#releaseHost = () => {
      cancelTimer();
      release();
    };
  }

  #reset(): void {
    this.#resets++;
    this.#endWait();
  }

  #endWait(): void {
    this.#keyboard.unlock(AWAITING_READ);
    this.#releaseHost?.();
    this.#releaseHost = undefined;
  }
}
