import { contributionPoint } from '../composition/token.js';
import type { Value } from '../settings/value-type.js';

/** What a menu shows for a setting, or its active value if the menu has no field for it. */
type ValueOf = (setting: string) => Value | undefined;

/** Where and how a menu shows a setting. If no plugin declares the setting, the field drops out. */
export interface MenuField {
  /** The setting's name. */
  readonly setting: string;
  /** In place of the caption that the setting declares. */
  readonly caption?: string;
  /** The words shown for its values, where the usual ones will not do: `{ true: 'Page', false: 'Line' }`. */
  readonly words?: Readonly<Record<string, string>>;
  /** For text. A `secret` is hidden until its key is pressed, and never read back. A `ruler` has a T for each stop. */
  readonly style?: 'secret' | 'ruler';
  /** Saving a change to it does a hard reset. */
  readonly resets?: boolean;
  /** A limit besides that of the setting's own type. */
  readonly accepts?: (value: Value, valueOf: ValueOf) => boolean;
}

/** The fields, row by row. A name stands for a field with nothing special, and an empty row for a gap. */
export type MenuRows = readonly (readonly (string | MenuField)[])[];

/** One of the forms that a menu takes, as the datacomm menu has one for each kind of line. */
export interface MenuVariant {
  /** The value that the choosing setting has for it. */
  readonly value: Value;
  readonly title: string;
  /** For a model that has a key for each variant. */
  readonly label?: string;
  /** They follow the menu's own. */
  readonly rows?: MenuRows;
  /** In place of the settings' own defaults, by their names. */
  readonly defaults?: Readonly<Record<string, Value>>;
}

/** A key that fills in fields, as HP 3000 does in the datacomm menu. */
export interface MenuPreset {
  readonly label: string;
  /** By the settings' names. */
  readonly values: Readonly<Record<string, Value>>;
}

/**
 * A configuration menu, which gets a key among the config keys. Settings that give its name as their `menu`,
 * and that no menu's rows mention, follow its rows. A menu without any field is left out.
 */
export interface Menu {
  readonly name: string;
  /** The heading on the screen. */
  readonly title: string;
  /** The label of its key, such as `ext dev\nconfig`. */
  readonly label: string;
  /** Its key among the config keys, from 1 to 8. Without one, or if that is taken, it gets the first free key. */
  readonly slot?: number;
  readonly rows?: MenuRows;
  readonly variants?: { readonly setting: string; readonly list: readonly MenuVariant[] };
  /** The model's set of labels that goes with it, if not `config menu`. */
  readonly labels?: string;
  /** Whether its values make sense together. If not, they are not saved. */
  readonly isValid?: (valueOf: ValueOf) => boolean;
  readonly presets?: readonly MenuPreset[];
}
export const Menus = contributionPoint<Menu>('Menus');

/** A config key that shows a list, from which the operator picks a menu. The model's tree needs a set `menu list`. */
export interface MenuList extends Pick<Menu, 'title' | 'label' | 'slot'> {
  /** The menus that it is for, by their names. Those without a `slot` have no key of their own. */
  readonly menus: readonly string[];
  /** Its lines, each with the name of the menu that it leads to. */
  readonly entries: readonly { readonly caption: string; readonly menu: string }[];
}
export const MenuLists = contributionPoint<MenuList>('MenuLists');
