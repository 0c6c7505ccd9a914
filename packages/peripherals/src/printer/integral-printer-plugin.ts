import { definePlugin, LabelEntries, optional, Settings, StatusBits, token } from '@vecterm/core';
import { attempt } from '../devices/device-error.js';
import { DeviceName, Devices } from '../devices/device.js';
import { LocalCopies } from '../devices/keys/local-copies.js';
import type { AlternateGlyph } from '../paper/hp-dialect.js';
import { bindPort, type Port } from './port.js';
import { pitchSequence, PrintModes } from './print-modes.js';
import { PrinterDevice } from './printer-device.js';
import { PrinterCode4 } from './printer-settings.js';
import { IntegralPrinterSlot } from './printer-slots.js';

export interface IntegralPrinterOptions {
  readonly alternateGlyph: AlternateGlyph | undefined;
}

const IntegralPort = token<Port>('IntegralPort');
const IntegralDevice = token<PrinterDevice>('IntegralDevice');

const PRINTABLE = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 0x21 + i));

/** The characters in each pitch, and the enhancements. */
const TEST_PATTERN = [
  `${pitchSequence('normal')}${PRINTABLE.slice(0, 80)}`,
  `${PRINTABLE.slice(80)} \x1b&dDUNDERLINED\x1b&d@ \x1b&dBINVERSE\x1b&d@`,
  `${pitchSequence('compressed')}${PRINTABLE}`,
  `${pitchSequence('expanded')}${PRINTABLE.slice(32, 72)}`,
  '',
].join('\r\n');

export const integralPrinter = definePlugin<IntegralPrinterOptions>({
  name: 'integral-printer',
  description: 'The built-in thermal printer, which is device 6',
  defaults: { alternateGlyph: undefined },
  bind(bind, { alternateGlyph }) {
    bind.settings(PrinterCode4);
    bindPort(bind, IntegralPort, IntegralPrinterSlot, { language: () => 'hp', alternateGlyph });
    bind.provide(
      IntegralDevice,
      [IntegralPort, optional(PrintModes), Settings],
      (port, modes, settings) =>
        new PrinterDevice({
          name: DeviceName.integralPrinter,
          codes: () => (settings.get(PrinterCode4) === 'int' ? [4, 6] : [6]),
          port: () => port,
          isIntegral: true,
          // The roll has pages only in report and metric format.
          filter: (text) =>
            (modes?.format ?? 'continuous') === 'continuous' ? text.replaceAll('\f', '\n') : text,
        }),
    );
    bind.contribute(Devices, [IntegralDevice], (printer) => [printer]);
    bind.contribute(StatusBits, [], () => [{ byte: 8, bit: 1, isSet: () => true }]);
    bind.contribute(
      LabelEntries,
      [IntegralDevice, optional(PrintModes), optional(LocalCopies)],
      (printer, modes, copies) => [
        {
          set: 'service keys',
          slot: 8,
          label: 'INT PRT\nTEST',
          press() {
            const outcome = attempt(() =>
              printer.print(TEST_PATTERN + pitchSequence(modes?.pitch ?? 'normal')),
            );
            copies?.tell(outcome);
          },
        },
      ],
    );
  },
});
