import { BaudRate, choiceSetting, flagSetting, Parity, type Setting } from '@vecterm/core';

const field = (label: string): Pick<Setting, 'menu'> => ({ menu: { name: 'device', label } });

function flag(name: string, label: string, description: string): Setting<boolean> {
  return flagSetting({ name: `printer.${name}`, description, default: false, ...field(label) });
}

/** The line's fields in the 2393A's "External Serial Device Configuration" menu. A device here has no line. */
export const SERIAL_DEVICE_SETTINGS: readonly Setting[] = [
  {
    ...BaudRate,
    name: 'printer.baudRate',
    description: "The speed of a serial device's line",
    ...field('BaudRate'),
  },
  {
    ...Parity,
    name: 'printer.parity',
    description: "The parity of a serial device's line",
    ...field('Parity/DataBits'),
  },
  choiceSetting({
    name: 'printer.transmitPacing',
    description: 'Whether a serial device can ask for a pause with XOFF',
    choices: ['none', 'xon-xoff'],
    default: 'xon-xoff',
    ...field('XmitPace'),
  }),
  flag(
    'transmitNeedsSrr',
    'SRRXmit',
    'A serial device is sent data only while Secondary Receiver Ready is on',
  ),
  flag('invertsSrr', 'SRRInvert', 'Secondary Receiver Ready is on when it is low'),
  flag('transmitNeedsCs', 'CS(CB)Xmit', 'A serial device is sent data only while Clear to Send is on'),
  flag('transmitNeedsDm', 'DM(CC)Xmit', 'A serial device is sent data only while Data Set Ready is on'),
];
