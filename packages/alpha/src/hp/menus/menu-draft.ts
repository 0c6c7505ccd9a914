import {
  checkValue,
  type Menu,
  type MenuVariant,
  type Setting,
  type Settings,
  type Value,
} from '@vecterm/core';
import { blocksOf, type Block, type SettingField } from './menu-contents.js';

export interface Change {
  readonly name: string;
  readonly before: Value;
  readonly after: Value;
  /** It needs a hard reset. */
  readonly resets: boolean;
}

/** The values that a configuration menu shows. They have no effect until they are activated. */
export class MenuDraft {
  showsSecrets = false;
  readonly #menu: Menu;
  readonly #menus: readonly Menu[];
  readonly #settings: Settings;
  /** The setting that says which variant is in use. */
  readonly #chooser: Setting | undefined;
  /** A setting that is not here shows its active value. */
  readonly #values = new Map<string, Value>();

  constructor(menu: Menu, menus: readonly Menu[], settings: Settings) {
    this.#menu = menu;
    this.#menus = menus;
    this.#settings = settings;
    this.#chooser = settings.declared.find(({ name }) => name === menu.variants?.setting);
  }

  get variant(): MenuVariant | undefined {
    const { variants } = this.#menu;
    return variants?.list.find(({ value }) => value === this.get(variants.setting)) ?? variants?.list[0];
  }

  get blocks(): Block[] {
    const isShown = ({ style }: SettingField): boolean => style !== 'secret' || this.showsSecrets;
    return blocksOf(this.#menu, this.variant?.rows ?? [], this.#menus, this.#settings.declared).map((block) =>
      block.map((row) => row.filter(isShown)),
    );
  }

  get fields(): SettingField[] {
    return this.blocks.flat(2);
  }

  get isValid(): boolean {
    return this.#menu.isValid?.((name) => this.get(name)) ?? true;
  }

  /** The fields that differ from the active values. */
  get changes(): Change[] {
    return this.fields
      .map(({ setting, resets = false }) => ({
        name: setting.name,
        before: this.#settings.get(setting),
        after: this.get(setting.name)!,
        resets,
      }))
      .filter(({ before, after }) => before !== after);
  }

  get(name: string): Value | undefined {
    const setting = this.#settings.declared.find((candidate) => candidate.name === name);
    return this.#values.get(name) ?? (setting && this.#settings.get(setting));
  }

  set(name: string, value: Value): void {
    this.#values.set(name, value);
  }

  blank(wanted: SettingField['style']): void {
    for (const { setting, style } of this.fields) if (style === wanted) this.set(setting.name, '');
  }

  /** A secret is never read back. The variant is loaded first, since it decides what the other fields are. */
  load(read: (setting: Setting) => Value): void {
    if (this.#chooser) this.set(this.#chooser.name, read(this.#chooser));
    for (const { setting, style } of this.fields)
      if (style !== 'secret') this.set(setting.name, read(setting));
  }

  loadActive(): void {
    this.load((setting) => this.#settings.get(setting));
  }

  loadDefaults(preset: Readonly<Record<string, Value>> = {}, variant = this.variant): void {
    const given = { ...variant?.defaults, ...preset };
    this.load((setting) =>
      setting === this.#chooser && variant
        ? variant.value
        : (given[setting.name] ?? this.#settings.defaultOf(setting)),
    );
  }

  /** The variant that is in use comes up with the active values, and any other with its defaults. */
  loadVariant(variant: MenuVariant): void {
    if (this.#chooser && this.#settings.get(this.#chooser) === variant.value) this.loadActive();
    else this.loadDefaults({}, variant);
  }

  /** Turns what was typed into values, and returns the first field for which that fails. */
  check(): SettingField | undefined {
    return this.fields.find(({ setting, accepts }) => {
      const checked = checkValue(setting.type, this.get(setting.name));
      if (checked.problem !== undefined) return true;
      this.set(setting.name, checked.value);
      return accepts?.(checked.value, (name) => this.get(name)) === false;
    });
  }

  /** Returns the settings that it has set. */
  activate(): Setting[] {
    const settings = [
      ...(this.#chooser ? [this.#chooser] : []),
      ...this.fields.map(({ setting }) => setting),
    ];
    for (const setting of settings) this.#settings.set(setting, this.get(setting.name)!);
    return settings;
  }
}
