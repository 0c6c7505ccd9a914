import type { Bus } from '../bus/bus.js';
import { HardReset, SoftReset } from '../bus/topics.js';
import type { Cancel, Clock } from '../clock/clock.js';
import type { Engine } from '../terminal/engine.js';
import type { Settings } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import { toBytes, toByteString, type Bytes } from '../text/bytes.js';
import { LineFilter, type FilterOptions } from './line-filter.js';
import { EightBits, ReceivePacing, Remote, SlowTransmit, TransmitPacing } from './link-settings.js';
import { HostInput, type Link } from './link.js';
import { MainChannel } from './main-channel.js';
import { asReceived } from './parity.js';
import type { LineState, PacingLevels, PortRules } from './port-rules.js';
import { ReceiveBuffer } from './receive-buffer.js';
import { Transmitter } from './transmitter.js';

export interface BufferOptions extends PacingLevels, FilterOptions {
  /** How many bytes are kept for later when they come in local mode. The rest are lost, as on the hardware. */
  readonly keptInLocal: number;
  /** The terminal's own XON and XOFF go out even while the host has stopped it. */
  readonly pacesWhileStopped: boolean;
}

interface PartialHold {
  readonly urgent: RegExp;
  readonly opaque: RegExp;
  readonly release: Cancel;
}

/** The filter looks at all that it is given, so a long backlog that is held again and again goes to it in slices. */
const MAX_SLICE = 4096;

/** Takes the host's bytes to the parser as fast as holds allow, and paces the host. On line it never overflows. */
export class HostLink implements Link {
  readonly #options: BufferOptions;
  readonly #engine: Engine;
  readonly #rules: PortRules | undefined;
  readonly #settings: Settings;
  readonly #transmitter: Transmitter;
  readonly #filter: LineFilter;
  readonly #buffer = new ReceiveBuffer();
  readonly #holds = new Set<Cancel>();
  #partialHold: PartialHold | undefined;
  #startedChannel: MainChannel | undefined;
  #hostStopped = false;
  #isDrainDue = false;

