/** Keys that every keyboard has, and that a panel need not repeat. */
const ORDINARY = /^(Backspace|Keypad(\d|Minus|Period)|CapsLock)$/;

/** In the order shown. A key that fits none, as a plugin's own may not, goes under "Other". */
// prettier-ignore
const GROUPS: Readonly<Record<string, readonly string[]>> = {
  Terminal: ['Enter', 'System', 'Modes', 'UserKeys', 'MoreUserKeys', 'Menu', 'Command', 'Read', 'Record', 'Setup', 'Edit', 'Local', 'Print', 'Select', 'Stop', 'NoScroll', 'Break', 'Reset', 'Ctrl+Shift+Reset'],
  'Function keys': [...Array.from({ length: 16 }, (_, i) => `F${i + 1}`), 'PF1', 'PF2', 'PF3', 'PF4'],
  Cursor: ['Left', 'Up', 'Down', 'Right', 'Home', 'HomeDown', 'RollUp', 'RollDown', 'PrevPage', 'NextPage', 'NextWorkspace', 'Tab', 'BackTab'],
  Editing: ['InsertChar', 'DeleteChar', 'InsertLine', 'DeleteLine', 'ClearLine', 'ClearDisplay'],
  Codes: ['Return', 'Escape', 'LineFeed', 'Delete', 'KeypadComma', 'KeypadEnter', 'Caps', 'ExtendChar'],
};
const ARROWS = ['GraphLeft', 'GraphUp', 'GraphDown', 'GraphRight'];
const GRAPHICS = /^(Graph|Zoom|Text|Alpha|Rubber|Thumb|Gid|Pan|View|Redraw|Color)|Box$/;

// prettier-ignore
const CAPTIONS: Readonly<Record<string, string>> = {
  Enter: 'ENTER', Setup: 'SETUP', Escape: 'Esc', Delete: 'DEL', 'Ctrl+Shift+Reset': 'Hard reset',
  Left: '←', Up: '↑', Down: '↓', Right: '→', GraphLeft: '⇦', GraphUp: '⇧', GraphDown: '⇩', GraphRight: '⇨',
};

/** `NextPage` as "Next page". */
export function wordsOf(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

export const captionOf = (key: string): string => CAPTIONS[key] ?? wordsOf(key);

/** Sorts a terminal's keys under headings. A key with Shift or Ctrl is there as its plain key. */
export function groupKeys(keys: readonly string[]): [heading: string, keys: string[]][] {
  const plain = new Set(
    keys.flatMap((key) => [key.replace(/^(Ctrl\+|Shift\+)+/, ''), ...(key in CAPTIONS ? [key] : [])]),
  );
  const listed = [...Object.values(GROUPS).flat(), ...ARROWS];
  const rest = [...plain].filter((key) => !listed.includes(key) && !ORDINARY.test(key)).sort();
  const groups: [string, string[]][] = [
    ...Object.entries(GROUPS).map(([heading, names]): [string, string[]] => [
      heading,
      names.filter((name) => plain.has(name)),
    ]),
    ['Graphics', [...ARROWS.filter((key) => plain.has(key)), ...rest.filter((key) => GRAPHICS.test(key))]],
    ['Other', rest.filter((key) => !GRAPHICS.test(key))],
  ];
  return groups.filter(([, names]) => names.length > 0);
}
