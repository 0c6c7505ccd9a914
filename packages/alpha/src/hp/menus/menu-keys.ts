import { anyKey, key, PASS, Remote, typing, type Command, type Settings } from '@vecterm/core';
import type { CharacterKeys } from '../keyboard/character-keys.js';
import { SEQUENCE_KEYS } from '../keyboard/function-keys.js';
import { withAutoLineFeed } from '../keyboard/keyboard-settings.js';
import { CHARACTER_KEYS } from '../keyboard/typing-keys.js';
import type { LabelBoard } from '../labels/label-board.js';
import { SCREEN_COLUMNS } from '../memory/workspace.js';
import type { MenuForm } from './menu-form.js';
import type { MenuScreen } from './menu-screen.js';

/** What each key enters in a field under display functions. */
const CODES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(SEQUENCE_KEYS.map(([name, sequence]) => [name, `\x1b${sequence}`])),
  ...CHARACTER_KEYS,
  Return: '\r',
  Tab: '\t',
  BackTab: '\x1bi',
  'Shift+Tab': '\x1bi',
  InsertChar: '\x1bQ',
  DeleteChar: '\x1bP',
};

/** What the codes do otherwise. Rolling, paging, clear display and the editing of lines are disabled in a menu. */
const EFFECTS: Readonly<Record<string, (form: MenuForm) => void>> = {
  '\r': (form) => form.tab({ row: form.row, column: SCREEN_COLUMNS - 1 }),
  '\n': (form) => form.step(SCREEN_COLUMNS),
  '\b': (form) => form.moveTo({ row: form.row, column: form.column - 1 }),
  '\t': (form) => form.tab(),
  '\x1bi': (form) => form.backTab(),
  '\x1bA': (form) => form.step(-SCREEN_COLUMNS),
  '\x1bB': (form) => form.step(SCREEN_COLUMNS),
  '\x1bC': (form) => form.step(1),
  '\x1bD': (form) => form.step(-1),
  '\x1bh': (form) => form.home(),
  '\x1bF': (form) => form.homeDown(),
  '\x1bK': (form) => form.clearField(),
  '\x1bP': (form) => form.deleteCharacter(),
};

const LEAVING_KEYS = ['System', 'Shift+System', 'Ctrl+System', 'Modes', 'UserKeys'];

/** The keys that work as they do without a menu. */
const UNAFFECTED = /^F[1-8]$|Reset$|^(Break|Stop|Read|Record|Caps|Ctrl\+Menu|Shift\+UserKeys)$/;

export function menuKeys(
  screen: MenuScreen,
  characters: CharacterKeys,
  board: LabelBoard,
  settings: Settings,
): Command[] {
  function enter(codes: string): void {
    if (screen.showsControls) screen.type(withAutoLineFeed(codes, settings));
    else if (codes >= ' ' && codes !== '\x7f') screen.type(codes);
    else if (codes === CODES.InsertChar) screen.toggleInsertMode();
    else EFFECTS[codes]?.(screen.form);
  }

  function leave(): unknown {
    board.unlessLocked(() => screen.close());
    return board.isLocked || PASS;
  }

  return [
    typing('type in the field', (character) => {
      const code = characters.codeOf(character);
      if (code !== undefined) enter(String.fromCharCode(code));
    }),
    ...LEAVING_KEYS.filter((name) => board.hasSystemKeys || name === 'UserKeys').map((name) =>
      key(name, 'leave the menu, and act as usual', leave),
    ),
    anyKey('move about the menu, or edit a field', ({ key: name = '' }) => {
      // Off line, ENTER is for whichever plugin prints.
      if (UNAFFECTED.test(name) || LEAVING_KEYS.includes(name) || (name === 'Enter' && !settings.get(Remote)))
        return PASS;
      return Object.hasOwn(CODES, name) && enter(CODES[name]!);
    }),
  ];
}
