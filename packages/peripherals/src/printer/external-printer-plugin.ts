import { definePlugin, optional, PrinterPort, Settings, type Setting } from '@vecterm/core';
import { DeviceName, Devices } from '../devices/device.js';
import type { AlternateGlyph } from '../paper/hp-dialect.js';
import { HpIb } from './hp-ib.js';
import { bindPort, MainPort, PlotterPort, type Port } from './port.js';
import { PrinterDevice, type PrinterDeviceOptions } from './printer-device.js';
import { PrinterCode4, PrinterNulls, Protocol } from './printer-settings.js';
import { PrinterSlot } from './printer-slots.js';
import { SERIAL_DEVICE_SETTINGS } from './serial-device-settings.js';

export interface ExternalPrinterOptions {
  /** It is whatever is on port 2, a plotter or an HP-IB network too, and answers to codes 4, 5 and 6 alike. */
  readonly isAnyDevice: boolean;
  /** The terminal can tell that there is no printer, and then refuses to print. */
  readonly sensesPrinter: boolean;
  readonly reportsSpeed: boolean;
  /** The fields that the model's menus have for it. */
  readonly fields: readonly ('protocol' | 'nulls' | 'serial')[];
  readonly alternateGlyph: AlternateGlyph | undefined;
}

const FIELDS: Readonly<Record<ExternalPrinterOptions['fields'][number], readonly Setting[]>> = {
  protocol: [Protocol],
  nulls: [PrinterNulls],
  serial: [...SERIAL_DEVICE_SETTINGS, { ...PrinterNulls, menu: { name: 'device', label: 'Printer Nulls' } }],
};

const AT_9600_BAUD = 0b1110;

function padded(text: string, nulls: number): string {
  return nulls === 0 ? text : text.replace(/[\0-\x1a\x1c-\x1f]/g, `$&${'\0'.repeat(nulls)}`);
}

/** Without HP-IB there is room for one device, and a plotter is there only in place of a printer. */
function portTwo(
  printer: Port,
  plotter: Port | undefined,
  bus: HpIb | undefined,
): Pick<PrinterDeviceOptions, 'port' | 'talker'> {
  if (bus) return { port: () => bus.portAt(bus.listener), talker: () => bus.portAt(bus.talker) };
  const port = (): Port => (plotter && !printer.isAttached ? plotter : printer);
  return { port, talker: port };
}

export const externalPrinter = definePlugin<ExternalPrinterOptions>({
  name: 'external-printer',
  description: 'The port for a printer, which is device 4',
  defaults: {
    isAnyDevice: false,
    sensesPrinter: false,
    reportsSpeed: false,
    fields: [],
    alternateGlyph: undefined,
  },
  bind(bind, { isAnyDevice, sensesPrinter, reportsSpeed, fields, alternateGlyph }) {
    bind.settings(...fields.flatMap((field) => FIELDS[field]));
    bindPort(bind, MainPort, PrinterSlot, {
      language: (settings) => (settings.get(Protocol) === 'hp' ? 'hp' : 'diablo'),
      alternateGlyph,
    });
    bind.provide(PrinterPort, [MainPort, optional(PlotterPort), optional(HpIb)], (printer, plotter, bus) =>
      isAnyDevice ? portTwo(printer, plotter, bus).port() : printer,
    );
    bind.contribute(
      Devices,
      [MainPort, optional(PlotterPort), optional(HpIb), Settings],
      (printer, plotter, bus, settings) => [
        new PrinterDevice({
          name: DeviceName.externalPrinter,
          codes: () => (isAnyDevice ? [4, 5, 6] : settings.get(PrinterCode4) === 'ext' ? [4] : []),
          ...(isAnyDevice ? portTwo(printer, plotter, bus) : { port: () => printer }),
          talksToHostOnly: true,
          whenAbsent: sensesPrinter ? 'noPrinter' : undefined,
          speedBits: reportsSpeed ? AT_9600_BAUD : 0,
          filter: (text) => padded(text, settings.get(PrinterNulls)),
        }),
      ],
    );
  },
});
