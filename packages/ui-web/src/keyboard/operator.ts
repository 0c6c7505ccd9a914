import type { Terminal } from '@vecterm/core';
import { CLICK, sound } from '../display/sounds.js';
import type { Scrollback } from '../pointer/scrollback.js';
import { isInBlockMode, isOn, keysOf } from '../terminal-queries.js';
import type { Paster } from './paster.js';

export interface KeyOptions {
  /** In block mode Return sends the form, as ENTER does. */
  readonly returnIsEnter: boolean;
  readonly keyClick: boolean;
}

/** Every key on its way to the terminal, whether from the keyboard, the panel or a label. */
export class Operator {
  readonly keys: ReadonlyMap<string, string>;
  /** Held down on the panel for the next key. It is how Ctrl+W and the like get past the browser. */
  readonly sticky = { ctrl: false, shift: false };
  readonly #terminal: Terminal;
  readonly #options: KeyOptions;
  readonly #paster: Paster;
  readonly #scrollback: Scrollback;
  readonly #changed: () => void;

  constructor(
    terminal: Terminal,
    options: KeyOptions,
    paster: Paster,
    scrollback: Scrollback,
    changed: () => void,
  ) {
    this.keys = keysOf(terminal);
    this.#terminal = terminal;
    this.#options = options;
    this.#paster = paster;
    this.#scrollback = scrollback;
    this.#changed = changed;
  }

  /** A key that is held down is pressed again and again. */
  get repeats(): boolean {
    return isOn(this.#terminal, 'keyboard.autoRepeat', true);
  }

  toggle(modifier: 'ctrl' | 'shift'): void {
    this.sticky[modifier] = !this.sticky[modifier];
    this.#changed();
  }

  press(key: string): void {
    const sendsForm =
      key === 'Return' &&
      this.#options.returnIsEnter &&
      isInBlockMode(this.#terminal) &&
      !this.#terminal.keyboardLocked;
    // Keys that move about mean that the user is working where the wheel has rolled to.
    if (key === 'Return' || key.length === 1 || /^Ctrl\+.$/.test(key)) this.#scrollback.comeBack();
    else this.#scrollback.stay();
    this.#paster.cancel();
    if (this.#options.keyClick && !this.#terminal.keyboardLocked && isOn(this.#terminal, 'keyboard.click'))
      sound(CLICK);

    const modifiers = `${this.sticky.ctrl ? 'Ctrl+' : ''}${this.sticky.shift ? 'Shift+' : ''}`;
    this.sticky.ctrl = this.sticky.shift = false;
    this.#terminal.press(
      modifiers + (sendsForm ? (this.keys.has('Shift+KeypadEnter') ? 'Shift+KeypadEnter' : 'Enter') : key),
    );
    this.#changed();
  }

  type(text: string): void {
    for (const character of text.normalize('NFC')) this.press(character === '\n' ? 'Return' : character);
  }
}
