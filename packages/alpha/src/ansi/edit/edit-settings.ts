import { Attribute, choiceSetting, flagSetting, SlowTransmit, type Setting } from '@vecterm/core';

function flag(name: string, byDefault: boolean, description: string): Setting<boolean> {
  return flagSetting({ name: `edit.${name}`, description, default: byDefault });
}

export const EditMode = flag(
  'enabled',
  false,
  'Edit mode: typing changes the screen, which is sent as a block',
);
export const EditKeyImmediate = flag(
  'keyImmediate',
  true,
  'The Edit key changes the mode; otherwise it asks the host to',
);
export const TransmitAll = flag('transmitAll', true, 'Protected fields are sent too');
export const SpaceCompression = flag(
  'spaceCompression',
  false,
  'RS takes the place of the trailing blanks of each unprotected field',
);
export const LineTransmit = flag(
  'lineTransmit',
  false,
  "A block is the cursor's line, and Return sends it; otherwise it is the screen",
);
export const TransmitImmediate = flag(
  'transmitImmediate',
  true,
  'A block is sent at once; otherwise when the host answers a request',
);
export const EraseAll = flag('eraseAll', true, 'The host can change protected cells too');
export const EndsLines = flag(
  'endsLines',
  true,
  'Each line of a block is followed by the end-of-line character',
);
export const BeginsWithStx = flag('stx', false, 'A block begins with STX');
export const EndsWithEtx = flag('etx', false, 'A block ends with ETX');

export const EndOfLine = choiceSetting({
  name: 'edit.endOfLine',
  description: 'The end-of-line character: what Return sends, or RS',
  choices: ['cr', 'rs'],
  default: 'cr',
});

/** The attributes that can stand for protection, each with its parameter in `CSI }`. */
export const PROTECTABLE = (
  [
    ['bold', 1],
    ['underline', 4],
    ['blink', 5],
    ['inverse', 7],
  ] as const
).map(([name, parameter]) => ({
  name,
  parameter,
  attribute: Attribute[name],
  setting: flag(`${name}Protected`, false, `Cells with the ${name} attribute are protected`),
}));

export const EDIT_SETTINGS: readonly Setting[] = [
  EditMode,
  EditKeyImmediate,
  TransmitAll,
  SpaceCompression,
  LineTransmit,
  TransmitImmediate,
  EraseAll,
  EndsLines,
  EndOfLine,
  BeginsWithStx,
  EndsWithEtx,
  SlowTransmit,
  ...PROTECTABLE.map(({ setting }) => setting),
];
