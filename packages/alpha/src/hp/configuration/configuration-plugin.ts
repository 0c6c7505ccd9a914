import {
  Bus,
  ConfigurationLock,
  definePlugin,
  EightBits,
  HardReset,
  HostTrust,
  HP,
  HP_SHARED,
  hpCommand,
  hpFlag,
  hpSequence,
  Parity,
  ReceivePacing,
  Remote,
  Settings,
  TransmitPacing,
  type Fields,
  type Input,
  type Setting,
} from '@vecterm/core';
import {
  AutoLineFeed,
  BellEnabled,
  Caps,
  CapsLock,
  Click,
  LocalEcho,
  ReturnIsEnter,
} from '../keyboard/keyboard-settings.js';
import { AutoKeyboardLock, BlockMode, ModifyAll } from '../transfers/transfer-settings.js';
import { RequestQueue } from './request-queue.js';
import { SpowLatch } from './straps.js';

export interface ConfigurationOptions {
  /** The letters of the `ESC & k` switches that the model has, out of `ABCDIKLMNPQR`. */
  readonly switches: string;
  /** What `ESC & q 1L` locks. With `none` there is no `ESC & q` at all. */
  readonly lock: 'none' | 'menus' | 'menus-and-sequences';
  /** `ESC & q` also sets pacing and RETURN=ENTER. */
  readonly menuFields: boolean;
}

const SWITCHES: Readonly<Record<string, Setting<boolean>>> = {
  A: AutoLineFeed,
  B: BlockMode,
  C: CapsLock,
  D: BellEnabled,
  K: AutoKeyboardLock,
  L: LocalEcho,
  N: SpowLatch,
  P: Caps,
  Q: Click,
  R: Remote,
};

const RETURN_SENDS_SCREEN = 'make RETURN send the screen';
const DATACOMM_MENU = 1;
const TERMINAL_MENU = 8;

/** As in `ESC & q 1te 1{ 1G`: `t` names the menu, and the last letter one of its fields. */
function setMenuField(fields: Fields, input: Input, trust: HostTrust, settings: Settings): void {
  const choose = <T extends string | boolean>(
    letter: string,
    setting: Setting<T>,
    values: readonly T[],
  ): void => {
    const value = values[fields.find(letter)?.integer(0, 0) ?? -1];
    if (value !== undefined) settings.request(setting, value);
  };
  const menu = fields.integer('T', 0);
  if (menu === TERMINAL_MENU && trust.allows(input, RETURN_SENDS_SCREEN))
    choose('R', ReturnIsEnter, [false, true]);
  if (menu !== DATACOMM_MENU) return;
  choose('G', TransmitPacing, ['none', 'xon-xoff']);
  choose('H', ReceivePacing, ['none', 'xon-xoff', 'tr']);
}

export const configuration = definePlugin<ConfigurationOptions>({
  name: 'configuration',
  description: 'Modes and settings by escape sequence, and the configuration lock',
  defaults: { switches: 'ABCDIKLMNPQR', lock: 'menus', menuFields: true },
  bind(bind, options) {
    for (const [letter, setting] of Object.entries(SWITCHES)) {
      if (!options.switches.includes(letter)) continue;
      bind.commands(setting === BlockMode ? HP : HP_SHARED, [Settings], (settings) => [
        hpFlag(`&k${letter}`, setting, settings),
      ]);
    }
    if (options.switches.includes('M')) {
      bind.commands(HP_SHARED, [HostTrust, Settings], (trust, settings) => [
        hpCommand('&k0M', 'modify all mode off', () => settings.request(ModifyAll, false)),
        hpCommand('&k1M', 'modify all mode on', (_parameters, input) => {
          if (trust.allows(input, RETURN_SENDS_SCREEN)) settings.request(ModifyAll, true);
        }),
      ]);
    }
    if (options.switches.includes('I')) {
      bind.commands(HP_SHARED, [Settings], (settings) => [
        hpCommand('&k0I', 'use seven bits', () => settings.request(EightBits, false)),
        hpCommand('&k1I', 'use eight bits, unless one is for parity', () => {
          if (settings.get(Parity) === 'none') settings.request(EightBits, true);
        }),
      ]);
    }
    if (options.switches.includes('Q')) bind.settings(Click);
    if (options.lock === 'none') return;

    bind.provide(ConfigurationLock, [], () => ({ isOn: false }));
    bind.provide(RequestQueue, [Bus], (bus) => new RequestQueue(bus));
    bind.commands(HP_SHARED, [ConfigurationLock, HostTrust, Settings], (lock, trust, settings) => [
      hpSequence('&q', 'lock or change the configuration', (fields, input) => {
        if (fields.find('T'))
          return options.menuFields ? setMenuField(fields, input, trust, settings) : undefined;
        const value = fields.find('L')?.integer(0, 0);
        if (value === 0 || value === 1) lock.isOn = value === 1;
      }),
    ]);
    bind.start([ConfigurationLock, RequestQueue, Settings, Bus], (lock, requests, settings, bus) => {
      bus.listen(HardReset, () => (lock.isOn = false));
      settings.guardRequests((setting, apply) => {
        if (!(lock.isOn && options.lock === 'menus-and-sequences' && setting.menu))
          requests.submit(setting, apply);
      });
    });
  },
});
