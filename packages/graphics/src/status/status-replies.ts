import { EchoSuppression, Reply, type Bus, type Interpreter, type Transfers } from '@vecterm/core';

/** Sends graphics status blocks, of which only the latest waits for the host. Its echo is not shown. */
export class StatusReplies {
  readonly #bus: Bus;
  readonly #interpreter: Interpreter;
  readonly #transfers: Transfers;
  #latest: 'graphics-status' | 'identity' = 'graphics-status';

  constructor(bus: Bus, interpreter: Interpreter, transfers: Transfers) {
    this.#bus = bus;
    this.#interpreter = interpreter;
    this.#transfers = transfers;
  }

  get isPending(): boolean {
    return this.#transfers.isPending(this.#latest);
  }

  send(data: string | (() => string), keepsTrigger = false, then?: () => void): void {
    const onSent = (): void => {
      this.#interpreter.host.capture(new EchoSuppression());
      then?.();
    };
    this.cancel();
    this.#bus.emit(Reply, { kind: 'graphics-status', data, keepsTrigger, onSent });
  }

  /** Sends one block for each handshake. Without handshakes they go in a loop, as there may be thousands. */
  sendEach(blocks: readonly string[], first = 0): void {
    for (let i = first; i < blocks.length; i++) {
      let waits = false;
      this.send(blocks[i]!, false, () => waits && this.sendEach(blocks, i + 1));
      waits = this.isPending;
      if (waits) return;
    }
  }

  /** The terminal's identity is not known here, so this asks for it as a host would. */
  sendIdentity(): void {
    this.cancel();
    this.#latest = 'identity';
    this.#interpreter.run('\x1b*s^', 'user-key');
  }

  cancel(): void {
    this.#transfers.cancel(this.#latest);
    this.#latest = 'graphics-status';
  }
}
