import {
  BaudRate,
  Bus,
  definePlugin,
  EightBits,
  EnqAck,
  optional,
  PortRules,
  ReceivePacing,
  Settings,
  StopBits,
  TransmitPacing,
  type Setting,
} from '@vecterm/core';
import { DisplayMemory } from '../memory/display-memory.js';
import { followBufferSizes, followHostPort, keepConsistent } from './port-changes.js';
import { menuRules, strapRules } from './port-rules.js';
import { fieldOf, forOtherPort, HostPort, PORT_SETTINGS, Protocol } from './port-settings.js';

export interface PortsOptions {
  /** The settings of the host's port that the model has, named without `datacomm.`. */
  readonly fields: readonly string[];
  /** The kinds of line that it has a menu for. */
  readonly protocols: readonly string[];
  /** If not the usual ones. */
  readonly baudRates: readonly number[];
  /** If not 1 and 2. */
  readonly stopBits?: readonly number[];
  /** What chooses half duplex and the parity check, if not the menus. */
  readonly setBy?: 'menus' | 'straps';
  /** The other port has a menu of the same kind, whose settings are named `port2.…`. */
  readonly secondPort: boolean;
}

const LINK_SETTINGS: readonly Setting[] = [EightBits, EnqAck, ReceivePacing, TransmitPacing];

function withModelChoices(setting: Setting, { protocols, baudRates, stopBits }: PortsOptions): Setting {
  const choices = { [Protocol.name]: protocols, [BaudRate.name]: baudRates, [StopBits.name]: stopBits }[
    setting.name
  ];
  if (!choices?.length) return setting;
  return {
    ...setting,
    type: { kind: 'choice', choices },
    ...(setting === Protocol && { default: choices[0]! }),
  };
}

export const ports = definePlugin<PortsOptions>({
  name: 'ports',
  description: 'The speed, parity, protocol and other settings of the datacomm ports',
  defaults: {
    fields: ['baudRate', 'parity', 'stopBits'],
    protocols: ['hardwired'],
    baudRates: [],
    secondPort: false,
  },
  bind(bind, options) {
    const { fields, setBy, secondPort } = options;
    const own = PORT_SETTINGS.filter((setting) => fields.includes(fieldOf(setting))).map((setting) =>
      withModelChoices(setting, options),
    );
    const perPort = secondPort ? [...own, ...LINK_SETTINGS].filter((setting) => setting !== HostPort) : [];
    bind.settings(...own, ...perPort.map(forOtherPort));
    bind.provide(PortRules, [Settings], setBy === 'straps' ? strapRules : menuRules);
    bind.start([Settings, Bus], keepConsistent);
    bind.start([optional(DisplayMemory), Settings, Bus], followBufferSizes);
    if (secondPort) bind.start([Settings, Bus], (...needs) => followHostPort(perPort, ...needs));
  },
});
