import { Parity, type MainChannelRules, type PortRules, type Setting, type Settings } from '@vecterm/core';
import { asByte } from '../text/as-byte.js';
import {
  BufferSize,
  CheckParity,
  EOT,
  ETX,
  InitialState,
  MAIN_CHANNEL_SETTINGS,
  Protocol,
  ReceiveEnd,
  ReceiveStart,
  STX,
  TransmitEnd,
  TransmitStart,
  UsesStartOfData,
} from './port-settings.js';
import { ForceParity, MainChannelS, MainChannelT } from './straps.js';

/** What the receive buffer keeps free for a host that is slow to heed an XOFF. */
const OVERRUN_AREA = 40;

function menuMainChannel(settings: Settings): MainChannelRules | undefined {
  if (settings.get(Protocol) !== 'main-channel') return undefined;
  const codes = (start: Setting<string>, end: Setting<string>): MainChannelRules['transmit'] => ({
    start: settings.get(UsesStartOfData) ? asByte(settings.get(start)) : '',
    end: asByte(settings.get(end)) || ETX,
  });
  return {
    transmit: codes(TransmitStart, TransmitEnd),
    receive: codes(ReceiveStart, ReceiveEnd),
    initialState: settings.get(InitialState) === 'xmit' ? 'transmit' : 'receive',
    turnTriggers: false,
  };
}

/** The line as the datacomm menu has it. */
export function menuRules(settings: Settings): PortRules {
  const hasBufferSize = settings.declared.some(({ name }) => name === BufferSize.name);
  let mainChannel = menuMainChannel(settings);
  for (const setting of [Protocol, ...MAIN_CHANNEL_SETTINGS])
    settings.watch(setting, () => (mainChannel = menuMainChannel(settings)));
  return {
    get checkedParity() {
      return settings.get(CheckParity) ? settings.get(Parity) : 'none';
    },
    get mainChannel() {
      return mainChannel;
    },
    get pacingLevels() {
      const size = settings.get(BufferSize);
      return hasBufferSize ? { stopAbove: size - OVERRUN_AREA, resumeAt: size >> 1 } : undefined;
    },
  };
}

/** Only the switches themselves choose the protocol, and not what `ESC & s` has made of them. */
export function strapMainChannel(settings: Settings): MainChannelRules | undefined {
  const [s, t] = [MainChannelS, MainChannelT].map((strap) => settings.powerOnValueOf(strap));
  if (!s && !t) return undefined;
  const codes = { start: s ? '' : STX, end: t ? ETX : EOT };
  return { transmit: codes, receive: codes, initialState: 'transmit', turnTriggers: true };
}

/** The line as straps S, T and Z have it (2647F reference manual, "Processor PCA Strapping Options"). */
export function strapRules(settings: Settings): PortRules {
  return {
    get checkedParity() {
      return settings.get(ForceParity) ? 'none' : settings.get(Parity);
    },
    mainChannel: strapMainChannel(settings),
    pacingLevels: undefined,
    changedBy: [ForceParity],
  };
}
