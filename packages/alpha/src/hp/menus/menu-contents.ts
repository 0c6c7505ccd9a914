/* Which settings each configuration menu shows. */
import type { Menu, MenuField, MenuRows, Setting } from '@vecterm/core';
import { KEY_COUNT } from '../labels/label-catalog.js';
import { inRowsOf } from './menu-layout.js';

export interface SettingField extends Omit<MenuField, 'setting'> {
  readonly setting: Setting;
  readonly caption: string;
}

/** Rows of fields between two gaps. */
export type Block = readonly (readonly SettingField[])[];

const FIELDS_IN_AN_ADDED_ROW = 3;

const described = (field: string | MenuField): MenuField =>
  typeof field === 'string' ? { setting: field } : field;

function allRows(menu: Menu): MenuRows {
  return [...(menu.rows ?? []), ...(menu.variants?.list.flatMap(({ rows = [] }) => rows) ?? [])];
}

/** The settings that name a menu and that no menu's rows mention. */
function strays(menus: readonly Menu[], declared: readonly Setting[]): Setting[] {
  const placed = new Set(
    menus.flatMap(allRows).flatMap((row) => row.map((field) => described(field).setting)),
  );
  return declared.filter(({ name, menu }) => menu && !placed.has(name));
}

/** A menu's own rows, then those of its variant, then the settings that have added themselves. */
export function blocksOf(
  menu: Menu,
  variantRows: MenuRows,
  menus: readonly Menu[],
  declared: readonly Setting[],
): Block[] {
  const added = strays(menus, declared).flatMap(({ name, menu: own }) =>
    own?.name === menu.name ? [name] : [],
  );
  const blocks: SettingField[][][] = [[]];
  for (const row of [...(menu.rows ?? []), ...variantRows, [], ...inRowsOf(FIELDS_IN_AN_ADDED_ROW, added)]) {
    const fields = row.map(described).flatMap((field) => {
      const setting = declared.find(({ name }) => name === field.setting);
      return setting
        ? [{ ...field, setting, caption: field.caption ?? setting.menu?.label ?? setting.name }]
        : [];
    });
    if (row.length === 0) blocks.push([]);
    else if (fields.length > 0) blocks.at(-1)!.push(fields);
  }
  return blocks.filter(({ length }) => length > 0);
}

/** A later menu replaces one of the same name. A name that only settings give makes a menu of its own. */
export function completeMenus(contributed: readonly Menu[], declared: readonly Setting[]): Menu[] {
  const menus = new Map(contributed.map((menu) => [menu.name, menu]));
  for (const name of strays([...menus.values()], declared).map(({ menu }) => menu!.name)) {
    if (!menus.has(name))
      menus.set(name, { name, title: `${name.toUpperCase()} CONFIGURATION`, label: `${name}\nconfig` });
  }
  const all = [...menus.values()];
  return all.filter((menu) => blocksOf(menu, allRows(menu), all, declared).length > 0);
}

/** The menus by their keys. Those for which no key is left are dropped. */
export function assignKeys<T extends Pick<Menu, 'slot'>>(menus: readonly T[]): (T | undefined)[] {
  const keys = Array.from({ length: KEY_COUNT }, (_, i) => menus.find(({ slot }) => slot === i + 1));
  const waiting = menus.filter((menu) => !keys.includes(menu));
  return keys.map((menu) => menu ?? waiting.shift());
}
