import { TOP_LABELS, USER_LABELS, type Modes, type Settings, type UserKeyMenu } from '@vecterm/core';
import type { LabelBoard } from '../labels/label-board.js';
import type { KeyAction, KeyActions } from '../labels/label-tree.js';
import type { MenuScreen } from '../menus/menu-screen.js';
import type { MarkKeys } from '../system-keys/layout-keys.js';
import { asByte } from '../text/as-byte.js';
import { lineEnding } from '../transfers/handshakes.js';
import type { KeyTransfers } from '../transfers/key-transfers.js';
import { BlockTerminator, isBlockPage } from '../transfers/transfer-settings.js';
import { definitionSheet, ROWS_PER_KEY, type SheetOptions } from './definition-sheet.js';
import { encodeDefinition, isUpperKey, type KeyDefinition } from './key-definition.js';
import { saveDefinitions } from './saved-keys.js';
import type { UserKeys } from './user-keys.js';

export const KEY_MENU = 'key-menu';

/** On while a sequence, and not a key, has put the menu up. The host's cursor commands are then for the menu. */
export const DRIVEN_KEY_MENU = 'key-menu-driven';

export interface KeyMenuOptions extends SheetOptions {
  /** The sequence that removes the menu also shows the user keys. */
  readonly endsInUserKeys: boolean;
  /** A soft reset removes the menu too. */
  readonly endsAtSoftReset: boolean;
}

interface Services {
  readonly keys: UserKeys;
  readonly screen: MenuScreen;
  readonly board: LabelBoard;
  readonly marks: MarkKeys | undefined;
  readonly transfers: KeyTransfers;
  readonly modes: Modes;
  readonly settings: Settings;
}

/** The user key menu, with a second page for the keys from f9 on where there are such keys. */
export class DefinitionMenu implements UserKeyMenu {
  readonly #options: KeyMenuOptions;
  readonly #services: Services;
  #showsUpperKeys = false;

  constructor(options: KeyMenuOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  get sequences(): string[] | undefined {
    const { keys, modes } = this.#services;
    return modes.isActive(KEY_MENU)
      ? this.#numbers.map((number) => encodeDefinition(number, keys.get(number)))
      : undefined;
  }

  open(isDriven: boolean): void {
    this.#show(false, isDriven);
  }

  remove(): void {
    const { screen, board } = this.#services;
    screen.close();
    if (this.#options.endsInUserKeys) board.show(USER_LABELS);
  }

  turnPage(toUpperKeys = !this.#showsUpperKeys): void {
    if (this.#hasUpperKeys) this.#show(toUpperKeys, this.#services.modes.isActive(DRIVEN_KEY_MENU));
  }

  /** The definition at the cursor, or in block page mode all from there on. */
  send(kind: 'enter' | 'send-display'): void {
    const { keys, screen, transfers, settings } = this.#services;
    const data = (): string => {
      const first = Math.floor(screen.form.row / ROWS_PER_KEY);
      const isPage = isBlockPage(settings);
      const sent = this.#numbers.slice(first, isPage ? undefined : first + 1);
      const lines = sent.map((number) => encodeDefinition(number, keys.get(number)));
      const terminator = asByte(settings.get(BlockTerminator));
      screen.form.moveTo({ row: (first + sent.length) * ROWS_PER_KEY, column: 0 });
      return isPage ? [...lines, terminator].join('\r\n') : (lines[0] ?? terminator) + lineEnding(settings);
    };
    transfers.request({ kind, data, terminator: '' });
  }

  get #hasUpperKeys(): boolean {
    return this.#services.keys.numbers.some(isUpperKey);
  }

  get #numbers(): number[] {
    return this.#services.keys.numbers.filter((number) => isUpperKey(number) === this.#showsUpperKeys);
  }

  #show(upperKeys: boolean, isDriven: boolean): void {
    const { keys, screen, modes } = this.#services;
    this.#showsUpperKeys = upperKeys;
    screen.open({
      sheet: definitionSheet(keys, this.#numbers, this.#options),
      labels: 'user key menu',
      actions: this.#actions(),
      leave: () => [KEY_MENU, DRIVEN_KEY_MENU].forEach((mode) => modes.leave(mode)),
    });
    modes.enter(KEY_MENU);
    modes.turn(DRIVEN_KEY_MENU, isDriven);
  }

  #actions(): KeyActions {
    const { keys, screen, marks } = this.#services;
    const loading = (read: (number: number) => KeyDefinition): KeyAction => ({
      press: () => this.#numbers.forEach((number) => keys.define(number, read(number))),
    });
    const label = this.#showsUpperKeys ? 'define\nf1-f8' : `define\nf9-f${keys.numbers.at(-1)}`;
    return {
      ...marks?.actions((...sequences) => screen.form.mark(sequences)),
      'DEFAULT VALUES': loading((number) => keys.defaultDefinition(number)),
      ...(this.#hasUpperKeys && { 'other keys': { label, press: () => this.turnPage() } }),
      ...(this.#showsUpperKeys &&
        keys.saved.length > 0 && {
          'SAVE CONFIG': { press: () => this.#save() },
          'POWER ON VALUES': loading((number) => keys.powerOnDefinition(number)),
        }),
    };
  }

  #save(): void {
    const { keys, screen, board, settings } = this.#services;
    if (!saveDefinitions(new Map(keys.saved.map((number) => [number, keys.get(number)])), settings))
      return screen.complain('Softkey definitions too long to save');
    screen.close();
    board.show(TOP_LABELS);
  }
}
