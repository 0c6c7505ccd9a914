import {
  HardReset,
  ReceiveError,
  SoftReset,
  type Bus,
  type CapabilityBit,
  type StatusBit,
} from '@vecterm/core';

const BYTES_IN_A_REPLY = 7;
const [ERROR_BYTE, RECEIVE_ERROR] = [5, 1];

/** Puts the fourteen status bytes together from what a model always says and the bits of its plugins. */
export class TerminalStatus {
  readonly #fixed: string;
  readonly #bits: () => readonly StatusBit[];
  #hasReceiveError = false;

  constructor(fixed: string, bits: () => readonly StatusBit[], bus: Bus) {
    this.#fixed = fixed;
    this.#bits = bits;
    bus.listen(ReceiveError, () => (this.#hasReceiveError = true));
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => (this.#hasReceiveError = false));
  }

  get primary(): string {
    return this.#bytes().slice(0, BYTES_IN_A_REPLY);
  }

  get secondary(): string {
    return this.#bytes().slice(BYTES_IN_A_REPLY);
  }

  /** The primary status for the host, which is told of each receive error once. */
  takePrimary(): string {
    const { primary } = this;
    this.#hasReceiveError = false;
    return primary;
  }

  #bytes(): string {
    const codes = [...this.#fixed].map((character) => character.charCodeAt(0));
    for (const { byte, bit, isSet } of this.#bits()) if (isSet()) codes[byte]! |= bit;
    if (this.#hasReceiveError) codes[ERROR_BYTE]! |= RECEIVE_ERROR;
    return String.fromCharCode(...codes);
  }
}

/** A length byte, and then five bits in each byte. */
export function capabilityReply(
  request: number,
  fixed: readonly number[],
  bits: readonly CapabilityBit[],
): string {
  const bytes = fixed.map((value, i) =>
    bits.reduce(
      (sum, added) => (added.request === request && added.byte === i + 1 ? sum | added.bit : sum),
      value,
    ),
  );
  return String.fromCharCode(0x40 + bytes.length, ...bytes.map((value) => 0x20 | value));
}
