import { Bus, definePlugin, HardReset, key, MessageWindow, Modes, optional } from '@vecterm/core';
import { Assignments } from '../../devices/assignments.js';
import { VolumeListings } from '../../disc/drives/volume-forms.js';
import { HpIb } from '../../printer/hp-ib.js';
import { MainPort } from '../../printer/port.js';
import { DeviceWords } from '../device-names.js';
import { CommandForms } from '../grammar/syntax.js';
import { Timekeeper } from '../time/timekeeper.js';
import { Dialler, HOLDING_LINE, ModemSlot } from './dial.js';
import { Network } from './network.js';

export const sharedPeripherals = definePlugin({
  name: 'shared-peripherals',
  description: 'HP-IB devices and shared printers in commands, with HELLO and BYE',
  bind(bind) {
    bind.provide(
      Network,
      [HpIb, optional(MainPort), Timekeeper, optional(MessageWindow)],
      (bus, printer, timekeeper, messages) => new Network({ bus, printer, timekeeper, messages }),
    );
    bind.contribute(DeviceWords, [Network], (network) => network.words);
    bind.contribute(CommandForms, [Network], (network) => network.forms);
    bind.contribute(VolumeListings, [Network], (network) => [() => network.listing()]);
    bind.start([Network, Bus], (network, bus) => bus.listen(HardReset, () => network.reset()));
  },
});

export const dialling = definePlugin({
  name: 'dialling',
  description: 'The DIAL command and its modem',
  bind(bind) {
    bind.devices(ModemSlot);
    bind.modes({ kind: 'overlay', name: HOLDING_LINE, priority: 23 });
    bind.provide(
      Dialler,
      [Assignments, optional(ModemSlot.token), Modes, optional(MessageWindow)],
      (assignments, modem, modes, messages) => new Dialler({ assignments, modem, modes, messages }),
    );
    bind.contribute(CommandForms, [Dialler], (dialler) => dialler.forms);
    bind.commands(HOLDING_LINE, [Dialler], (dialler) => [
      key('Return', 'disconnect the modem from the telephone line', () => dialler.hangUp()),
    ]);
  },
});
