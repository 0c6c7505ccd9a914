import {
  Bus,
  definePlugin,
  flagSetting,
  onPowerUp,
  Parity,
  PortRules,
  Settings,
  type Setting,
} from '@vecterm/core';

const named = (name: string): Setting<boolean> => flagSetting({ name, description: '', default: false });
const [UseParity, EvenParity] = [named('datacomm.useParity'), named('datacomm.evenParity')];
const CheckParity = named('datacomm.checkParity');

const parityType = (settings: Settings): 'even' | 'odd' => (settings.get(EvenParity) ? 'even' : 'odd');

/** SETUP keeps parity in two bits, where a serial line wants to know one choice. */
export const cpuPort = definePlugin({
  name: 'cpu-port',
  description: "Gives a serial line the parity of SETUP's CPU port",
  bind: (bind) =>
    bind.start([Settings, Bus], (settings, bus) => {
      const follow = (): void =>
        settings.set(Parity, settings.get(UseParity) ? parityType(settings) : 'none');
      for (const bit of [UseParity, EvenParity]) settings.watch(bit, follow);
      onPowerUp(bus, follow);
    }),
});

/** It does not depend on whether parity is sent (operator's manual, "Incoming parity"). */
export const incomingParity = definePlugin({
  name: 'incoming-parity',
  description: 'Checks the parity of what the CPU port receives, if SETUP asks for that',
  bind: (bind) =>
    bind.provide(PortRules, [Settings], (settings) => ({
      get checkedParity() {
        return settings.get(CheckParity) ? parityType(settings) : 'none';
      },
      mainChannel: undefined,
      pacingLevels: undefined,
    })),
});
