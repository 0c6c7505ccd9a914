import { token } from '../composition/token.js';

/** A printer's port, as the ANSI and VT52 personalities use it. */
export interface PrinterPort {
  readonly status: 'ready' | 'busy' | 'absent';
  /** One byte to a character. These personalities have no way to tell of a failure, so none is thrown. */
  print(data: string): void;
}
export const PrinterPort = token<PrinterPort>('PrinterPort');

/** The HiREZ's AUX 2. */
export const SecondPrinterPort = token<PrinterPort>('SecondPrinterPort');

/** HP's Log Bottom mode, which is what ANSI's auto print turns on where a terminal has it. */
export interface BottomLog {
  turn(on: boolean): void;
}
export const BottomLog = token<BottomLog>('BottomLog');
