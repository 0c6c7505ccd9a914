import { choiceSetting, flagSetting, type Setting } from '@vecterm/core';

const BAUD_RATES = [50, 75, 110, 134, 150, 300, 600, 1200, 1800, 2400, 3600, 4800, 7200, 9600, 19200];

function flag(name: string, byDefault: boolean, description: string): Setting {
  return flagSetting({ name, description, default: byDefault });
}

function portSettings(group: string, port: string): Setting[] {
  return [
    choiceSetting({
      name: `${group}.baudRate`,
      description: `The ${port} port's rate`,
      choices: BAUD_RATES,
      default: 9600,
    }),
    flag(`${group}.useParity`, false, `The ${port} port has a parity bit`),
    flag(`${group}.evenParity`, true, `The ${port} port's parity is even; otherwise odd`),
    choiceSetting({
      name: `${group}.stopBits`,
      description: `The ${port} port's stop bits`,
      choices: [1, 2],
      default: 1,
    }),
  ];
}

function auxPortSettings(group: string, port: string): Setting[] {
  return [
    ...portSettings(group, port),
    flag(`${group}.eightBits`, true, `The ${port} port has 8 data bits; otherwise 7`),
    choiceSetting({
      name: `${group}.handshake`,
      description: `How the device on ${port} asks for a pause`,
      choices: ['xon-xoff', 'dtr'],
      default: 'xon-xoff',
    }),
  ];
}

/** The parameters that SETUP shows and saves, and that no other plugin declares. */
export const SETUP_SETTINGS: readonly Setting[] = [
  flag('keyboard.click', true, 'Keys click'),
  flag('display.crtSaver', true, 'The screen dims while the terminal is idle'),
  flag('ansi.autoAnswerback', false, "Kept for a VT102's sake, and without effect"),
  flag(
    'datacomm.checkParity',
    false,
    'With 7 data bits, a received character with the wrong parity is an error',
  ),
  ...portSettings('datacomm', 'CPU'),
  ...auxPortSettings('aux1', 'AUX 1'),
  ...auxPortSettings('aux2', 'AUX 2'),
];
