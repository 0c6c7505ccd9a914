import type { ParityChoice } from '../line/serial-settings.js';

/** Stands for a character with the wrong parity, among codes of seven bits. */
export const PARITY_ERROR = 0xff;

function hasParity(byte: number, parity: ParityChoice): boolean {
  if (parity === 'zeros' || parity === 'ones') return byte >= 0x80 === (parity === 'ones');
  let isOdd = false;
  for (let bits = byte; bits !== 0; bits &= bits - 1) isOdd = !isOdd;
  return isOdd === (parity === 'odd');
}

/** A code of seven bits as it goes over a line of that parity. */
export function withParity(code: number, parity: ParityChoice): number {
  return parity === 'none' || hasParity(code, parity) ? code : code | 0x80;
}

/** Drops the eighth bit of each byte, after checking it unless the parity is `none`. */
export function withoutParity(bytes: Uint8Array, checked: ParityChoice): Uint8Array {
  const stripped = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) stripped[i] = bytes[i]! & 0x7f;
  if (checked === 'none') return stripped;
  for (let i = 0; i < bytes.length; i++) if (!hasParity(bytes[i]!, checked)) stripped[i] = PARITY_ERROR;
  return stripped;
}
