import type { Bus } from '../bus/bus.js';
import { HardReset, SoftReset } from '../bus/topics.js';
import type { Cancel, Clock } from '../clock/clock.js';
import type { Engine } from '../terminal/engine.js';
import type { Settings } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import { toBytes, toByteString, type Bytes } from '../text/bytes.js';
import { LineFilter } from './line-filter.js';
import { EightBits, ReceivePacing, Remote, SlowTransmit, TransmitPacing } from './link-settings.js';
import { HostInput, type Link } from './link.js';
import { Transmitter } from './transmitter.js';

export interface BufferOptions {
  /** How many bytes are kept for later when they come in local mode. The rest are lost, as on the hardware. */
  readonly keptInLocal: number;
  /** Receive pacing sends XOFF when more than this many bytes wait. */
  readonly stopAbove: number;
  /** And XON when no more than this many do. */
  readonly resumeAt: number;
}

/** The filter looks at all that it is given, so a long backlog that is held again and again goes to it in slices. */
const MAX_SLICE = 4096;

/** The receive buffer, and the pacing that goes with it. Unlike the hardware's, it never overflows on line. */
export class HostLink implements Link {
  backlog = 0;
  readonly #options: BufferOptions;
  readonly #engine: Engine;
  readonly #settings: Settings;
  readonly #transmitter: Transmitter;
  readonly #filter: LineFilter;
  readonly #waiting: Uint8Array[] = [];
  readonly #holds = new Set<Cancel>();
  #partialHold: { readonly urgent: RegExp; readonly release: Cancel } | undefined;
  #hostStopped = false;

  constructor(options: BufferOptions, engine: Engine, settings: Settings, clock: Clock, bus: Bus) {
    this.#options = options;
    this.#engine = engine;
    this.#settings = settings;
    this.#transmitter = new Transmitter(settings.cell(SlowTransmit), clock, bus);
    this.#filter = new LineFilter(engine.channels.host, engine.modes, this.#transmitter, settings, bus);
    this.#updateHolds();

    bus.listen(HostInput, (chunk) => this.#receive(chunk));
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => this.#reset());
    settings.watch(Remote, () => this.#updateHolds());
    settings.watch(EightBits, () => engine.flow.interrupt());
    settings.watch(TransmitPacing, () => this.#transmitter.resume());
  }

  send(data: Bytes): void {
    if (data.length > 0 && this.#settings.get(Remote)) this.#transmitter.send(toBytes(data));
  }

  transmit(data: Bytes, onEnd: () => void): Cancel {
    this.send(data);
    this.#transmitter.whenSent(onEnd);
    return () => this.#transmitter.discard();
  }

  hold(): Cancel {
    const release = (): void => {
      if (this.#holds.delete(release)) this.#updateHolds();
    };
    this.#holds.add(release);
    this.#updateHolds();
    return release;
  }

  holdAllBut(urgent: RegExp): Cancel {
    // A trace explains the bytes in the order in which they came.
    if (this.#engine.tracer) return () => undefined;
    this.#partialHold?.release();
    this.#partialHold = { urgent, release: this.hold() };
    return this.#partialHold.release;
  }

  #receive(chunk: Uint8Array): void {
    const taken = this.backlog === 0 ? this.#pass(chunk) : 0;
    if (taken < chunk.length) this.#keep(new Uint8Array(chunk.subarray(taken)), 'push');
    if (this.#urgent) this.#drain();
    else this.#pace();
  }

  #pass(chunk: Uint8Array): number {
    const { tracer } = this.#engine;
    if (!tracer) return this.#filter.pass(chunk);
    let i = 0;
    for (; i < chunk.length && this.#filter.holds === 0; i++)
      tracer.trace(chunk[i]!, () => this.#filter.pass(chunk.subarray(i, i + 1)));
    return i;
  }

  #keep(rest: Uint8Array, where: 'push' | 'unshift'): void {
    const room = this.#settings.get(Remote)
      ? rest.length
      : Math.max(0, this.#options.keptInLocal - this.backlog);
    const kept = rest.subarray(0, room);
    if (kept.length > 0) this.#waiting[where](kept);
    this.backlog += kept.length;
  }

  #drain(): void {
    while (this.backlog > 0) {
      const urgent = this.#urgent;
      if (this.#filter.holds === 0) {
        const slice = this.#take(MAX_SLICE);
        this.#keep(slice.subarray(this.#pass(slice)), 'unshift');
      } else if (!urgent || !this.#overtake(urgent)) {
        break;
      }
    }
    this.#pace();
  }

  /** Takes the oldest bytes that wait. */
  #take(most: number): Uint8Array {
    const taken = new Uint8Array(Math.min(most, this.backlog));
    for (let length = 0; length < taken.length;) {
      const chunk = this.#waiting.shift()!;
      const count = Math.min(chunk.length, taken.length - length);
      taken.set(chunk.subarray(0, count), length);
      if (count < chunk.length) this.#waiting.unshift(chunk.subarray(count));
      length += count;
    }
    this.backlog -= taken.length;
    return taken;
  }

  /** What may pass, if a partial hold is the only one. */
  get #urgent(): RegExp | undefined {
    const hold = this.#partialHold;
    return hold && this.#holds.has(hold.release) && this.#filter.holds === 1 ? hold.urgent : undefined;
  }

  /** Acts on the first urgent bytes in the buffer, or ends the hold if that is full. Says whether it did either. */
  #overtake(urgent: RegExp): boolean {
    const { stopAbove } = this.#options;
    const buffer = this.#take(stopAbove + 1);
    const match = urgent.exec(toByteString(buffer.map((byte) => byte & 0x7f)));
    const [start, end] = match ? [match.index, match.index + match[0].length] : [0, 0];
    this.#keep(buffer.subarray(end), 'unshift');
    this.#keep(buffer.subarray(0, start), 'unshift');
    if (match) {
      this.#filter.holds = 0;
      this.#filter.pass(buffer.subarray(start, end));
      this.#countHolds();
    } else if (buffer.length > stopAbove) {
      this.#partialHold!.release();
    }
    return match !== null || buffer.length > stopAbove;
  }

  #countHolds(): void {
    this.#filter.holds = this.#holds.size + (this.#settings.get(Remote) ? 0 : 1);
  }

  #updateHolds(): void {
    this.#countHolds();
    this.#engine.flow.interrupt();
    if (this.backlog > 0 && (this.#filter.holds === 0 || this.#urgent))
      this.#engine.turns.take(() => this.#drain());
  }

  #pace(): void {
    const { stopAbove, resumeAt } = this.#options;
    const stop = this.#hostStopped
      ? this.backlog > resumeAt
      : this.backlog > stopAbove && this.#settings.get(ReceivePacing) === 'xon-xoff';
    if (stop === this.#hostStopped) return;
    this.#hostStopped = stop;
    this.#transmitter.sendPacing(stop ? Ascii.DC3 : Ascii.DC1);
  }

  /**
   * The hardware also empties its receive buffer. Here that would make the result depend on how the stream
   * was cut into chunks, so what was received is kept.
   */
  #reset(): void {
    this.#transmitter.reset();
    this.#holds.clear();
    this.#updateHolds();
  }
}
