import type { Bus } from '../bus/bus.js';
import type { ModeSwitch } from '../commands/modes.js';
import type { ParityChoice } from '../line/serial-settings.js';
import type { Channel } from '../parser/channel.js';
import type { Reader } from '../parser/input.js';
import type { Cell, Settings } from '../settings/settings.js';
import { Ascii } from '../text/ascii.js';
import { EightBits, EnqAck, StripNulDel, TransmitPacing } from './link-settings.js';
import { ReadTrigger, ReceiveError } from './link.js';
import { PARITY_ERROR, withoutParity } from './parity.js';
import type { PortRules } from './port-rules.js';
import type { Transmitter } from './transmitter.js';

const ALL_ONES = 0xff;
const ERROR_MARK = Uint8Array.of(Ascii.DEL);

/** Each change of the eighth bit's meaning has the rest looked at again, so after one the rest goes in slices. */
const SLICE_AFTER_CHANGE = 512;

const IS_LINE_CONTROL = new Uint8Array(256);
for (const code of [Ascii.NUL, Ascii.ENQ, Ascii.DC1, Ascii.DC3, Ascii.DEL, ALL_ONES])
  IS_LINE_CONTROL[code] = 1;

function nextLineControl(bytes: Uint8Array, start: number): number {
  let i = start;
  while (i < bytes.length && IS_LINE_CONTROL[bytes[i]!] === 0) i++;
  return i;
}

export interface FilterOptions {
  /** With eight data bits, 0xFF is padding as well as DEL is. */
  readonly padsWithFF: boolean;
}

interface Services {
  readonly channel: Channel;
  readonly modes: ModeSwitch;
  readonly transmitter: Transmitter;
  readonly rules: PortRules | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
  /** Answers an ENQ. */
  acknowledge(): void;
}

/**
 * Takes parity, padding and handshake bytes out of the stream below the parser. It stays in step with the
 * parser, because any sequence may begin a binary payload in which those bytes are data.
 */
export class LineFilter {
  /** While this is above 0, nothing is passed on. */
  holds = 0;
  readonly #options: FilterOptions;
  readonly #services: Services;
  readonly #channel: Channel;
  readonly #modes: ModeSwitch;
  readonly #eightBits: Cell<boolean>;
  readonly #enqAck: Cell<boolean>;
  readonly #stripNulDel: Cell<boolean>;
  readonly #transmitPacing: Cell<string>;
  /** The binary reader whose first byte has come, so that a later ENQ is data. */
  #begun: Reader | undefined;

  constructor(options: FilterOptions, services: Services) {
    const { channel, modes, settings } = services;
    this.#options = options;
    this.#services = services;
    this.#channel = channel;
    this.#modes = modes;
    this.#eightBits = settings.cell(EightBits);
    this.#enqAck = settings.cell(EnqAck);
    this.#stripNulDel = settings.cell(StripNulDel);
    this.#transmitPacing = settings.cell(TransmitPacing);
  }

  /** Returns how many bytes it took, which is fewer than all only if a hold began. */
  pass(chunk: Uint8Array): number {
    let i = this.#passAlike(chunk);
    while (i < chunk.length && this.holds === 0)
      i += this.#passAlike(chunk.subarray(i, i + SLICE_AFTER_CHANGE));
    return i;
  }

  /** Passes a DEL on in place of a character that was not received. Returns 0 if a reader has ended without it. */
  markError(): number {
    this.#services.bus.emit(ReceiveError);
    return this.#channel.step(ERROR_MARK, 0, 1);
  }

  /** What the eighth bit is at present: data, or parity that is checked unless it is `none`. */
  get #eighthBit(): 'data' | ParityChoice {
    if (this.#eightBits.value && !this.#modes.active.sevenBits) return 'data';
    return this.#services.rules?.checkedParity ?? 'none';
  }

  /** Passes bytes on until a hold begins or the eighth bit changes its meaning. */
  #passAlike(chunk: Uint8Array): number {
    const eighthBit = this.#eighthBit;
    const bytes = eighthBit === 'data' ? chunk : withoutParity(chunk, eighthBit);
    let control = -1;
    let i = 0;
    while (i < chunk.length && this.holds === 0 && this.#eighthBit === eighthBit) {
      const reader = this.#channel.reader;
      if (reader?.binary) {
        i = this.#binary(reader, chunk, i);
        continue;
      }
      if (control < i) control = nextLineControl(bytes, i);
      if (i < control) i = this.#channel.step(bytes, i, control);
      else if (eighthBit !== 'data' && bytes[i] === PARITY_ERROR) i += this.markError();
      else i = this.#takes(bytes[i]!) ? i + 1 : this.#channel.step(bytes, i, i + 1);
    }
    return i;
  }

  #binary(reader: Reader, chunk: Uint8Array, start: number): number {
    const mayEnquire = reader.binary === 'after-enquiry' && reader !== this.#begun && this.#enqAck.value;
    this.#begun = reader;
    const first = this.#eighthBit === 'data' ? chunk[start] : chunk[start]! & 0x7f;
    if (!mayEnquire || first !== Ascii.ENQ) return this.#channel.step(chunk, start, chunk.length);
    this.#services.acknowledge();
    return start + 1;
  }

  /** Acts on a line control, and says whether that is the end of it. */
  #takes(code: number): boolean {
    const { transmitter, bus, acknowledge } = this.#services;
    const passes = this.#modes.active.passes.has(code);
    switch (code) {
      case Ascii.ENQ:
        if (passes || !this.#enqAck.value) return false;
        acknowledge();
        return true;
      case Ascii.DC3:
        if (this.#transmitPacing.value === 'xon-xoff') transmitter.stopped = true;
        return !passes;
      case Ascii.DC1:
        // DC1 is XON only after an XOFF; otherwise it is the host's read trigger.
        if (transmitter.stopped) transmitter.resume();
        else bus.emit(ReadTrigger);
        return !passes;
      case ALL_ONES:
        return this.#options.padsWithFF && this.#stripNulDel.value;
      default:
        return !passes && this.#stripNulDel.value;
    }
  }
}
