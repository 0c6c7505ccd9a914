import {
  HardReset,
  Reply,
  SoftReset,
  type Bus,
  type Cancel,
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

/** Tells the host how an operation that it asked for has ended. */
export class Completion {
  readonly #queuesHost: boolean;
  readonly #link: Link;
  readonly #keyboard: Keyboard;
  readonly #bus: Bus;
  /** It outlasts a hold that a full buffer has ended, so that a host which reads no codes is held only once. */
  #releaseHost: Cancel | undefined;

  constructor(queuesHost: boolean, link: Link, keyboard: Keyboard, bus: Bus) {
    this.#queuesHost = queuesHost;
    this.#link = link;
    this.#keyboard = keyboard;
    this.#bus = bus;
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => this.#endWait());
  }

  /** With `locks`, the keyboard is locked until the code has been sent. */
  for(origin: Origin, locks: boolean): Finish {
    return (outcome) => {
      if (origin !== 'host') return;
      if (locks) this.#keyboard.lock(AWAITING_READ);
      if (this.#queuesHost) this.#releaseHost ??= this.#link.holdAllBut(URGENT);
      this.#bus.emit(Reply, { kind: 'completion', data: CODES[outcome.kind], onSent: () => this.#endWait() });
      if (outcome.kind === 'failed') this.#bus.emit(HostFailure, outcome);
    };
  }

  #endWait(): void {
    this.#keyboard.unlock(AWAITING_READ);
    this.#releaseHost?.();
    this.#releaseHost = undefined;
  }
}
