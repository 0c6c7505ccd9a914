import type { Bus } from '../bus/bus.js';
import { HardReset, SoftReset } from '../bus/topics.js';
import type { Keyboard } from '../keyboard/keyboard.js';
import type { Settings } from '../settings/settings.js';
import { toByteString } from '../text/bytes.js';
import { Remote } from './link-settings.js';
import { ReadTrigger, type Link } from './link.js';
import {
  Reply,
  TRANSFER_KINDS,
  type Transfer,
  type TransferKind,
  type TransferRules,
  type Transfers,
} from './transfer.js';

export interface QueueOptions {
  /**
   * How the host's requests wait. `queued`: by priority, and each needs a DC1 that comes after it. `latest`, as on
   * the 264x: an earlier DC1 will do, one status request replaces another, and the keyboard is locked meanwhile.
   */
  readonly requests: 'queued' | 'latest';
}

interface Pending {
  readonly transfer: Transfer;
  /** The DC2 of its handshake has yet to be sent. */
  owesDc2: boolean;
  /** It has been sent. */
  isAnnounced: boolean;
}

const DC2 = '\x12';
const AWAITING_TRIGGER = 'awaiting-trigger';
const NO_RULES: TransferRules = { handshake: () => 'none', terminator: () => '\r', afterDc2: () => '' };
const KEYS: readonly TransferKind[] = ['enter', 'function-key'];
const STATUS: readonly TransferKind[] = ['primary-status', 'secondary-status', 'device-status'];

/** Sends one transfer for each handshake, the most urgent first. */
export class TransferQueue implements Transfers {
  readonly #latestOnly: boolean;
  readonly #link: Link;
  readonly #rules: TransferRules;
  readonly #keyboard: Keyboard;
  readonly #pending = new Map<TransferKind, Pending>();
  /** A DC1 has come and not been used. The terminal starts as if one had. */
  #triggered = true;

  constructor(
    options: QueueOptions,
    link: Link,
    rules: TransferRules | undefined,
    keyboard: Keyboard,
    settings: Settings,
    bus: Bus,
  ) {
    this.#latestOnly = options.requests === 'latest';
    this.#link = link;
    this.#rules = rules ?? NO_RULES;
    this.#keyboard = keyboard;
    bus.listen(Reply, (transfer) => this.#request(transfer));
    bus.listen(ReadTrigger, () => this.#trigger());
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => this.#reset());
    if (this.#latestOnly) settings.watch(Remote, (isRemote) => isRemote && this.#trigger());
  }

  isPending(kind: TransferKind): boolean {
    return this.#pending.has(kind);
  }

  cancel(kind: TransferKind): void {
    this.#pending.delete(kind);
    if (this.#pending.size === 0) this.#keyboard.unlock(AWAITING_TRIGGER);
  }

  #request(transfer: Transfer): void {
    const { kind, handshake = this.#rules.handshake(kind), keepsTrigger = KEYS.includes(kind) } = transfer;
    if (!keepsTrigger && !this.#latestOnly) this.#triggered = false;
    if (this.#latestOnly && STATUS.includes(kind)) STATUS.forEach((other) => this.cancel(other));
    if (handshake === 'none') return this.#send(transfer);
    this.#pending.set(kind, { transfer, owesDc2: handshake === 'dc2', isAnnounced: false });
    if (this.#latestOnly) this.#keyboard.lock(AWAITING_TRIGGER);
    if (this.#triggered) this.#trigger();
  }

  /** A DC2 comes before all else, but only once: a host may sense the cursor before it takes the announced block. */
  #trigger(): void {
    if (this.#pending.size === 0) {
      this.#triggered = true;
      return;
    }
    const waiting = TRANSFER_KINDS.flatMap((kind) => this.#pending.get(kind) ?? []);
    const unannounced = waiting.some(({ isAnnounced }) => isAnnounced)
      ? undefined
      : waiting.find(({ owesDc2 }) => owesDc2);
    const next = unannounced ?? waiting[0]!;
    this.#triggered = false;
    if (next.owesDc2) {
      next.owesDc2 = false;
      next.isAnnounced = true;
      this.#link.send(DC2 + this.#rules.afterDc2(), 'block');
    } else {
      this.#send(next.transfer);
    }
  }

  #send({ kind, data, terminator = this.#rules.terminator(), onSent }: Transfer): void {
    this.cancel(kind);
    const block = typeof data === 'function' ? data() : data;
    this.#link.send((typeof block === 'string' ? block : toByteString(block)) + terminator, 'block');
    onSent?.();
  }

  #reset(): void {
    for (const kind of TRANSFER_KINDS) this.cancel(kind);
    this.#triggered = true;
  }
}
