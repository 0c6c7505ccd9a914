import {
  Ascii,
  type CursorReads,
  type GraphicsCursor,
  type Interpreter,
  type Locator,
  type Modes,
  type Reader,
} from '@vecterm/core';
import { coordinates, digits } from './reply-fields.js';
import type { StatusReplies } from './status-replies.js';

/** The overlay in which a typed character answers `ESC * s 4 ^`. */
export const AWAITING_KEY = 'graphics-cursor-read';

const PICK_CODE = 128;

/** Reads the graphics cursor for the host: at once, or when the operator says so. */
export class CursorRead implements CursorReads {
  /** The host has sent DC1 since it asked. */
  triggered = false;
  readonly #controlsAnswer: boolean;
  readonly #cursor: GraphicsCursor;
  readonly #replies: StatusReplies;
  readonly #modes: Modes;
  readonly #interpreter: Interpreter;
  readonly #locators: () => readonly Locator[];
  #watch: EscapeWatch | undefined;

  constructor(
    controlsAnswer: boolean,
    cursor: GraphicsCursor,
    replies: StatusReplies,
    modes: Modes,
    interpreter: Interpreter,
    locators: () => readonly Locator[],
  ) {
    this.#controlsAnswer = controlsAnswer;
    this.#cursor = cursor;
    this.#replies = replies;
    this.#modes = modes;
    this.#interpreter = interpreter;
    this.#locators = locators;
  }

  get hasLocator(): boolean {
    return this.#locators().some((locator) => locator.attached);
  }

  report(code?: number): string {
    const reshaped = this.#locators().map((locator) => locator.report?.(this.#cursor, code));
    const key = code === undefined ? '' : `,${digits(code, 3)}`;
    return reshaped.find((report) => report !== undefined) ?? coordinates(this.#cursor) + key;
  }

  wait(until: 'key-or-pick' | 'pick'): void {
    this.cancel();
    this.triggered = false;
    this.#cursor.show(true);
    if (until === 'key-or-pick') this.#modes.enter(AWAITING_KEY);
    this.#watch = new EscapeWatch(this.#interpreter, () => this.cancel());
    this.#interpreter.host.capture(this.#watch);
  }

  /** A character that does not answer is dropped, since the host would take it for the answer. */
  type(code: number): void {
    const isPrintable = code >= Ascii.SP && code < Ascii.DEL;
    if (this.#controlsAnswer ? code <= Ascii.DEL : isPrintable) this.#answer(code);
  }

  pick(): boolean {
    return this.#answer(PICK_CODE);
  }

  cancel(): void {
    if (this.#watch) this.#watch.done = true;
    this.#watch = undefined;
    this.#modes.leave(AWAITING_KEY);
  }

  #answer(code: number): boolean {
    if (!this.#watch) return false;
    this.cancel();
    this.#replies.send(this.report(code), this.triggered);
    return true;
  }
}

/** Lets the host's text through while a read waits, and calls it off at the first escape sequence. */
class EscapeWatch implements Reader {
  done = false;
  readonly #interpreter: Interpreter;
  readonly #onEscape: () => void;

  constructor(interpreter: Interpreter, onEscape: () => void) {
    this.#interpreter = interpreter;
    this.#onEscape = onEscape;
  }

  read(bytes: Uint8Array, start: number, end: number): number {
    const run = bytes.subarray(start, end);
    const escape = run.indexOf(Ascii.ESC);
    const text = escape < 0 ? run : run.subarray(0, escape);
    this.#interpreter.run(text, 'user-key');
    if (escape >= 0) this.#onEscape();
    return start + text.length;
  }
}
