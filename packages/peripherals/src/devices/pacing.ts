import { Clock, definePlugin, Keyboard, Link, type Cancel } from '@vecterm/core';

/** What each kind of work counts for, where moving one byte counts for 1. */
export const Work = { record: 100, operation: 1000, discWrite: 4000, hardCopy: 100_000 } as const;

/** Dozens of raster dumps, or a disc copied several times over. This much is done without waiting. */
const MAX_BURST = 2_000_000;

/** What a millisecond pays off. It is far more than any line or printer of the time could carry. */
const RATE = 2000;

/** Only a user key can run up this much, since it does not wait as the host and execute files do. */
const MAX_DEBT = 3 * MAX_BURST;

const RESTING = 'device-resting';

/** Makes long runs of device work take time, so that a few bytes from the host cannot keep the terminal busy. */
export class Pacing {
  readonly #link: Link;
  readonly #keyboard: Keyboard;
  readonly #clock: Clock;
  #debt = 0;
  #paidUntil: number;
  #release: Cancel | undefined;
  #cancelTimer: Cancel | undefined;
  #resume: (() => void) | undefined;

  constructor(link: Link, keyboard: Keyboard, clock: Clock) {
    this.#link = link;
    this.#keyboard = keyboard;
    this.#clock = clock;
    this.#paidUntil = clock.now();
  }

  /** Whoever can wait should. */
  get isBehind(): boolean {
    return this.#settle() > MAX_BURST;
  }

  /** No more operations are to be begun. */
  get isSwamped(): boolean {
    return this.#settle() > MAX_DEBT;
  }

  /** Past the burst, the host's data waits until half of that is paid off. */
  spend(work: number): void {
    this.#debt = this.#settle() + work;
    if (this.#debt <= MAX_BURST) return;
    // A reset may have ended the last hold, so it is replaced and not kept.
    const releaseLast = this.#release;
    const release = (this.#release = this.#link.hold());
    releaseLast?.();
    this.#cancelTimer?.();
    this.#cancelTimer = this.#clock.after(Math.ceil((this.#debt - MAX_BURST / 2) / RATE), () => {
      const resume = this.#resume;
      this.#endRest();
      resume?.();
      release();
    });
  }

  /** For an operation that is behind: locks the keyboard, and calls `resume` before the host's data goes on. */
  rest(resume: () => void): Cancel {
    this.#resume = resume;
    this.#keyboard.lock(RESTING);
    return () => this.#endRest();
  }

  #endRest(): void {
    this.#resume = undefined;
    this.#keyboard.unlock(RESTING);
  }

  #settle(): number {
    const now = this.#clock.now();
    this.#debt = Math.max(this.#debt - Math.max(now - this.#paidUntil, 0) * RATE, 0);
    this.#paidUntil = now;
    return this.#debt;
  }
}

export const devicePacing = definePlugin({
  name: 'device-pacing',
  description: "Holds the host's data back after a long burst of printing, copying or writing on discs",
  bind(bind) {
    bind.provide(Pacing, [Link, Keyboard, Clock], (...needs) => new Pacing(...needs));
  },
});
