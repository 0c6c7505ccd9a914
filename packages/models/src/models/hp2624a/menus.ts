import type { ConfigurationMenusOptions, PortsOptions } from '@vecterm/alpha';
import {
  choiceSetting,
  definePlugin,
  type Menu,
  type MenuField,
  type MenuVariant,
  type Value,
} from '@vecterm/core';
import { field, ON_OFF } from '../menu-fields.js';

const SETS = { base: 'USASCII', math: 'MATH SET', 'line-drawing': 'LINE DRAWING', large: 'LARGE CHAR' };
const LANGUAGES = {
  swedish: 'SVENSK/SUOMI',
  danish: 'DANSK/NORSK',
  french: 'FRANCAIS az',
  'french-mutes': 'FRANCAIS azM',
  'french-qwerty': 'FRANCAIS qw',
  'french-qwerty-mutes': 'FRANCAIS qwM',
  german: 'DEUTSCH',
  spanish: 'ESPANOL',
  'spanish-mutes': 'ESPANOL M',
};
const PACING = { 'xon-xoff': 'XonXoff', tr: 'TR(CD)' };

export const PORTS: Partial<PortsOptions> = {
  // prettier-ignore
  fields: [
    'hostPort', 'protocol', 'baudRate', 'parity', 'checkParity', 'stopBits', 'clock', 'asterisk', 'stripNulDel',
    'speedSelect', 'terminalReady', 'transmitNeedsSrr', 'invertSrr', 'bufferSize', 'receiveNeedsRr', 'transmitNeedsCs',
    'switchOnRr', 'switchOnSrr', 'usesStartOfData', 'transmitStart', 'transmitEnd', 'receiveStart', 'receiveEnd',
    'circuitAssurance', 'initialState',
  ],
  protocols: ['hardwired', 'modem', 'main-channel', 'reverse-channel'],
  baudRates: [110, 134.5, 150, 300, 600, 1200, 1800, 2000, 2400, 4800, 9600],
  stopBits: [1, 1.5, 2],
  secondPort: true,
};

export const frameRate = definePlugin({
  name: 'frame-rate',
  description: 'The one field of the terminal menu that is about the tube',
  bind: (bind) =>
    bind.settings(
      choiceSetting({
        name: 'display.frameRate',
        description: 'The frequency of the mains; it is kept for the menu, and changes nothing',
        choices: [50, 60],
        default: 60,
      }),
    ),
});

/** The parts of the terminal menu that the 2700 has too. */
export const FIELDS = {
  sounds: [field('keyboard.bell', 'Bell', ON_OFF), field('keyboard.click', 'Click', ON_OFF)],
  language: field('keyboard.language', 'Language', LANGUAGES),
  hostPort: field('datacomm.hostPort', 'Datacom/Printer', { 1: 'Port1/Port2', 2: 'Port2/Port1' }),
  typing: [
    field('keyboard.localEcho', 'LocalEcho', ON_OFF),
    field('keyboard.capsLock', 'Caps Lock', ON_OFF),
    { ...field('transfer.startColumn', 'Start Col'), accepts: (column: Value) => Number(column) <= 80 },
    'datacomm.eightBits',
  ],
  strapsAToD: [
    'strap.transmitFunctions',
    'strap.spaceOverwrite',
    'strap.inhibitWrap',
    field('strap.page', undefined, { true: 'PAGE', false: 'LINE' }),
  ],
  separators: [
    field('transfer.fieldSeparator', 'FldSeparator'),
    field('transfer.blockTerminator', 'BlkTermnator'),
    'display.alternateSet',
  ],
  sets: [
    field('display.baseSet', '@', SETS),
    ...[...'ABC'].map((letter) => field(`display.set${letter}`, letter, SETS)),
  ],
  forms: [
    'forms.decimalType',
    'forms.impliedDigits',
    field('forms.transmit', undefined, { all: 'All Fields', modified: 'Modified Fields' }),
  ],
};

