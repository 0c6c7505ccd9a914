import type { PortsOptions } from '@vecterm/alpha';
import { choiceSetting, definePlugin, type Menu, type MenuField } from '@vecterm/core';
import { field } from '../menu-fields.js';

const onOff = (setting: string): MenuField => field(setting, undefined, { true: 'On', false: 'Off' });

const PACING = { 'xon-xoff': 'Xon/Xoff', tr: 'TR(CD)', 'hold-ack': 'Hold Ack' };
const SPEEDS = { 19200: '19.2K' };
const PARITIES = { none: 'None/8', zeros: "0's/7", odd: 'Odd/7', ones: "1's/7", even: 'Even/7' };

export const PORTS: Partial<PortsOptions> = {
  // prettier-ignore
  fields: [
    'hostPort', 'protocol', 'baudRate', 'parity', 'checkParity', 'asterisk', 'stopBits', 'terminalReady',
    'speedSelect', 'receiveNeedsRr', 'transmitNeedsCs', 'transmitNeedsDm',
  ],
  protocols: ['hardwired', 'modem'],
};

export const labelLanguage = definePlugin({
  name: 'label-language',
  description: 'The field of the global menu for the language of labels and messages',
  bind: (bind) =>
    bind.settings(
      choiceSetting({
        name: 'display.language',
        description: 'The language of labels and messages; it is kept for the menu, and they stay in English',
        // prettier-ignore
        choices: [
          'english', 'dansk', 'deutsch', 'espanol', 'francais', 'italiana', 'nederlands', 'norsk', 'suomi', 'svensk',
        ],
        default: 'english',
        menu: { name: 'global', label: 'Language' },
      }),
    ),
});

const GLOBAL: Menu = {
  name: 'global',
  title: 'GLOBAL CONFIGURATION',
  label: 'global\nconfig',
  slot: 1,
  rows: [
    [
      onOff('keyboard.click'),
      {
        ...field('datacomm.hostPort', 'Remote/Serial Dev', { 1: 'PORT1/PORT2', 2: 'PORT2/PORT1' }),
        resets: true,
      },
    ],
    [onOff('keyboard.bell'), 'status.terminalId'],
    [
      field('display.offAfter', undefined, { never: 'never', 5: '5 min', 10: '10 min', 15: '15 min' }),
      field('keyboard.language', undefined, { usascii: 'USASCII', uk: 'UK' }),
    ],
    [
      { ...field('terminal.mode', undefined, { hp: 'HP', ansi: 'ANSI', em52: 'EM52' }), resets: true },
      'display.inverseBackground',
    ],
    ['display.columns', 'display.cursorType'],
    ['graphics.resolution', 'tek.compatibility'],
    ['display.language'],
  ],
};

const TERMINAL: Menu = {
  name: 'terminal',
  title: 'TERMINAL CONFIGURATION',
  label: 'terminal\nconfig',
  slot: 5,
  rows: [
    ['keyboard.returnDefinition', 'keyboard.returnIsEnter', 'keyboard.tabIsSpaces'],
    [],
    [
      onOff('keyboard.localEcho'),
      onOff('keyboard.capsLock'),
      {
        setting: 'transfer.startColumn',
        accepts: (column, valueOf) => Number(column) <= Number(valueOf('display.columns') ?? 80),
      },
      'datacomm.eightBits',
    ],
    [
      'strap.transmitFunctions',
      'strap.spaceOverwrite',
      'strap.inhibitWrap',
      field('strap.page', undefined, { true: 'Page', false: 'Line' }),
    ],
    ['strap.inhibitHandshake', 'strap.inhibitDc2', 'strap.autoTerminate', 'strap.clearTerminator'],
    ['strap.inhibitSelfTest', 'strap.escapeTransfer', 'strap.inhibitDatacommTest'],
    [],
    [
      'transfer.fieldSeparator',
      field('display.alternateSet', undefined, {
        '@': 'Base(@)',
        A: 'Math(A)',
        B: 'Line(B)',
        E: 'Italic(E)',
        F: 'Bold(F)',
      }),
    ],
    [
      'transfer.blockTerminator',
      field('forms.transmit', undefined, { all: 'All Fields', modified: 'Modified Fields' }),
    ],
  ],
};

