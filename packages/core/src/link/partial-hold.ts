import type { Cancel } from '../clock/clock.js';
import { toByteString } from '../text/bytes.js';
import { withoutParity } from './parity.js';
import type { ReceiveBuffer } from './receive-buffer.js';

/** A hold that lets what matches `urgent` overtake the bytes before it, unless those match `opaque`. */
export interface PartialHold {
  readonly urgent: RegExp;
  readonly opaque: RegExp;
  readonly release: Cancel;
}

/**
 * Takes the first urgent bytes out of what a buffer of `capacity` would hold. The hold is `over` if they may not
 * overtake, or if there is no room for any to come.
 */
export function takeUrgent(
  { urgent, opaque }: PartialHold,
  buffer: ReceiveBuffer,
  capacity: number,
  eightBits: boolean,
): Uint8Array | 'over' | undefined {
  const ahead = buffer.take(capacity + 1);
  const isFull = ahead.length > capacity || buffer.beginsWithError;
  const text = toByteString(eightBits ? ahead : withoutParity(ahead, 'none'));
  const match = urgent.exec(text);
  if (!match || opaque.test(text.slice(0, match.index))) {
    buffer.putBack(ahead);
    return match || isFull ? 'over' : undefined;
  }
  const end = match.index + match[0].length;
  buffer.putBack(ahead.subarray(end));
  buffer.putBack(ahead.subarray(0, match.index));
  return ahead.subarray(match.index, end);
}