  constructor(
    options: BufferOptions,
    engine: Engine,
    rules: PortRules | undefined,
    settings: Settings,
    clock: Clock,
    bus: Bus,
  ) {
    this.#options = options;
    this.#engine = engine;
    this.#rules = rules;
    this.#settings = settings;
    this.#transmitter = new Transmitter(settings.cell(SlowTransmit), clock, bus);
    this.#filter = new LineFilter(options, {
      channel: engine.channels.host,
      modes: engine.modes,
      transmitter: this.#transmitter,
      rules,
      settings,
      bus,
      acknowledge: () => this.send(Uint8Array.of(Ascii.ACK), 'block'),
    });
    this.#updateHolds();

    bus.listen(HostInput, (chunk) => this.#receive(chunk));
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => this.#reset());
    settings.watch(Remote, () => this.#updateHolds());
    settings.watch(EightBits, () => engine.flow.interrupt());
    settings.watch(TransmitPacing, () => this.#transmitter.resume());
  }

  get backlog(): number {
    return this.#buffer.size;
  }

  get state(): LineState | undefined {
    return this.#mainChannel?.state;
  }

  send(data: Bytes, as?: 'block'): void {
    if (data.length === 0 || !this.#settings.get(Remote)) return;
    const channel = this.#mainChannel;
    if (channel) channel.send(toBytes(data), as === 'block');
    else this.#transmitter.send(toBytes(data));
  }

  transmit(data: Bytes, onEnd: () => void): Cancel {
    this.send(data, 'block');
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

  holdAllBut(urgent: RegExp, opaque: RegExp): Cancel {
    // A trace explains the bytes in the order in which they came.
    if (this.#engine.tracer) return () => undefined;
    this.#partialHold?.release();
    this.#partialHold = { urgent, opaque, release: this.hold() };
    return this.#partialHold.release;
  }

  discardBacklog(): void {
    this.#buffer.limitTo(0);
    this.#pace();
  }

  get #mainChannel(): MainChannel | undefined {
    const rules = this.#rules?.mainChannel;
    if (rules !== this.#startedChannel?.rules)
      this.#startedChannel = rules && new MainChannel(rules, this.#transmitter);
    return this.#startedChannel;
  }

  /** A half-duplex line is read byte by byte, since any byte may turn it round or reset it. */
  #receive(chunk: Uint8Array): void {
    let i = 0;
    for (let channel; i < chunk.length && (channel = this.#mainChannel); i++) {
      const byte = chunk[i]!;
      channel.receive(this.#settings.get(EightBits) ? byte : byte & 0x7f, (code) =>
        this.#accept(Uint8Array.of(code === undefined ? byte : asReceived(code, this.#rules!.checkedParity))),
      );
    }
    this.#accept(chunk.subarray(i));
    this.#pace();
  }

  #accept(bytes: Uint8Array): void {
    const taken = this.backlog === 0 ? this.#pass(bytes) : 0;
    if (taken < bytes.length) this.#buffer.push(new Uint8Array(bytes.subarray(taken)));
    this.#overflowInLocal();
    if (this.#soleHold) this.#drain();
  }

  #pass(chunk: Uint8Array): number {
    const { tracer } = this.#engine;
    let i = 0;
    if (!tracer) i = this.#filter.pass(chunk);
    for (; tracer && i < chunk.length && this.#filter.holds === 0; i++)
      tracer.trace(chunk[i]!, () => this.#filter.pass(chunk.subarray(i, i + 1)));
    return i;
  }

  #overflowInLocal(): void {
    if (!this.#settings.get(Remote)) this.#buffer.limitTo(this.#options.keptInLocal);
  }

  #drain(): void {
    while (this.backlog > 0) {
      const hold = this.#soleHold;
      if (this.#filter.holds > 0) {
        if (!hold || !this.#overtake(hold)) break;
      } else if (this.#buffer.beginsWithError) {
        if (this.#filter.markError() > 0) this.#buffer.dropError();
      } else {
        const slice = this.#buffer.take(MAX_SLICE);
        this.#buffer.putBack(slice.subarray(this.#pass(slice)));
        this.#overflowInLocal();
      }
    }
    this.#pace();
  }

  /** The partial hold, if there is no other. */
  get #soleHold(): PartialHold | undefined {
    const hold = this.#partialHold;
    return hold && this.#holds.has(hold.release) && this.#filter.holds === 1 ? hold : undefined;
  }

  /** Acts on the first urgent bytes in the buffer, or ends the hold if it must. Says whether it did either. */
  #overtake({ urgent, opaque, release }: PartialHold): boolean {
    const { stopAbove } = this.#options;
    const ahead = this.#buffer.take(stopAbove + 1);
    const isFull = ahead.length > stopAbove || this.#buffer.beginsWithError;
    const text = toByteString(this.#settings.get(EightBits) ? ahead : ahead.map((byte) => byte & 0x7f));
    const match = urgent.exec(text);
    const overtakes = match && !opaque.test(text.slice(0, match.index));
    const [start, end] = overtakes ? [match.index, match.index + match[0].length] : [0, 0];
    this.#buffer.putBack(ahead.subarray(end));
    this.#buffer.putBack(ahead.subarray(0, start));
    if (overtakes) {
      this.#filter.holds = 0;
      this.#pass(ahead.subarray(start, end));
      this.#countHolds();
    } else if (match || isFull) {
      release();
    }
    return match !== null || isFull;
  }

  #countHolds(): void {
    this.#filter.holds = this.#holds.size + (this.#settings.get(Remote) ? 0 : 1);
  }

  #updateHolds(): void {
    this.#countHolds();
    this.#engine.flow.interrupt();
    if (this.#isDrainDue || this.backlog === 0 || (this.#filter.holds > 0 && !this.#soleHold)) return;
    this.#isDrainDue = true;
    this.#engine.turns.take(() => {
      this.#isDrainDue = false;
      this.#drain();
    });
  }

  #pace(): void {
    const { stopAbove, resumeAt } = this.#rules?.pacingLevels ?? this.#options;
    const stop = this.#hostStopped
      ? this.backlog > resumeAt
      : this.backlog > stopAbove && this.#settings.get(ReceivePacing) === 'xon-xoff';
    if (stop === this.#hostStopped) return;
    this.#hostStopped = stop;
    const code = Uint8Array.of(stop ? Ascii.DC3 : Ascii.DC1);
    if (this.#options.pacesWhileStopped) this.#transmitter.sendAtOnce(code);
    else this.#transmitter.send(code);
  }

  /** What was received is kept, or a reset by the host would lose more or less as its stream was cut into chunks. */
  #reset(): void {
    this.#transmitter.reset();
    this.#startedChannel = undefined;
    this.#holds.clear();
    this.#updateHolds();
  }
}
