/** The named keys that stand for one ASCII control character. */
export const CONTROL_KEYS: Readonly<Record<string, string>> = {
  Return: '\r',
  LineFeed: '\n',
  Tab: '\t',
  Backspace: '\b',
  Escape: '\x1b',
  Delete: '\x7f',
};

/** The keys of the numeric keypad that stand for one printable character. */
export const KEYPAD_KEYS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'0123456789'].map((digit) => [`Keypad${digit}`, digit])),
  KeypadMinus: '-',
  KeypadComma: ',',
  KeypadPeriod: '.',
};
