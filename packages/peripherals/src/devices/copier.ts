import type { Modes, Origin } from '@vecterm/core';
import type { Assignee, Assignments } from './assignments.js';
import { comparison } from './comparison.js';
import { attempt, deviceError, type Outcome } from './device-error.js';
import {
  sourceOf,
  type Amount,
  type DataType,
  type Device,
  type DeviceRecord,
  type Operation,
  type Sink,
  type Source,
} from './device.js';
import { Job } from './job.js';
import { Work, type Pacing } from './pacing.js';

/** The overlay that is on while an operation rests or waits for the host. It leaves the operator a key to interrupt it. */
export const DEVICE_BUSY = 'device-busy';

export interface CopyRequest {
  readonly from: readonly Assignee[];
  readonly to: readonly Assignee[];
  readonly amount: Amount;
  readonly origin: Origin;
  /** For a source that has no type of its own: ASCII, unless it is given. */
  readonly type?: DataType;
  /** It stops between records while the terminal is behind with its work. Only the host's next request waits for that. */
  readonly mayRest?: boolean;
}

export type Finish = (outcome: Outcome) => void;

function sourceFrom(device: Device, operation: Operation): Source {
  if (!device.openSource) throw deviceError('invalidAccess');
  return device.openSource(operation);
}

function sinkFrom(device: Device, operation: Operation): Sink {
  if (!device.openSink) throw deviceError('invalidAccess');
  return device.openSink(operation);
}

function checkDestinations(to: readonly Device[], from?: Device): void {
  if (to.length === 0) throw deviceError('invalidDevice');
  if (new Set(to.map(({ name }) => name)).size < to.length) throw deviceError('duplicateDevices');
  if (to.some(({ name }) => name === from?.name)) throw deviceError('sourceIsDestination');
}

/**
 * Copies and compares, one operation at a time. Most are over, and have called `finish`, when the method returns;
 * one that rests, or has the host at either end, goes on until it is done or the next operation interrupts it.
 */
export class Copier {
  /** The last operation failed. */
  hasFailed = false;
  /** How many operations have begun. */
  count = 0;
  readonly #assignments: Assignments;
  readonly #modes: Modes;
  readonly #pacing: Pacing | undefined;
  #job: Job | undefined;

  constructor(assignments: Assignments, modes: Modes, pacing?: Pacing) {
    this.#assignments = assignments;
    this.#modes = modes;
    this.#pacing = pacing;
  }

  /** A record is being written. A command that is met in one must not start another operation. */
  get isRunning(): boolean {
    return this.#job?.isRunning ?? false;
  }

  copy(request: CopyRequest, finish: Finish): void {
    this.#start(request, finish, (job, from, operation) => {
      const { to } = operation;
      checkDestinations(to, from);
      job.source = sourceFrom(from, operation);
      for (const device of to) job.sinks.push(sinkFrom(device, operation));
    });
  }

  compare(request: CopyRequest, finish: Finish): void {
    this.#start(request, finish, (job, from, operation) => {
      const { to } = operation;
      checkDestinations(to, from);
      const other = this.#assignments.resolveOne(to);
      if (from.type && other.type && from.type !== other.type) throw deviceError('typesClash');
      job.source = sourceFrom(from, operation);
      job.sinks.push(comparison(sourceFrom(other, operation), request.amount));
    });
  }

  /** Copies records that the terminal has made, such as a listing. */
  write(
    records: Iterable<DeviceRecord>,
    request: Omit<CopyRequest, 'from' | 'amount'>,
    finish: Finish,
  ): void {
    this.copy(
      { ...request, from: [{ name: '', openSource: () => sourceOf(records) }], amount: 'all' },
      finish,
    );
  }

  /** Opens destinations as one, for a mode such as logging that writes to them while other operations come and go. */
  open(to: readonly Assignee[], origin: Origin): Required<Pick<Sink, 'write' | 'close'>> {
    const devices = this.#assignments.resolve(to);
    checkDestinations(devices);
    const operation: Operation = {
      amount: 'all',
      type: 'ascii',
      origin,
      to: devices,
      resume: () => undefined,
    };
    const sinks = devices.map((device) => sinkFrom(device, operation));
    return {
      write: (record) => sinks.forEach((sink) => sink.write(record)),
      close: () => sinks.forEach((sink) => sink.close?.()),
    };
  }

  interrupt(): void {
    this.#job?.interrupt();
  }

  #start(
    { from, to, amount, origin, type = 'ascii', mayRest = false }: CopyRequest,
    finish: Finish,
    open: (job: Job, from: Device, operation: Operation) => void,
  ): void {
    if (this.isRunning || this.#pacing?.isSwamped)
      return finish({ kind: 'failed', error: deviceError('conflict') });
    this.interrupt();
    this.#pacing?.spend(Work.operation);
    const job = new Job({ amount, mayRest }, this.#pacing, (outcome) => {
      this.#job = undefined;
      this.hasFailed = outcome.kind === 'failed';
      this.#modes.leave(DEVICE_BUSY);
      finish(outcome);
    });
    this.#job = job;
    this.count++;
    const opening = attempt(() => {
      const source = this.#assignments.resolveOne(from);
      open(job, source, {
        amount,
        origin,
        type: source.type ?? type,
        to: this.#assignments.resolve(to),
        resume: () => job.resume(),
      });
    });
    if (opening.kind === 'failed') return job.end(opening);
    job.resume();
    if (this.#job === job) this.#modes.enter(DEVICE_BUSY);
  }
}
