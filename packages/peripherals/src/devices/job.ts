import type { Cancel } from '@vecterm/core';
import { attempt, DONE, type Outcome } from './device-error.js';
import type { Amount, DeviceRecord, Sink, Source } from './device.js';
import { Work, type Pacing } from './pacing.js';

function completes(amount: Amount, { kind }: DeviceRecord): boolean {
  return amount === 'record' || kind === 'end-of-data' || (amount === 'file' && kind === 'file-mark');
}

/** Moves records from a source to its sinks for as long as none of them waits. */
export class Job {
  /** It is in the middle of a read or a write. */
  isRunning = false;
  source: Source | undefined;
  readonly sinks: Sink[] = [];
  readonly #amount: Amount;
  readonly #mayRest: boolean;
  readonly #pacing: Pacing | undefined;
  readonly #finish: (outcome: Outcome) => void;
  #outcome = DONE;
  #hasReadAll = false;
  #hasEnded = false;
  #cancelRest: Cancel | undefined;

  constructor(
    { amount, mayRest }: { amount: Amount; mayRest: boolean },
    pacing: Pacing | undefined,
    finish: (outcome: Outcome) => void,
  ) {
    this.#amount = amount;
    this.#mayRest = mayRest;
    this.#pacing = pacing;
    this.#finish = finish;
  }

  resume(): void {
    if (this.isRunning || this.#hasEnded || this.#cancelRest || !this.source) return;
    const { source } = this;
    const outcome = attempt(() => this.#run(source));
    if (outcome.kind === 'failed') this.end(outcome);
    else if (this.#hasReadAll && !this.#isHeldUp) this.end(this.#outcome);
  }

  interrupt(): void {
    this.#outcome = { kind: 'interrupted' };
    this.source?.stop?.();
    this.resume();
    this.end(this.#outcome);
  }

  /** Closes every device, even if one of them fails. The first failure is the one that counts. */
  end(outcome: Outcome): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#cancelRest?.();
    const closings = [this.source, ...this.sinks].map((device) => attempt(() => device?.close?.()));
    this.#finish([outcome, ...closings].find(({ kind }) => kind === 'failed') ?? outcome);
  }

  get #isHeldUp(): boolean {
    return this.sinks.some((sink) => sink.isWaiting);
  }

  #rest(pacing: Pacing): void {
    this.#cancelRest = pacing.rest(() => {
      this.#cancelRest = undefined;
      this.resume();
    });
  }

  #run(source: Source): void {
    this.isRunning = true;
    try {
      while (!this.#hasReadAll && !this.#hasEnded && !this.#isHeldUp && !source.isWaiting) {
        // What the host has sent already must be taken, or an interruption would lose it.
        if (this.#mayRest && !source.stop && this.#pacing?.isBehind) return this.#rest(this.#pacing);
        const record = source.read();
        this.#pacing?.spend(Work.record + (record?.kind === 'data' ? record.data.length : 0));
        this.#hasReadAll = record === undefined || completes(this.#amount, record);
        for (const sink of this.sinks) if (record && !this.#hasEnded) sink.write(record);
        if (this.#hasReadAll) for (const sink of this.sinks) sink.end?.();
      }
    } finally {
      this.isRunning = false;
    }
  }
}