const TERMINAL: Menu = {
  name: 'terminal',
  title: 'TERMINAL CONFIGURATION',
  label: 'terminal\nconfig',
  slot: 5,
  rows: [
    [...FIELDS.sounds, field('display.frameRate', 'FrameRate'), 'keyboard.tabIsSpaces'],
    [],
    [FIELDS.language, FIELDS.hostPort],
    ['keyboard.returnDefinition', 'keyboard.returnIsEnter'],
    [],
    FIELDS.typing,
    FIELDS.strapsAToD,
    ['strap.inhibitHandshake', 'strap.inhibitDc2', 'strap.autoTerminate', 'strap.clearTerminator'],
    ['strap.inhibitSelfTest', 'strap.escapeTransfer', 'strap.inhibitDatacommTest'],
    FIELDS.separators,
    [],
    FIELDS.sets,
    [],
    FIELDS.forms,
  ],
};

/** The two ports have the same four menus, for settings of different groups. */
export function portMenu(port: number, name: string, group: string): Menu {
  const own = (setting: string, caption: string, words?: MenuField['words']): MenuField =>
    field(`${group}.${setting}`, caption, words);
  const values = (given: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(given).map(([setting, value]) => [`${group}.${setting}`, value]));
  const variant = (
    value: string,
    title: string,
    defaults: Record<string, Value>,
    ...rows: MenuField[][]
  ): MenuVariant => ({
    value,
    title: `${title} PORT ${port}`,
    defaults: values(defaults),
    rows,
  });
  const fullDuplex = [
    own('receivePacing', 'RecvPace', PACING),
    own('transmitPacing', 'XmitPace', PACING),
    own('receiveNeedsRr', 'RR(CF)Recv'),
  ];
  const halfDuplex = { baudRate: 1200, parity: 'odd', eightBits: false, checkParity: true, asterisk: 'cs' };
  const initialState = own('initialState', 'InitStat');
  return {
    name,
    title: `PORT ${port}`,
    label: `port${port}\nconfig`,
    slot: 2 + port,
    labels: 'port menu',
    rows: [
      [
        own('baudRate', 'BaudRate'),
        own('parity', 'Parity', { zeros: "0's", ones: "1's" }),
        own('eightBits', 'DataBits', { true: '8', false: '7' }),
        own('bufferSize', 'BufSize'),
      ],
      [
        own('asterisk', 'Asterisk'),
        own('checkParity', 'ChkParity'),
        own('stopBits', 'StopBits'),
        own('enqAck', 'EnqAck'),
      ],
      [
        own('terminalReady', 'TR(CD)'),
        own('speedSelect', 'SR(CH)'),
        own('clock', 'Clk'),
        own('stripNulDel', 'StripNulDel'),
      ],
      [],
    ],
    variants: {
      setting: `${group}.protocol`,
      list: [
        variant('hardwired', 'FULL DUPLEX HARDWIRED', {}, fullDuplex, [
          own('transmitNeedsSrr', 'SRRXmit'),
          own('invertSrr', 'SRRInvert'),
          own('transmitNeedsCs', 'CS(CB)Xmit'),
        ]),
        variant('modem', 'FULL DUPLEX MODEM', { baudRate: 1200, asterisk: 'cs' }, fullDuplex),
        variant(
          'main-channel',
          'HALF DUPLEX MAIN CHANNEL',
          halfDuplex,
          [
            own('usesStartOfData', 'SOD?'),
            own('transmitStart', 'XmitSOD'),
            own('transmitEnd', 'XmitEOD'),
            initialState,
          ],
          [own('switchOnRr', 'SwitchRR/CF'), own('receiveStart', 'RecvSOD'), own('receiveEnd', 'RecvEOD')],
        ),
        variant('reverse-channel', 'HALF DUPLEX REV CHANNEL', { ...halfDuplex, switchOnSrr: true }, [
          own('circuitAssurance', 'CircAssr'),
          own('switchOnRr', 'SwitchRR/CF'),
          own('switchOnSrr', 'SwitchSRR'),
          initialState,
        ]),
      ],
    },
    isValid: (valueOf) => valueOf(`${group}.parity`) === 'none' || !valueOf(`${group}.eightBits`),
  };
}

export function menus(hostPort: number): Menu[] {
  return [portMenu(hostPort, 'datacomm', 'datacomm'), portMenu(3 - hostPort, 'device', 'port2'), TERMINAL];
}

export const MENU_WORDS: Partial<ConfigurationMenusOptions> = {
  spelling: 'CAPITALS',
  messages: {
    outOfRange: 'Value out of range',
    invalid: 'Invalid config',
    defaultsUsed: 'Default configs used',
  },
};
