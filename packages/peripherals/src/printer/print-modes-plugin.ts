import { BottomLog, Bus, definePlugin, HardReset, HP_SHARED, hpCommand, Settings } from '@vecterm/core';
import { Assignments } from '../devices/assignments.js';
import { attempt } from '../devices/device-error.js';
import { DeviceName } from '../devices/device.js';
import { ShownDisplay } from '../devices/shown-display.js';
import { PITCHES, PrintModes } from './print-modes.js';

export interface PrintModesOptions {
  /** The printer whose pitch and page format are set. */
  readonly printer: 'external' | 'integral';
}

export const printModes = definePlugin<PrintModesOptions>({
  name: 'print-modes',
  description: 'Expanded and compressed print, report and metric format, and data logging',
  defaults: { printer: 'external' },
  bind(bind, { printer }) {
    const isIntegral = printer === 'integral';
    const name = isIntegral ? DeviceName.integralPrinter : DeviceName.externalPrinter;
    bind.provide(
      PrintModes,
      [Assignments, ShownDisplay, Settings],
      (...needs) => new PrintModes(name, ...needs),
    );
    bind.provide(BottomLog, [PrintModes], (modes) => ({
      turn(on) {
        if (on) modes.log('bottom', name);
        else if (modes.logging === 'bottom') modes.log('off');
      },
    }));
    bind.commands(HP_SHARED, [PrintModes], (modes) =>
      PITCHES.map((pitch, number) =>
        hpCommand(`&k${number}S`, `print ${pitch} characters`, () => attempt(() => modes.selectPitch(pitch))),
      ),
    );
    bind.start([PrintModes, Bus], (modes, bus) => bus.listen(HardReset, () => modes.reset(isIntegral)));
  },
});
