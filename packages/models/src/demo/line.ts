import { toBytes, type Bytes, type Cancel, type Clock } from '@vecterm/core';

/** More than any form here sends. */
const MAX_UNREAD = 4096;

/** The demo's end of the line: all that it knows of the terminal is the bytes that come back. */
export class Line {
  readonly #send: (bytes: Uint8Array) => void;
  readonly #clock: Clock;
  #unread = '';
  #wake: (() => void) | undefined;
  #cancelTimer: Cancel | undefined;
  #isOpen = true;

  constructor(send: (bytes: Uint8Array) => void, clock: Clock) {
    this.#send = send;
    this.#clock = clock;
  }

  write(...parts: readonly Bytes[]): void {
    for (const part of parts) if (this.#isOpen) this.#send(toBytes(part));
  }

  receive(text: string): void {
    this.#unread = (this.#unread + text).slice(-MAX_UNREAD);
    this.#wake?.();
  }

  /** The next character, or `''` if none comes in time. Once the line is closed it never answers. */
  async read(milliseconds?: number): Promise<string> {
    if (this.#unread === '' || !this.#isOpen) {
      await new Promise<void>((resolve) => {
        if (!this.#isOpen) return;
        this.#wake = resolve;
        if (milliseconds !== undefined) this.#cancelTimer = this.#clock.after(milliseconds, resolve);
      });
      this.#stopWaiting();
    }
    const character = this.#unread.slice(0, 1);
    this.#unread = this.#unread.slice(1);
    return character;
  }

  /** Up to a terminator, which is left out. */
  async readUntil(terminator: string): Promise<string> {
    let text = '';
    for (let character; (character = await this.read()) !== terminator;)
      text = (text + character).slice(-MAX_UNREAD);
    return text;
  }

  /** Waits for a key, and drops the rest of what it sends. */
  async readKey(): Promise<void> {
    await this.read();
    this.#unread = '';
  }

  close(): void {
    this.#isOpen = false;
    this.#stopWaiting();
  }

  #stopWaiting(): void {
    this.#cancelTimer?.();
    this.#wake = this.#cancelTimer = undefined;
  }
}
