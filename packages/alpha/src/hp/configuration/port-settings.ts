import {
  BaudRate,
  choiceSetting,
  flagSetting,
  integerSetting,
  Parity,
  StopBits,
  StripNulDel,
  textSetting,
  type Setting,
  type Value,
} from '@vecterm/core';

const KEPT = 'it is kept for the menu, and changes nothing';

const flag = (name: string, description: string, initial = false): Setting<boolean> =>
  flagSetting({ name: `datacomm.${name}`, description, default: initial });

const choice = <const T extends string>(
  name: string,
  description: string,
  choices: readonly T[],
): Setting<T> => choiceSetting({ name: `datacomm.${name}`, description, choices, default: choices[0]! });

const code = (name: string, description: string, initial: string): Setting<string> =>
  textSetting({
    name: `datacomm.${name}`,
    description: `Main channel: ${description}`,
    longest: 1,
    default: initial,
  });

export const [STX, ETX, EOT] = ['\x02', '\x03', '\x04'];

export const Protocol = choice<string>(
  'protocol',
  'The kind of line; main-channel is half duplex with framed blocks, and the others carry the same bytes',
  ['hardwired'],
);

export const Asterisk = choice(
  'asterisk',
  'The modem line that the transmit indicator reflects; on a half-duplex line, cs and rr show whose turn it is',
  ['off', 'dm', 'rr', 'cs'],
);

export const HostPort = choiceSetting({
  name: 'datacomm.hostPort',
  description: 'The port that the host is on, and so the one that the other datacomm settings are for',
  choices: [1, 2],
  default: 1,
});

export const CheckParity = flag('checkParity', 'A received character with the wrong parity is an error');

export const BufferSize = integerSetting({
  name: 'datacomm.bufferSize',
  description: 'The size of the receive buffer, which decides when receive pacing stops the host',
  least: 128,
  most: 255,
  default: 128,
});

export const InitialState = choice('initialState', 'Main channel: the direction after a reset', [
  'xmit',
  'recv',
]);
export const UsesStartOfData = flag(
  'usesStartOfData',
  'Main channel: blocks begin with a start-of-data code',
  true,
);
export const TransmitStart = code('transmitStart', 'the start-of-data code that is sent', STX);
export const TransmitEnd = code('transmitEnd', 'the end-of-data code that is sent', ETX);
export const ReceiveStart = code('receiveStart', 'the start-of-data code that is awaited', STX);
export const ReceiveEnd = code('receiveEnd', 'the end-of-data code that is awaited', ETX);

export const MAIN_CHANNEL_SETTINGS: readonly Setting[] = [
  InitialState,
  UsesStartOfData,
  TransmitStart,
  TransmitEnd,
  ReceiveStart,
  ReceiveEnd,
];

/** These concern control lines alone, which a stream of bytes does not have. */
const WIRE_SETTINGS: readonly Setting[] = [
  choice('terminalReady', 'The level of TR (CD) after a reset', ['hi', 'lo']),
  choice('speedSelect', 'The level of SR (CH) after a reset', ['lo', 'hi']),
  flag('receiveNeedsRr', 'Receiving needs RR (CF)'),
  flag('transmitNeedsCs', 'Sending needs CS (CB)'),
  flag('transmitNeedsDm', 'Sending needs DM (CC)'),
  flag('transmitNeedsSrr', 'Sending needs SRR (SCF)'),
  flag('invertSrr', 'SRR (SCF) is true when high'),
  choice('clock', 'The source of the bit clock', ['int', 'ext x1', 'ext x16']),
  flag('switchOnRr', 'Half duplex: the line turns round when RR (CF) drops'),
  flag('switchOnSrr', 'Half duplex: the line turns round when SRR (SCF) drops'),
  flag('circuitAssurance', 'Half duplex: sending needs the reverse channel', true),
].map((setting) => ({ ...setting, description: `${setting.description}; ${KEPT}` }));

/** The fields of the datacomm menus that no other plugin declares. */
export const PORT_SETTINGS: readonly Setting[] = [
  HostPort,
  Protocol,
  BaudRate,
  Parity,
  StopBits,
  StripNulDel,
  Asterisk,
  CheckParity,
  BufferSize,
  ...MAIN_CHANNEL_SETTINGS,
  ...WIRE_SETTINGS,
];

/** The name of a setting of the host's port, without its group. */
export const fieldOf = ({ name }: Setting): string => name.slice('datacomm.'.length);

export function forOtherPort<T extends Value>(setting: Setting<T>): Setting<T> {
  return {
    name: `port2.${fieldOf(setting)}`,
    description: `As ${setting.name}, for the port that the host is not on, which has no line here`,
    type: setting.type,
    default: setting.default,
  };
}
