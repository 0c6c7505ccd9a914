import type { Bus } from '../bus/bus.js';
import { HardReset, SoftReset } from '../bus/topics.js';
import type { Cancel, Clock } from '../clock/clock.js';
import type { Engine } from '../terminal/engine.js';
import type { Settings } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import { toBytes, type Bytes } from '../text/bytes.js';
import { Holds } from './holds.js';
import { LineFilter, type FilterOptions } from './line-filter.js';
import { EightBits, ReceivePacing, Remote, SlowTransmit, TransmitPacing } from './link-settings.js';
import { HostInput, type Link } from './link.js';
import { MainChannel } from './main-channel.js';
import { withParity } from './parity.js';
import { takeUrgent, type PartialHold } from './partial-hold.js';
import type { LineState, PortRules } from './port-rules.js';
import { ReceiveBuffer } from './receive-buffer.js';
import { ReceivePacer, type PacerOptions } from './receive-pacer.js';
import { Transmitter } from './transmitter.js';

export interface BufferOptions extends PacerOptions, FilterOptions {
  /** How many bytes are kept for later when they come in local mode. The rest are lost, as on the hardware. */
  readonly keptInLocal: number;
}

/** The filter looks at all that it is given, so a long backlog that is held again and again goes to it in slices. */
const MAX_SLICE = 4096;

/** Takes the host's bytes to the parser as fast as holds allow. On line it never overflows. */
export class HostLink implements Link {
  readonly #options: BufferOptions;
  readonly #engine: Engine;
  readonly #rules: PortRules | undefined;
  readonly #settings: Settings;
  readonly #transmitter: Transmitter;
  readonly #filter: LineFilter;
  readonly #pacer: ReceivePacer;
  readonly #buffer = new ReceiveBuffer();
  readonly #holds = new Holds(() => this.#updateHolds());
  #startedChannel: MainChannel | undefined;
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
    this.#pacer = new ReceivePacer(options, rules, settings.cell(ReceivePacing), this.#transmitter);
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
    for (const setting of [EightBits, ...(rules?.changedBy ?? [])])
      settings.watch(setting, () => engine.flow.interrupt());
    settings.watch(TransmitPacing, () => {
      this.#transmitter.resume();
      this.#drainSoon();
    });
  }

  get backlog(): number {
    return this.#buffer.size;
  }

  get state(): LineState | undefined {
    return this.#mainChannel?.state;
  }

  send(data: Bytes, as?: 'block'): void {
    if (data.length === 0 || this.#isLocal) return;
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
    return this.#holds.add();
  }

  holdAllBut(urgent: RegExp, opaque: RegExp): Cancel {
    // A trace explains the bytes in the order in which they came.
    return this.#engine.tracer ? () => undefined : this.#holds.addPartial(urgent, opaque);
  }

  discardBacklog(): void {
    this.#buffer.limitTo(0);
    this.#pacer.follow(0);
  }

  get #isLocal(): boolean {
    return !this.#settings.get(Remote);
  }

  get #partialHold(): PartialHold | undefined {
    return this.#isLocal ? undefined : this.#holds.partial;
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
        this.#accept(Uint8Array.of(code === undefined ? byte : withParity(code, this.#rules!.checkedParity))),
      );
    }
    this.#accept(chunk.subarray(i));
    this.#pacer.follow(this.backlog);
  }

  #accept(bytes: Uint8Array): void {
    const waiting = this.backlog;
    const taken = waiting === 0 ? this.#pass(bytes) : 0;
    if (taken === bytes.length || (this.#isLocal && this.#options.keptInLocal === 0)) return;
    this.#buffer.push(new Uint8Array(bytes.subarray(taken)));
    if (this.#isLocal) this.#buffer.limitTo(Math.max(this.#options.keptInLocal, waiting));
    else if (this.#partialHold) this.#drain();
  }

  #pass(chunk: Uint8Array): number {
    const { tracer } = this.#engine;
    if (!tracer) return this.#filter.pass(chunk);
    let i = 0;
    for (; i < chunk.length && this.#filter.holds === 0; i++)
      tracer.trace(chunk[i]!, () => this.#filter.pass(chunk.subarray(i, i + 1)));
    return i;
  }

  #drain(): void {
    while (this.backlog > 0) {
      if (this.#filter.holds > 0) {
        const hold = this.#partialHold;
        if (!hold || !this.#overtake(hold)) break;
      } else if (this.#buffer.beginsWithError) {
        if (this.#filter.markError() > 0) this.#buffer.dropError();
      } else {
        const slice = this.#buffer.take(MAX_SLICE);
        this.#buffer.putBack(slice.subarray(this.#pass(slice)));
        // What follows the sequence that chose local mode counts as received in it.
        if (this.#isLocal) this.#buffer.limitTo(this.#options.keptInLocal);
      }
    }
    this.#pacer.follow(this.backlog);
  }

  #drainSoon(): void {
    if (this.#isDrainDue) return;
    this.#isDrainDue = true;
    this.#engine.turns.take(() => {
      this.#isDrainDue = false;
      this.#drain();
    });
  }

  /** Acts on the first urgent bytes in the buffer, or ends the hold if it must. Says whether it did either. */
  #overtake(hold: PartialHold): boolean {
    const found = takeUrgent(hold, this.#buffer, this.#pacer.levels.stopAbove, this.#settings.get(EightBits));
    if (found === 'over') {
      hold.release();
    } else if (found) {
      this.#filter.holds = 0;
      this.#pass(found);
      this.#countHolds();
    }
    return found !== undefined;
  }

  #countHolds(): void {
    this.#filter.holds = this.#holds.count + (this.#isLocal ? 1 : 0);
  }

  #updateHolds(): void {
    this.#countHolds();
    this.#engine.flow.interrupt();
    if (this.backlog > 0 && (this.#filter.holds === 0 || this.#partialHold)) this.#drainSoon();
  }

  /** What was received is kept, or a reset by the host would lose more or less as its stream was cut into chunks. */
  #reset(): void {
    this.#transmitter.reset();
    this.#startedChannel = undefined;
    this.#holds.clear();
    this.#drainSoon();
  }
}
