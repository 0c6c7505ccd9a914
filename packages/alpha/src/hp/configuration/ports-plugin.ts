import {
  BaudRate,
  Bus,
  definePlugin,
  EightBits,
  EnqAck,
  HardReset,
  optional,
  Parity,
  PortRules,
  PowerOn,
  ReceivePacing,
  Settings,
  StopBits,
  TransmitPacing,
  type Setting,
} from '@vecterm/core';
import { DisplayMemory, WorkspaceChange } from '../memory/display-memory.js';
import { MenuSaved } from '../menus/configuration-page.js';
import { menuRules, strapRules } from './port-rules.js';
import { BufferSize, HostPort, KEPT, PORT_SETTINGS, Protocol } from './port-settings.js';

export interface PortsOptions {
  /** The settings of the host's port that the model has, named without `datacomm.`. */
  readonly fields: readonly string[];
  /** The kinds of line that it has a menu for. */
  readonly protocols: readonly string[];
  /** If not the usual ones. */
  readonly baudRates: readonly number[];
  /** If not 1 and 2. */
  readonly stopBits: readonly number[];
  /** What chooses half duplex and the parity check. */
  readonly setBy: 'menus' | 'straps';
  /** The other port has a menu of the same kind, whose settings are named `port2.…`. */
  readonly secondPort: boolean;
}

const GROUP = 'datacomm.';
const LINK_SETTINGS: readonly Setting[] = [EightBits, EnqAck, ReceivePacing, TransmitPacing];

const fieldOf = ({ name }: Setting): string => name.slice(GROUP.length);

function forOtherPort(setting: Setting): Setting {
  return {
    name: `port2.${fieldOf(setting)}`,
    description: `As ${setting.name}, for the port that the host is not on; ${KEPT}`,
    type: setting.type,
    default: setting.default,
  };
}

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

/** A parity bit takes the place of the eighth data bit, and half duplex has no pacing but ENQ and ACK. */
function keepConsistent(settings: Settings, bus: Bus): void {
  const settle = (): void => {
    if (settings.get(Parity) !== 'none') settings.set(EightBits, false);
    if (!settings.get(Protocol).endsWith('-channel')) return;
    for (const pacing of [ReceivePacing, TransmitPacing]) settings.set(pacing, 'none');
  };
  for (const setting of [Parity, Protocol]) settings.watch(setting, settle);
  for (const start of [PowerOn, HardReset]) bus.listen(start, settle);
}

/** Each port keeps its own settings when the host is moved to the other. */
function exchangePorts(perPort: readonly Setting[], settings: Settings): void {
  const others = perPort.map(forOtherPort);
  const both = [...perPort, ...others];
  const values = [...others, ...perPort].map((setting) => settings.get(setting));
  both.forEach((setting, i) => settings.set(setting, values[i]!));
  settings.save(both);
}

/** The buffers are taken out of display memory, which is laid out afresh when one grows. */
function clearForLargerBuffers(memory: DisplayMemory | undefined, bus: Bus): void {
  const sizes = [BufferSize.name, forOtherPort(BufferSize).name];
  bus.listen(MenuSaved, (changes) => {
    if (!changes.some(({ name, before, after }) => sizes.includes(name) && after > before)) return;
    memory?.current.clear();
    bus.emit(WorkspaceChange);
  });
}

export const ports = definePlugin<PortsOptions>({
  name: 'ports',
  description: 'The speed, parity, protocol and other settings of the datacomm ports',
  defaults: {
    fields: ['baudRate', 'parity', 'stopBits'],
    protocols: ['hardwired'],
    baudRates: [],
    stopBits: [],
    setBy: 'menus',
    secondPort: false,
  },
  bind(bind, options) {
    const { fields, setBy, secondPort } = options;
    const own = PORT_SETTINGS.filter((setting) => fields.includes(fieldOf(setting))).map((setting) =>
      withModelChoices(setting, options),
    );
    const perPort = secondPort ? [...own, ...LINK_SETTINGS].filter((setting) => setting !== HostPort) : [];
    bind.settings(...own, ...perPort.map(forOtherPort));
    bind.provide(PortRules, [Settings], setBy === 'menus' ? menuRules : strapRules);
    bind.start([Settings, Bus], keepConsistent);
    bind.start([optional(DisplayMemory), Bus], clearForLargerBuffers);
    if (!secondPort) return;
    bind.start([Settings, Bus], (settings, bus) =>
      bus.listen(MenuSaved, (changes) => {
        if (changes.some(({ name }) => name === HostPort.name)) exchangePorts(perPort, settings);
      }),
    );
  },
});
