import type { BottomLog, Cancel, DisplayLines, Input, Modes, PrinterPort, Settings } from '@vecterm/core';
import type { Display } from '../display/display.js';
import type { Line } from '../display/line.js';
import { PrintFormFeed, PrintFullScreen } from '../vt102/vt102-settings.js';
import { textOf } from './page-lines.js';
import { PassThrough } from './pass-through.js';

/** The overlay under which the link leaves its controls in the stream, so that the printer gets them. */
export const PRINTER_CONTROLLER = 'printer-controller';

interface Services {
  readonly display: Display;
  readonly lines: DisplayLines;
  readonly port: PrinterPort | undefined;
  readonly log: BottomLog | undefined;
  readonly modes: Modes;
  readonly settings: Settings;
}

/** Printing in the ANSI and VT52 personalities. */
export class TextPrinter {
  readonly #services: Services;
  #stopAutoPrint: Cancel | undefined;
  #passThrough: PassThrough | undefined;

  constructor(services: Services) {
    this.#services = services;
  }

  get autoPrints(): boolean {
    return this.#stopAutoPrint !== undefined;
  }

  autoPrint(on: boolean): void {
    const { lines, port, log } = this.#services;
    if (log) return log.turn(on);
    this.#stopAutoPrint?.();
    this.#stopAutoPrint = on ? lines.watch('left', ({ plain }) => port?.print(`${plain}\r\n`)) : undefined;
  }

  printScreen(): void {
    const { display, settings } = this.#services;
    const { lines, top, bottom } = display.page;
    this.#print(settings.get(PrintFullScreen) ? lines : lines.slice(top, bottom + 1));
  }

  printLine(): void {
    this.#print([this.#services.display.cursor.line]);
  }

  copyAll(): void {
    const { lines, port } = this.#services;
    for (const { plain } of lines.lines('memory')) port?.print(`${plain}\r\n`);
  }

  passThrough(input: Input, port: PrinterPort | undefined, exit: string): void {
    this.endPassThrough();
    this.#passThrough = new PassThrough(port, exit, () => this.endPassThrough());
    this.#services.modes.enter(PRINTER_CONTROLLER);
    input.capture(this.#passThrough);
  }

  endPassThrough(): void {
    if (this.#passThrough) this.#passThrough.done = true;
    this.#services.modes.leave(PRINTER_CONTROLLER);
  }

  /** HP's log is not ended, since it goes on in HP mode. */
  abort(): void {
    if (this.autoPrints) this.autoPrint(false);
    this.endPassThrough();
  }

  #print(lines: readonly Line[]): void {
    const { port, settings } = this.#services;
    if (!port || port.status === 'absent') return;
    port.print(
      lines.map((line) => `${textOf(line)}\r\n`).join('') + (settings.get(PrintFormFeed) ? '\f' : ''),
    );
  }
}
