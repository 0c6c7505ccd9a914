import type { Bus, Cancel, Keyboard, Link, Settings } from '@vecterm/core';
import { ESC } from '../commands/declare.js';
import { SetupOpened } from '../setup/setup-opened.js';
import { TransmitImmediate } from './edit-settings.js';

const REQUEST_TO_TRANSMIT = `${ESC}S`;
const TRANSMITTING = 'transmitting';

/** Sends a block, with the keyboard locked for as long as that takes. */
export class BlockSender {
  readonly #compose: () => string;
  readonly #link: Link;
  readonly #keyboard: Keyboard;
  readonly #settings: Settings;
  #abort: Cancel | undefined;

  constructor(compose: () => string, link: Link, keyboard: Keyboard, settings: Settings, bus: Bus) {
    this.#compose = compose;
    this.#link = link;
    this.#keyboard = keyboard;
    this.#settings = settings;
    bus.listen(SetupOpened, () => this.busy && this.#abort?.());
  }

  get busy(): boolean {
    return this.#keyboard.isLockedFor(TRANSMITTING);
  }

  /** The operator wants the block sent, which may need the host's consent. */
  request(): void {
    if (this.#settings.get(TransmitImmediate)) this.send();
    else this.#link.send(REQUEST_TO_TRANSMIT);
  }

  send(): void {
    if (this.busy) return;
    this.#keyboard.lock(TRANSMITTING);
    this.#abort = this.#link.transmit(this.#compose(), () => this.#keyboard.unlock(TRANSMITTING));
  }
}
