import {
  Bus,
  definePlugin,
  EnqAck,
  HP_SHARED,
  hpCommand,
  hpFlag,
  onPowerUp,
  ReceivePacing,
  Settings,
  StatusBits,
  TransmitPacing,
  type StatusBit,
} from '@vecterm/core';
import { strapMainChannel } from './port-rules.js';
import { STRAPS, XonXoff } from './straps.js';

export interface StrapsOptions {
  /** The letters of the straps that the model has. */
  readonly letters: string;
  /** Straps that other plugins declare, as the names of their settings, for the status to report. */
  readonly others: Readonly<Record<string, string>>;
  readonly strapW: 'datacomm-test' | 'xon-xoff';
}

/** The straps of each status byte, the lowest bit first. */
const STATUS_BYTES = { 1: 'ABCD', 2: 'EFGH', 9: 'JKLM', 10: 'NPQR', 11: 'STUV', 12: 'WXYZ' };

function statusBits(isOpen: (letter: string) => boolean): StatusBit[] {
  return Object.entries(STATUS_BYTES).flatMap(([byte, letters]) =>
    [...letters].map((letter, i) => ({ byte: Number(byte), bit: 1 << i, isSet: () => isOpen(letter) })),
  );
}

function paceByStrap(settings: Settings, bus: Bus): void {
  const apply = (isOpen: boolean): void => {
    settings.set(EnqAck, !isOpen);
    for (const pacing of [TransmitPacing, ReceivePacing]) settings.set(pacing, isOpen ? 'xon-xoff' : 'none');
  };
  onPowerUp(bus, () => settings.get(XonXoff) && apply(true));
  settings.watch(XonXoff, apply);
}

export const straps = definePlugin<StrapsOptions>({
  name: 'straps',
  description: 'The lettered switches, and ESC & s to set them',
  defaults: { letters: 'ABCDGHJKLNW', others: {}, strapW: 'datacomm-test' },
  bind(bind, { letters, others, strapW }) {
    const table = strapW === 'xon-xoff' ? { ...STRAPS, W: XonXoff } : STRAPS;
    const own = Object.entries(table).filter(([letter]) => letters.includes(letter));
    const names = { ...others, ...Object.fromEntries(own.map(([letter, { name }]) => [letter, name])) };

    bind.settings(...own.map(([, setting]) => setting));
    bind.commands(HP_SHARED, [Settings], (settings) =>
      own.map(([letter, setting]) =>
        'ST'.includes(letter) && strapMainChannel(settings)
          ? hpCommand(
              `&s${letter}`,
              'do nothing: the main channel protocol fixes this strap',
              () => undefined,
            )
          : hpFlag(`&s${letter}`, setting, settings),
      ),
    );
    bind.contribute(StatusBits, [Settings], (settings) =>
      statusBits((letter) => {
        const setting = settings.declared.find(({ name }) => name === names[letter]);
        return setting !== undefined && settings.get(setting) === true;
      }),
    );
    if (strapW === 'xon-xoff') bind.start([Settings, Bus], paceByStrap);
  },
});
