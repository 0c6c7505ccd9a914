import { topic } from '../bus/bus.js';
import { token } from '../composition/token.js';
import type { Bytes } from '../text/bytes.js';

/** In order of priority (2393A reference manual, "Data Transfer Priority"). */
export const TRANSFER_KINDS = [
  'primary-status',
  'secondary-status',
  'device-status',
  'cursor-sense',
  'function-key',
  'enter',
  'send-display',
  'device-read',
  'counted-data',
  'completion',
  'graphics-status',
  'identity',
] as const;
export type TransferKind = (typeof TRANSFER_KINDS)[number];

/** `dc1`: wait for the host's DC1. `dc2`: answer that with DC2, and wait for another DC1. */
export type Handshake = 'none' | 'dc1' | 'dc2';

/** A block for the host, to be sent when its handshake allows. It replaces a waiting one of the same kind. */
export interface Transfer {
  readonly kind: TransferKind;
  /** A function is called at the moment of sending. */
  readonly data: Bytes | (() => Bytes);
  /** In place of the one that the rules give for its kind. */
  readonly handshake?: Handshake;
  /** In place of the terminator that the rules give. */
  readonly terminator?: string;
  /** A DC1 that came before the request counts. By default that holds for keys alone. */
  readonly keepsTrigger?: boolean;
  readonly onSent?: () => void;
}
export const Reply = topic<Transfer>('reply');

/** How a model's straps and modes shape its transfers. Without rules, replies go at once and end in CR. */
export interface TransferRules {
  handshake(kind: TransferKind): Handshake;
  terminator(): string;
  /** What follows the DC2 of a handshake. */
  afterDc2(): string;
}
export const TransferRules = token<TransferRules>('TransferRules');

export interface Transfers {
  isPending(kind: TransferKind): boolean;
  cancel(kind: TransferKind): void;
}
export const Transfers = token<Transfers>('Transfers');
