import {
  Notice,
  TOP_LABELS,
  USER_LABELS,
  type Bus,
  type ConfigurationLock,
  type Labels,
  type Modes,
  type SystemKeys,
} from '@vecterm/core';
import type { Cell } from '../text/cells.js';
import type { LabelCatalog } from './label-catalog.js';
import type { KeyActions } from './label-tree.js';

export const MODE_LABELS = 'modes';

/** The overlay that is on while the host's message takes the place of the labels. */
export const LABEL_MESSAGE = 'label-message';

export interface BoardOptions {
  /** The set at power-on, and whether it is on the screen. */
  readonly initial: { readonly set: string; readonly visible: boolean };
  /** What f1 to f8 are after `ESC & j @`. */
  readonly whenRemoved: 'user-keys' | 'dead';
  /** The message for a key that the host has locked. */
  readonly refusal: string;
  /** `ESC & j S` also locks what the configuration lock does. */
  readonly lockCoversConfiguration?: boolean;
}

/** Which labels are up, and so what f1 to f8 do. */
export class LabelBoard implements Labels {
  /** The host has locked the keys that change the labels. */
  isLocked = false;
  /** The Menu key has hidden the labels, and the status line with them. */
  isBlanked = false;
  message: readonly Cell[] | undefined;
  readonly #options: BoardOptions;
  readonly #catalog: LabelCatalog;
  readonly #modes: Modes;
  readonly #bus: Bus;
  #set: string;
  #isShown: boolean;
  #areKeysDead = false;
  #lastSystemSet: string;
  /** A menu has the keys, whatever the host does to the labels meanwhile. */
  #loan: { set: string; readonly actions: KeyActions } | undefined;

  constructor(options: BoardOptions, catalog: LabelCatalog, modes: Modes, bus: Bus) {
    this.#options = options;
    this.#catalog = catalog;
    this.#modes = modes;
    this.#bus = bus;
    this.#set = this.#lastSystemSet = options.initial.set;
    this.#isShown = options.initial.visible;
  }

  get current(): string {
    return this.#loan?.set ?? this.#set;
  }

  get visible(): boolean {
    return this.isLent || (this.#isShown && !this.isBlanked && !this.message);
  }

  get hasSystemKeys(): boolean {
    return this.#catalog.isInTree(TOP_LABELS);
  }

  get isLent(): boolean {
    return this.#loan !== undefined;
  }

  get keys(): SystemKeys {
    return this.#catalog.keysOf(this.current, this.#loan?.actions ?? {});
  }

  reset(): void {
    const { set, visible } = this.#options.initial;
    this.#loan = undefined;
    this.show(set);
    this.#lastSystemSet = set;
    this.#isShown = visible;
    this.isLocked = false;
  }

  show(set = this.#set): void {
    if (this.#catalog.has(set)) this.#set = set;
    if (this.#set !== USER_LABELS) this.#lastSystemSet = this.#set;
    this.#isShown = true;
    this.isBlanked = this.#areKeysDead = false;
    this.setMessage(undefined);
  }

  /** From the user keys, the first press of the 239x's System key goes back to the labels that were up before. */
  showSystem(resumes: boolean): void {
    this.show(resumes && this.#set === USER_LABELS ? this.#lastSystemSet : TOP_LABELS);
  }

  hide(): void {
    this.show(this.#options.whenRemoved === 'dead' ? this.#set : USER_LABELS);
    this.#isShown = false;
    this.#areKeysDead = this.#options.whenRemoved === 'dead';
  }

  toggle(): void {
    if (this.visible) this.isBlanked = true;
    else this.show();
  }

  setMessage(message: readonly Cell[] | undefined): void {
    this.message = message;
    this.#modes.turn(LABEL_MESSAGE, message !== undefined);
  }

  lend(set: string, actions: KeyActions): void {
    this.#loan = { set, actions };
  }

  takeBack(): void {
    this.#loan = undefined;
  }

  /** `number` counts from 1. */
  press(number: number): void {
    const key = this.#areKeysDead && !this.isLent ? undefined : this.keys[number - 1];
    key?.press?.();
    if (key?.opens === undefined) return;
    if (this.#loan) this.#loan.set = key.opens;
    else this.show(key.opens);
  }

  unlessLocked(act: () => void): void {
    this.#unless(this.isLocked, act);
  }

  /** For the menus, and the keys that change what they set. */
  unlessConfigurationLocked(lock: ConfigurationLock | undefined, act: () => void): void {
    this.#unless(lock?.isOn || (this.isLocked && this.#options.lockCoversConfiguration), act);
  }

  /** Runs `act`, or else tells the operator that it is locked. */
  #unless(isLocked: boolean | undefined, act: () => void): void {
    if (isLocked) this.#bus.emit(Notice, { kind: 'error', text: this.#options.refusal });
    else act();
  }
}
