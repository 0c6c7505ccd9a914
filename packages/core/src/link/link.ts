import { topic } from '../bus/bus.js';
import type { Cancel } from '../clock/clock.js';
import { token } from '../composition/token.js';
import type { Bytes } from '../text/bytes.js';
import type { LineState } from './port-rules.js';

/** A chunk from the host. The sender may reuse it afterwards. */
export const HostInput = topic<Uint8Array>('host-input');

/** A chunk for the host. */
export const HostOutput = topic<Uint8Array>('host-output');

/** The host sent DC1: it is ready to read. */
export const ReadTrigger = topic('read-trigger');
/** A character from the host had the wrong parity, or found the receive buffer full. */
export const ReceiveError = topic('receive-error');

/** A condition of the line that is not data. */
export interface LineSignal {
  readonly kind: 'break' | 'disconnect';
  readonly milliseconds: number;
}
export const LineSignal = topic<LineSignal>('line-signal');

/** The terminal's end of the line to the host. */
export interface Link {
  /** How many received bytes wait behind a hold. */
  readonly backlog: number;
  /** Only a half-duplex line has one. */
  readonly state?: LineState | undefined;
  /** Does nothing in local mode. After a `block` a half-duplex line turns round, as it does after a typed line. */
  send(data: Bytes, as?: 'block'): void;
  /** The same, and calls `onEnd` when no byte waits for XON or for a slow line. Cancelling drops those that do. */
  transmit(data: Bytes, onEnd: () => void): Cancel;
  /** Stops acting on the host's bytes, which wait in order, until it is cancelled or the terminal is reset. */
  hold(): Cancel;
  /**
   * A hold for something that only the host can end. What matches `urgent` is taken out of the waiting bytes and
   * acted on. If the bytes before it match `opaque`, it may be data of theirs, and ends the hold instead. So does a
   * full receive buffer.
   */
  holdAllBut(urgent: RegExp, opaque: RegExp): Cancel;
  /** Forgets the bytes that wait. */
  discardBacklog(): void;
}
export const Link = token<Link>('Link');
