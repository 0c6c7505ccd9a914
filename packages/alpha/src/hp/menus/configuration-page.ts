import { HardReset, TOP_LABELS, topic, type Bus, type Menu, type Settings, type Value } from '@vecterm/core';
import type { RequestQueue } from '../configuration/request-queue.js';
import type { LabelBoard } from '../labels/label-board.js';
import type { KeyAction, KeyActions } from '../labels/label-tree.js';
import type { SettingField } from './menu-contents.js';
import { MenuDraft, type Change } from './menu-draft.js';
import { layOut, type Entry } from './menu-layout.js';
import type { MenuPage, MenuScreen } from './menu-screen.js';
import { controlsFor, type Spelling } from './setting-controls.js';
import type { Control, Sheet } from './sheet.js';

export const CONFIG_KEYS = 'config keys';

/** SAVE CONFIG has made these changes. */
export const MenuSaved = topic<readonly Change[]>('menu-saved');

export interface PageOptions {
  readonly spelling: Spelling;
  readonly messages: {
    readonly outOfRange: string;
    readonly invalid: string;
    /** For a store that cannot be read. */
    readonly defaultsUsed: string;
  };
}

interface Services {
  readonly menus: readonly Menu[];
  readonly screen: MenuScreen;
  readonly board: LabelBoard;
  readonly requests: RequestQueue | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
}

/** One visit to a configuration menu. */
export class ConfigurationPage implements MenuPage {
  readonly labels: string;
  readonly #menu: Menu;
  readonly #options: PageOptions;
  readonly #services: Services;
  readonly #draft: MenuDraft;
  /** By the name of its setting. */
  readonly #controls = new Map<string, Control>();

  constructor(menu: Menu, options: PageOptions, services: Services) {
    this.labels = menu.labels ?? 'config menu';
    this.#menu = menu;
    this.#options = options;
    this.#services = services;
    this.#draft = new MenuDraft(menu, services.menus, services.settings);
  }

  get sheet(): Sheet {
    const blocks = this.#draft.blocks.map((block) =>
      block.map((row) => row.map((field) => this.#entry(field))),
    );
    return layOut(this.#draft.variant?.title ?? this.#menu.title, blocks);
  }

  get actions(): KeyActions {
    const draft = this.#draft;
    const { presets = [], variants: { list = [] } = {} } = this.#menu;
    const numbered = <T extends { label?: string }>(
      name: string,
      items: readonly T[],
      load: (item: T) => void,
    ): KeyActions =>
      Object.fromEntries(
        items.map((item, i) => [
          `${name} ${i + 1}`,
          { ...this.#loading(() => load(item)), label: item.label ?? '', opens: this.labels },
        ]),
      );
    const nextVariant = (): void =>
      draft.loadVariant(list[(list.indexOf(draft.variant!) + 1) % list.length]!);
    return {
      'SAVE CONFIG': { press: () => this.#activate(true) },
      'TEMP SAVE': { press: () => this.#activate(false) },
      'ACTIVE VALUES': this.#loading(() => draft.loadActive()),
      'DEFAULT VALUES': this.#loading(() => draft.loadDefaults()),
      'POWER ON VALUES': this.#loading(() => this.#loadSaved()),
      ...numbered('PRESET', presets, ({ values }) => draft.loadDefaults(values)),
      ...numbered('VARIANT', list, (variant) => draft.loadVariant(variant)),
      'NEXT CONFIG': list.length > 0 ? this.#loading(nextVariant) : undefined,
      REVEAL: { press: () => this.#reveal() },
      'CLEAR RULER': { press: () => draft.blank('ruler') },
      [CONFIG_KEYS]: { press: () => this.#services.screen.close(), opens: CONFIG_KEYS },
    };
  }

  leave(): void {
    this.#services.requests?.release();
  }

  #entry(field: SettingField): Entry {
    const { name } = field.setting;
    const value = {
      get: () => this.#draft.get(name)!,
      set: (entered: Value) => this.#draft.set(name, entered),
    };
    const controls = controlsFor(field, value, this.#options.spelling);
    this.#controls.set(name, controls[0]!);
    return { caption: field.caption, controls };
  }

  #focus(field: SettingField | undefined): void {
    if (field) this.#services.screen.form.focus(this.#controls.get(field.setting.name)!);
  }

  /** The values that a key loads may be those of another variant, which has other fields. */
  #loading(load: () => void): KeyAction {
    return {
      press: () => {
        const { variant } = this.#draft;
        load();
        if (this.#draft.variant !== variant) this.#services.screen.form.show(this.sheet);
      },
    };
  }

  #loadSaved(): void {
    const { screen, settings } = this.#services;
    this.#draft.load((setting) => settings.powerOnValueOf(setting));
    if (settings.storeProblem) screen.complain(this.#options.messages.defaultsUsed);
  }

  #reveal(): void {
    this.#draft.showsSecrets = !this.#draft.showsSecrets;
    this.#draft.blank('secret');
    this.#services.screen.form.show(this.sheet);
    this.#focus(this.#draft.fields.find(({ style }) => style === 'secret'));
  }

  #activate(saves: boolean): void {
    const { screen, board, settings, bus } = this.#services;
    const { outOfRange, invalid } = this.#options.messages;
    const faulty = this.#draft.check();
    this.#focus(faulty);
    if (faulty || !this.#draft.isValid) return screen.complain(faulty ? outOfRange : invalid);
    const { changes } = this.#draft;
    const activated = this.#draft.activate();
    if (saves) {
      settings.save(activated);
      bus.emit(MenuSaved, changes);
    }
    screen.close();
    board.show(TOP_LABELS);
    if (saves && changes.some(({ resets }) => resets)) bus.emit(HardReset);
  }
}