const datacommMenu = (port: number): Menu => ({
  name: 'datacomm',
  title: 'DATACOMM CONFIGURATION',
  label: 'datacomm\nconfig',
  slot: 3,
  rows: [
    [
      field('datacomm.baudRate', undefined, SPEEDS),
      field('datacomm.parity', 'Parity/DataBits', PARITIES),
      field('datacomm.checkParity', 'Check Parity'),
    ],
    [
      field('datacomm.asterisk', 'Asterisk', { dm: 'DM', rr: 'RR', cs: 'CS' }),
      field('datacomm.stopBits', 'Stop Bits'),
      'datacomm.enqAck',
    ],
    [
      field('datacomm.terminalReady', 'TR(CD)'),
      field('datacomm.speedSelect', 'SR(CH)'),
      'datacomm.breakTime',
    ],
    [
      field('datacomm.receivePacing', undefined, PACING),
      field('datacomm.transmitPacing', undefined, PACING),
      field('datacomm.stopFunction', undefined, PACING),
    ],
    [field('datacomm.receiveNeedsRr', 'RR(CF)Recv'), field('datacomm.transmitNeedsDm', 'DM(CC)Xmit')],
  ],
  variants: {
    setting: 'datacomm.protocol',
    list: [
      {
        value: 'hardwired',
        title: `REMOTE DATACOMM: FULL DUPLEX HARDWIRED, PORT ${port}`,
        label: 'FULL DUP\nHRDWIRED',
        rows: [[field('datacomm.transmitNeedsCs', 'CS(CB)Xmit')]],
      },
      {
        value: 'modem',
        title: `REMOTE DATACOMM: FULL DUPLEX MODEM, PORT ${port}`,
        label: 'FULL DUP\nMODEM',
        defaults: { 'datacomm.baudRate': 1200, 'datacomm.parity': 'zeros', 'datacomm.asterisk': 'rr' },
      },
    ],
  },
  presets: [
    { label: 'HP 1000\nPT. PT.', values: { 'datacomm.enqAck': true, 'datacomm.stopFunction': 'hold-ack' } },
    {
      label: 'HP 3000\nPT. PT.',
      values: { 'datacomm.enqAck': true, 'datacomm.stopFunction': 'xon-xoff', 'datacomm.breakTime': 160 },
    },
  ],
  isValid: (valueOf) =>
    !valueOf('datacomm.checkParity') || ['odd', 'even'].includes(String(valueOf('datacomm.parity'))),
});

const deviceMenu = (port: number): Menu => ({
  name: 'device',
  title: `EXTERNAL DEVICE CONFIGURATION, PORT ${port}`,
  label: 'ext dev\nconfig',
  slot: 4,
  rows: [
    [
      field('printer.protocol', undefined, { hp: 'HP' }),
      field('dump.contents', undefined, { 'b&w': 'B&W' }),
      'dump.invert',
    ],
    [field('dump.imageSize', undefined, { x1: 'x1', x2: 'x2' }), 'dump.layout'],
    [],
    [
      field('printer.baudRate', undefined, SPEEDS),
      field('printer.parity', undefined, PARITIES),
      'printer.nulls',
    ],
    [field('printer.transmitPacing', undefined, PACING), 'printer.transmitNeedsSrr', 'printer.invertsSrr'],
    ['printer.transmitNeedsCs', 'printer.transmitNeedsDm'],
  ],
});

const ANSI_MENU: Menu = {
  name: 'ansi',
  title: 'ANSI CONFIGURATION',
  label: 'ansi\nconfig',
  slot: 6,
  labels: 'ansi menu',
  rows: [
    [
      'ansi.multipage',
      field('ansi.backspace', 'BackspaceDef (Unshft/Shft)', {
        'del/backspace': 'Del/Backspace',
        'backspace/del': 'Backspace/Del',
      }),
    ],
    [],
    [{ setting: 'ansi.answerback', style: 'secret' }],
    [],
    [{ setting: 'ansi.tabStops', style: 'ruler' }],
  ],
};

/** The reference manual's "Configuration Menus". */
export function menus(hostPort: number): Menu[] {
  return [GLOBAL, datacommMenu(hostPort), deviceMenu(3 - hostPort), TERMINAL, ANSI_MENU];
}
