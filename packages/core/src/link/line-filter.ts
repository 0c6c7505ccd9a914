import type { Bus } from '../bus/bus.js';
import type { ModeSwitch } from '../commands/modes.js';
import type { Channel } from '../parser/channel.js';
import type { Reader } from '../parser/input.js';
import type { Cell, Settings } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import { EightBits, EnqAck, StripNulDel, TransmitPacing } from './link-settings.js';
import { ReadTrigger } from './link.js';
import type { Transmitter } from './transmitter.js';

const IS_LINE_CONTROL = new Uint8Array(256);
for (const code of [Ascii.NUL, Ascii.ENQ, Ascii.DC1, Ascii.DC3, Ascii.DEL]) IS_LINE_CONTROL[code] = 1;

function nextLineControl(bytes: Uint8Array, start: number): number {
  let i = start;
  while (i < bytes.length && IS_LINE_CONTROL[bytes[i]!] === 0) i++;
  return i;
}

function withoutParity(bytes: Uint8Array): Uint8Array {
  const stripped = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) stripped[i] = bytes[i]! & 0x7f;
  return stripped;
}

/**
 * Takes parity, padding and handshake bytes out of the stream below the parser. It stays in step with the
 * parser, because any sequence may begin a binary payload in which those bytes are data.
 */
export class LineFilter {
  /** While this is above 0, nothing is passed on. */
  holds = 0;
  readonly #channel: Channel;
  readonly #modes: ModeSwitch;
  readonly #transmitter: Transmitter;
  readonly #bus: Bus;
  readonly #eightBits: Cell<boolean>;
  readonly #enqAck: Cell<boolean>;
  readonly #stripNulDel: Cell<boolean>;
  readonly #transmitPacing: Cell<string>;
  /** The binary reader whose first byte has come, so that a later ENQ is data. */
  #begun: Reader | undefined;

  constructor(channel: Channel, modes: ModeSwitch, transmitter: Transmitter, settings: Settings, bus: Bus) {
    this.#channel = channel;
    this.#modes = modes;
    this.#transmitter = transmitter;
    this.#bus = bus;
    this.#eightBits = settings.cell(EightBits);
    this.#enqAck = settings.cell(EnqAck);
    this.#stripNulDel = settings.cell(StripNulDel);
    this.#transmitPacing = settings.cell(TransmitPacing);
  }

  /** Returns how many bytes it took, which is fewer than all only if a hold began. */
  pass(chunk: Uint8Array): number {
    let stripped: Uint8Array | undefined;
    let scanned = chunk;
    let control = -1;
    let i = 0;
    while (i < chunk.length && this.holds === 0) {
      const reader = this.#channel.reader;
      if (reader?.binary) {
        i = this.#binary(reader, chunk, i);
        continue;
      }
      const bytes = this.#keepsEightBits() ? chunk : (stripped ??= withoutParity(chunk));
      if (control < i || bytes !== scanned) control = nextLineControl((scanned = bytes), i);
      if (i < control) i = this.#channel.step(bytes, i, control);
      else i = this.#takes(bytes[i]!) ? i + 1 : this.#channel.step(bytes, i, i + 1);
    }
    return i;
  }

  #keepsEightBits(): boolean {
    return this.#eightBits.value && !this.#modes.active.sevenBits;
  }

  #binary(reader: Reader, chunk: Uint8Array, start: number): number {
    const mayEnquire = reader.binary === 'after-enquiry' && reader !== this.#begun && this.#enqAck.value;
    this.#begun = reader;
    const first = this.#keepsEightBits() ? chunk[start] : chunk[start]! & 0x7f;
    if (!mayEnquire || first !== Ascii.ENQ) return this.#channel.step(chunk, start, chunk.length);
    this.#transmitter.send(Uint8Array.of(Ascii.ACK));
    return start + 1;
  }

  /** Acts on a line control, and says whether that is the end of it. */
  #takes(code: number): boolean {
    const passes = this.#modes.active.passes.has(code);
    switch (code) {
      case Ascii.ENQ:
        if (passes || !this.#enqAck.value) return false;
        this.#transmitter.send(Uint8Array.of(Ascii.ACK));
        return true;
      case Ascii.DC3:
        if (this.#transmitPacing.value === 'xon-xoff') this.#transmitter.stopped = true;
        return !passes;
      case Ascii.DC1:
        // DC1 is XON only after an XOFF; otherwise it is the host's read trigger.
        if (this.#transmitter.stopped) this.#transmitter.resume();
        else this.#bus.emit(ReadTrigger);
        return !passes;
      default:
        return !passes && this.#stripNulDel.value;
    }
  }
}
