import {
  anyKey,
  Bus,
  definePlugin,
  escape,
  HP,
  HP_SHARED,
  key,
  LabelEntries,
  Labels,
  LabelSets,
  Modes,
  onPowerUp,
  optional,
  PASS,
  Remote,
  Screen,
  Settings,
  TOP_LABELS,
  type Command,
} from '@vecterm/core';
import { PrintModes } from '../../printer/print-modes.js';
import { Assignments } from '../assignments.js';
import { RECORDING, RecordMode } from '../control/record-mode.js';
import { Copier } from '../copier.js';
import { HostFailure } from '../device-error.js';
import { ShownDisplay } from '../shown-display.js';
import { DEVICE_CONTROL, DEVICE_MODES, deviceLabelSets, type DeviceLabelLayout } from './device-labels.js';
import { LocalCopies, type LocalCopiesOptions } from './local-copies.js';

export interface DeviceKeysOptions extends LocalCopiesOptions {
  readonly layout: DeviceLabelLayout;
  /** The keys that print all of display memory, besides ENTER in local mode. */
  readonly printKeys: readonly string[];
}

const LOCAL = 'local-enter';

/** In each set, the key that leads towards RECORD MODE. */
const WAY_TO_RECORD_KEY: Readonly<Record<string, string>> = {
  [TOP_LABELS]: 'F1',
  [DEVICE_CONTROL]: 'F1',
  [DEVICE_MODES]: 'F2',
};

function recordingKeys(labels: Labels | undefined): Command[] {
  return [
    anyKey('nothing, in record mode', ({ key: name = '' }) => {
      const isLive =
        /(Break|Reset|System)$/.test(name) || (labels && name === WAY_TO_RECORD_KEY[labels.current]);
      return isLive ? PASS : undefined;
    }),
  ];
}

export const deviceKeys = definePlugin<DeviceKeysOptions>({
  name: 'device-keys',
  description: 'The device control and device modes keys, ESC 0, and ENTER in local mode',
  defaults: { layout: 'to-devices', printKeys: [], noDestination: 'Illegal or No Destination Device' },
  bind(bind, options) {
    bind.provide(
      LocalCopies,
      [Assignments, Copier, ShownDisplay, Screen, Bus],
      (assignments, copier, display, screen, bus) =>
        new LocalCopies(options, { assignments, copier, display, screen, bus }),
    );
    bind.contribute(LabelEntries, [], () => [
      { set: TOP_LABELS, slot: 1, label: 'device\ncontrol', opens: DEVICE_CONTROL },
    ]);
    bind.contribute(
      LabelSets,
      [LocalCopies, PrintModes, RecordMode, Settings],
      (copies, modes, recordMode, settings) =>
        deviceLabelSets(options.layout, { copies, modes, recordMode, settings }),
    );
    bind.commands(HP, [LocalCopies], (copies) => [
      escape('0', 'print all of display memory', ({ origin }) => copies.copyMemory(origin)),
    ]);
    bind.commands(HP_SHARED, [LocalCopies], (copies) =>
      options.printKeys.map((name) => key(name, 'print all of display memory', () => copies.copyMemory())),
    );

    bind.modes(
      { kind: 'overlay', name: LOCAL, priority: 2 },
      { kind: 'overlay', name: RECORDING, priority: 26 },
    );
    bind.commands(LOCAL, [LocalCopies, Modes], (copies, modes) =>
      ['Enter', 'KeypadEnter'].map((name) =>
        key(name, 'print all of display memory', () =>
          modes.personality === HP ? copies.copyMemory() : PASS,
        ),
      ),
    );
    bind.commands(RECORDING, [optional(Labels)], recordingKeys);
    bind.start([LocalCopies, Bus], (copies, bus) =>
      bus.listen(HostFailure, (outcome) => copies.tell(outcome, 'host')),
    );
    bind.start([Modes, Settings, Bus], (modes, settings, bus) => {
      const follow = (): void => modes.turn(LOCAL, !settings.get(Remote));
      settings.watch(Remote, follow);
      onPowerUp(bus, follow);
    });
  },
});
