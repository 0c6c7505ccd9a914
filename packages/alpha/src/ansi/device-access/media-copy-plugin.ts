import {
  ANSI,
  AnsiDisplayLines,
  Ascii,
  BottomLog,
  Bus,
  csi,
  definePlugin,
  escape,
  key,
  Modes,
  optional,
  PrinterPort,
  SecondPrinterPort,
  Settings,
  SoftReset,
  VT52,
  type Command,
} from '@vecterm/core';
import { CSI, ESC } from '../commands/declare.js';
import { Display } from '../display/display.js';
import { onAnsiReset } from '../lifecycle.js';
import { SetupOpened } from '../setup/setup-opened.js';
import { PageLines } from './page-lines.js';
import { PRINTER_CONTROLLER, TextPrinter } from './text-printer.js';

export interface MediaCopyOptions {
  /** With `vt102`, `CSI i` prints the screen, and there are print line, the VT52's sequences and the Print keys. */
  readonly dialect: 'hp' | 'vt102';
  /** The modes in which the Print keys work. */
  readonly keyModes: readonly string[];
}

const ANSI_EXIT = `${CSI}4i`;

function sharedCommands(printer: TextPrinter, port: PrinterPort | undefined): Command[] {
  return [
    csi('?5i', 'auto print on', () => printer.autoPrint(true)),
    csi('?4i', 'auto print off', () => printer.autoPrint(false)),
    csi('5i', 'pass what follows to the printer', (_, input) => printer.passThrough(input, port, ANSI_EXIT)),
    csi('4i', 'stop passing data to the printer', () => undefined),
  ];
}

function vt102Commands(printer: TextPrinter, second: PrinterPort | undefined): Command[] {
  return [
    csi('0i', 'print the screen', () => printer.printScreen()),
    csi('?1i', 'print the cursor line', () => printer.printLine()),
    csi('>5i', 'pass what follows to AUX 2', (_, input) => printer.passThrough(input, second, ANSI_EXIT)),
  ];
}

function vt52Commands(printer: TextPrinter, port: PrinterPort | undefined): Command[] {
  return [
    escape('^', 'auto print on', () => printer.autoPrint(true)),
    // A VT102 takes the underscore, for which the HiREZ manual prints a hyphen.
    ...['_', '-'].map((final) => escape(final, 'auto print off', () => printer.autoPrint(false))),
    escape('W', 'pass what follows to the printer', (input) => printer.passThrough(input, port, `${ESC}X`)),
    escape('X', 'stop passing data to the printer', () => undefined),
    escape(']', 'print the screen', () => printer.printScreen()),
    escape('V', 'print the cursor line', () => printer.printLine()),
  ];
}

export const mediaCopy = definePlugin<MediaCopyOptions>({
  name: 'media-copy',
  description: 'Printing from the ANSI and VT52 personalities: auto print, pass-through, screen and line',
  defaults: { dialect: 'vt102', keyModes: [ANSI, VT52] },
  bind(bind, { dialect, keyModes }) {
    // An HP terminal keeps ENQ for its handshake, and the HiREZ drops NUL.
    const passes = [Ascii.DEL, Ascii.DC1, Ascii.DC3, ...(dialect === 'hp' ? [Ascii.NUL] : [Ascii.ENQ])];
    bind.modes({ kind: 'overlay', name: PRINTER_CONTROLLER, priority: 1, passes });
    bind.provide(AnsiDisplayLines, [Display], (display) => new PageLines(display));
    bind.provide(
      TextPrinter,
      [Display, AnsiDisplayLines, optional(PrinterPort), optional(BottomLog), Modes, Settings],
      (display, lines, port, log, modes, settings) =>
        new TextPrinter({ display, lines, port, log, modes, settings }),
    );
    bind.commands(ANSI, [TextPrinter, optional(PrinterPort)], sharedCommands);
    if (dialect === 'hp') {
      bind.commands(ANSI, [TextPrinter], (printer) => [
        csi('0i', "print memory from the cursor's line on", () => printer.copyAll()),
      ]);
    } else {
      bind.commands(ANSI, [TextPrinter, optional(SecondPrinterPort)], vt102Commands);
      bind.commands(VT52, [TextPrinter, optional(PrinterPort)], vt52Commands);
      bind.commands(keyModes, [TextPrinter], (printer) => [
        key('Print', 'print the screen', () => printer.printScreen()),
        key('Ctrl+Print', 'auto print on or off', () => printer.autoPrint(!printer.autoPrints)),
      ]);
    }
    bind.start([TextPrinter, Bus], (printer, bus) => {
      onAnsiReset(bus, () => printer.abort());
      bus.listen(SetupOpened, () => printer.abort());
      bus.listen(SoftReset, () => printer.endPassThrough());
    });
  },
});
