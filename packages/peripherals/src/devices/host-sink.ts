import {
  Reply,
  type Bus,
  type Handshake,
  type Settings,
  type TransferRules,
  type Transfers,
} from '@vecterm/core';
import type { DeviceRecord, Operation, Sink } from './device.js';
import { isOn } from './is-on.js';

export interface HostFraming {
  /** In place of the one that the straps select. */
  readonly handshake?: Handshake;
  /** Nothing is added, no mark is sent, and there is no handshake. */
  readonly isBare?: boolean;
  /** Each record is announced by its length, and sent as it is. */
  readonly counted?: boolean;
  /** In text, DEL takes the place of a byte that has its eighth bit set. */
  readonly sevenBits?: boolean;
  /** The end of the data is reported even if the source has no mark there. */
  readonly reportsEnd?: boolean;
  /** As for a paper tape reader: the line feed that would end a record of text begins it. */
  readonly feedsFirst?: boolean;
  /** Hears of each record as it goes. */
  onRecord?(record: DeviceRecord): void;
}

interface Services {
  readonly transfers: Transfers;
  readonly rules: TransferRules | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
}

const RS = '\x1e';
const AUTO_LINE_FEED = 'keyboard.autoLineFeed';

interface Block {
  readonly kind: 'device-read' | 'counted-data';
  readonly data: string;
}

const block = (data: string): Block => ({ kind: 'device-read', data });

/** Four hexadecimal digits, in which `:` to `?` stand for A to F. */
function byteCount(length: number): string {
  return String.fromCharCode(...[12, 8, 4, 0].map((shift) => 0x30 + ((length >> shift) & 15)));
}

/** Sends records to the host as the HP 2647F Reference Manual lays down in "Device-to-Datacomm Data Transfers". */
export class HostSink implements Sink {
  readonly #framing: HostFraming;
  readonly #operation: Operation;
  readonly #services: Services;
  /** The blocks to be sent, one for each handshake. The first has been requested. */
  #blocks: Block[] = [];
  #hasBegun = false;
  #hasEnded = false;

  constructor(framing: HostFraming, operation: Operation, services: Services) {
    this.#framing = framing;
    this.#operation = operation;
    this.#services = services;
  }

  get isWaiting(): boolean {
    return this.#blocks.length > 0;
  }

  write(record: DeviceRecord): void {
    if (this.#framing.isBare) return this.#send(record.kind === 'data' ? [block(record.data)] : []);
    this.#framing.onRecord?.(record);
    this.#hasEnded = record.kind !== 'data';
    this.#send(record.kind === 'data' ? this.#frame(record.data) : [this.#endOfFile]);
  }

  end(): void {
    const isOwed = this.#operation.amount !== 'record' || !this.#hasBegun;
    if (this.#framing.reportsEnd && isOwed && !this.#hasEnded) this.#send([this.#endOfFile]);
  }

  close(): void {
    if (this.isWaiting) this.#services.transfers.cancel(this.#blocks[0]!.kind);
    this.#blocks = [];
  }

  /** CR, CR LF, or in block page mode the block terminator. */
  get #terminator(): string {
    return this.#services.rules?.terminator() ?? '\r';
  }

  get #isPage(): boolean {
    return !this.#terminator.startsWith('\r');
  }

  get #lineEnding(): string {
    return isOn(this.#services.settings, AUTO_LINE_FEED) ? '\r\n' : '\r';
  }

  get #endOfFile(): Block {
    return block(this.#isPage ? this.#terminator : RS + this.#terminator);
  }

  #frame(data: string): Block[] {
    if (this.#framing.counted)
      return [block(byteCount(data.length) + this.#terminator), { kind: 'counted-data', data }];
    if (this.#operation.type === 'binary') return [block(data)];
    const line = data.replace(/\r\n$|\n/g, '');
    const text = this.#framing.sevenBits ? line.replace(/[\x80-\xff]/g, '\x7f') : line;
    if (this.#framing.feedsFirst && this.#terminator === '\r\n') return [block(`\n${text}\r`)];
    return [block(text + (this.#isPage ? this.#lineEnding : '') + this.#terminator)];
  }

  #send(blocks: readonly Block[]): void {
    const wasIdle = !this.isWaiting;
    this.#blocks.push(...blocks);
    if (wasIdle && this.isWaiting) this.#request();
  }

  /** In block page mode a whole file goes in answer to one handshake. */
  #request(): void {
    const { bus, rules } = this.#services;
    const goesOn = this.#hasBegun && this.#isPage && this.#operation.amount !== 'record';
    this.#hasBegun = true;
    bus.emit(Reply, {
      ...this.#blocks[0]!,
      terminator: '',
      handshake:
        goesOn || this.#framing.isBare
          ? 'none'
          : (this.#framing.handshake ?? rules?.handshake('device-status')),
      onSent: () => {
        this.#blocks.shift();
        if (this.isWaiting) this.#request();
        else this.#operation.resume();
      },
    });
  }
}
