import type { Clock, StrokeFont } from '@vecterm/core';
import type { AlternateGlyph } from '../paper/hp-dialect.js';
import type { PRINTER_DIALECTS } from '../paper/virtual-paper.js';

export type PrinterLanguage = (typeof PRINTER_DIALECTS)[number] | 'hp-gl';

/** What a terminal tells the device on one of its ports. */
export interface PrinterContext {
  /** What the terminal takes the device for. A menu can change it at any time. */
  readonly language: PrinterLanguage;
  readonly font: StrokeFont | undefined;
  readonly alternateGlyph: AlternateGlyph | undefined;
  readonly clock: Clock;
}

/** A printer or a plotter. */
export interface Printer {
  /** It may keep the array. If it throws, the terminal's operation fails. */
  write(bytes: Uint8Array): void;
  /** Takes the bytes with which it has answered, as a plotter does. */
  read?(): Uint8Array;
  /** While this holds, status requests report it as busy. */
  readonly isBusy?: boolean;
  /** While this holds, status requests report it, and a terminal that can sense it refuses to print. */
  readonly isOutOfPaper?: boolean;
  /** Called once, when the terminal is composed. */
  connect?(context: PrinterContext): void;
}
