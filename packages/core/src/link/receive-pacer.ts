import type { Cell } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import type { PacingLevels, PortRules } from './port-rules.js';
import type { Transmitter } from './transmitter.js';

export interface PacerOptions extends PacingLevels {
  /** The terminal's own XON and XOFF go out even while the host has stopped it. */
  readonly pacesWhileStopped: boolean;
}

/** Stops the host with XOFF when the receive buffer fills, and lets it go on with XON. */
export class ReceivePacer {
  readonly #options: PacerOptions;
  readonly #rules: PortRules | undefined;
  readonly #method: Cell<string>;
  readonly #transmitter: Transmitter;
  #hostStopped = false;

  constructor(
    options: PacerOptions,
    rules: PortRules | undefined,
    method: Cell<string>,
    transmitter: Transmitter,
  ) {
    this.#options = options;
    this.#rules = rules;
    this.#method = method;
    this.#transmitter = transmitter;
  }

  get levels(): PacingLevels {
    return this.#rules?.pacingLevels ?? this.#options;
  }

  /** A code that may not go now is left to a later call. In the transmitter's queue a reset would lose it. */
  follow(backlog: number): void {
    const stop = this.#hostStopped
      ? backlog > this.levels.resumeAt
      : this.#method.value === 'xon-xoff' && backlog > this.levels.stopAbove;
    if (stop === this.#hostStopped || (this.#transmitter.stopped && !this.#options.pacesWhileStopped)) return;
    this.#hostStopped = stop;
    this.#transmitter.sendAtOnce(Uint8Array.of(stop ? Ascii.DC3 : Ascii.DC1));
  }
}
