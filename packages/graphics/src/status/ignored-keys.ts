import { anyKey, GRAPHICS_TEXT, PASS, type Command, type Modes } from '@vecterm/core';

const ARROWS = ['Up', 'Down', 'Left', 'Right'];

// prettier-ignore
const IGNORED = new Set([
  ...ARROWS, 'Home', 'HomeDown', 'BackTab', 'RollUp', 'RollDown', 'NextPage', 'PrevPage',
  'InsertLine', 'DeleteLine', 'InsertChar', 'DeleteChar', 'ClearLine', 'ClearDisplay',
  'Enter', 'KeypadEnter', 'F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8',
]);

/** While a read waits for a character, the host would take what these keys can send for its answer. */
export function ignoredKeys(modes: Modes): Command[] {
  const movesGraphicsCursor = (key: string): boolean => ARROWS.includes(key) && modes.isActive(GRAPHICS_TEXT);
  return [
    anyKey('nothing, during the read, if it is a display, editing or function key', ({ key = '' }) =>
      IGNORED.has(key.replace(/^Shift\+/, '')) && !movesGraphicsCursor(key) ? undefined : PASS,
    ),
  ];
}
