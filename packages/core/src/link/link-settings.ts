import { choiceSetting, flagSetting } from '../settings/setting.js';

export const Remote = flagSetting({
  name: 'datacomm.remote',
  description: 'The terminal is on line; in local mode it neither sends nor acts on what it receives',
  default: true,
});

export const EightBits = flagSetting({
  name: 'datacomm.eightBits',
  description: 'The eighth bit is data; otherwise it is taken for parity and dropped',
  default: true,
  menu: { name: 'terminal', label: 'ASCII 8 Bits' },
});

export const EnqAck = flagSetting({
  name: 'datacomm.enqAck',
  description: 'Answer ENQ with ACK once all that came before it is done',
  default: true,
  menu: { name: 'datacomm', label: 'EnqAck' },
});

export const TransmitPacing = choiceSetting({
  name: 'datacomm.transmitPacing',
  description: 'Whether the host can stop what the terminal sends with XOFF',
  choices: ['none', 'xon-xoff'],
  default: 'none',
  menu: { name: 'datacomm', label: 'XmitPace' },
});

export const ReceivePacing = choiceSetting({
  name: 'datacomm.receivePacing',
  description: 'How the terminal asks the host to pause when its buffer fills',
  choices: ['none', 'xon-xoff', 'tr'],
  default: 'none',
  menu: { name: 'datacomm', label: 'RecvPace' },
});

/** Declared by the models that have the choice. */
export const StripNulDel = flagSetting({
  name: 'datacomm.stripNulDel',
  description: 'NUL and DEL are taken for padding and dropped',
  default: true,
  menu: { name: 'datacomm', label: 'StripNulDel' },
});

/** Declared by the models that have the choice. */
export const SlowTransmit = flagSetting({
  name: 'datacomm.slowTransmit',
  description: 'The terminal sends no more than 30 characters a second',
  default: false,
});
