import {
  AnsiDisplayLines,
  Bus,
  definePlugin,
  DisplayRecords,
  HardReset,
  HostTrust,
  Interpreter,
  key,
  Modes,
  optional,
  Settings,
  SoftReset,
  StatusBits,
  TransferRules,
  Transfers,
} from '@vecterm/core';
import { Assignments, DESTINATION, SOURCE } from './assignments.js';
import { Copier, DEVICE_BUSY } from './copier.js';
import { Datacomm } from './datacomm.js';
import { DeviceName, Devices, sourceOf, type Device } from './device.js';
import { displayDevice } from './display-device.js';
import { Pacing } from './pacing.js';
import { ShownDisplay } from './shown-display.js';

export interface DevicesOptions {
  /** The assign table at power-on, with the names of the devices. */
  readonly assignments: Readonly<Record<string, readonly string[]>>;
  /** In format mode the display gives and takes fields instead of lines, and a stored line feed ends a record. */
  readonly byFields: boolean;
  /** The key that interrupts an operation. */
  readonly interruptKey: string | undefined;
}

const NULL_DEVICE: Device = {
  name: DeviceName.null,
  openSource: () => sourceOf([]),
  openSink: () => ({ write: () => undefined }),
  control: () => undefined,
};

export const devices = definePlugin<DevicesOptions>({
  name: 'devices',
  description: 'The assign table, and copying records between the display, the host and other devices',
  defaults: {
    assignments: { [SOURCE]: [DeviceName.display], [DESTINATION]: [DeviceName.externalPrinter] },
    byFields: false,
    interruptKey: 'Return',
  },
  bind(bind, { assignments, byFields, interruptKey }) {
    bind.provide(Assignments, [Devices], (all) => new Assignments(all, assignments));
    bind.provide(Copier, [Assignments, Modes, optional(Pacing)], (...needs) => new Copier(...needs));
    bind.provide(
      Datacomm,
      [Interpreter, Transfers, optional(TransferRules), HostTrust, Settings, Bus],
      ({ host }, transfers, rules, trust, settings, bus) =>
        new Datacomm({ host, transfers, rules, trust, settings, bus }),
    );
    bind.provide(
      ShownDisplay,
      [DisplayRecords, optional(AnsiDisplayLines), Modes],
      (...needs) => new ShownDisplay(...needs),
    );
    bind.contribute(
      Devices,
      [Datacomm, ShownDisplay, Interpreter],
      (datacomm, display, interpreter): Device[] => [
        displayDevice(display, interpreter, byFields),
        datacomm,
        NULL_DEVICE,
      ],
    );

    bind.modes({ kind: 'overlay', name: DEVICE_BUSY, priority: 25 });
    bind.commands(DEVICE_BUSY, [Copier], (copier) =>
      interruptKey
        ? [key(interruptKey, 'interrupt a device operation', () => copier.interrupt(), { whileLocked: true })]
        : [],
    );
    bind.contribute(StatusBits, [Copier], (copier) => [{ byte: 5, bit: 8, isSet: () => copier.hasFailed }]);
    bind.start([Assignments, Copier, Datacomm, Bus], (table, copier, datacomm, bus) => {
      bus.listen(SoftReset, () => copier.interrupt());
      bus.listen(HardReset, () => {
        copier.interrupt();
        copier.hasFailed = false;
        datacomm.endOfData = 0;
        table.reset();
      });
    });
  },
});
