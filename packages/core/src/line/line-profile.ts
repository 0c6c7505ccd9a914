import { EightBits } from '../link/link-settings.js';
import type { Screen } from '../screen/screen.js';
import { TextRow } from '../screen/text-row.js';
import type { Settings } from '../settings/settings.js';
import { BaudRate, Parity, StopBits, type ParityChoice } from './serial-settings.js';

/** What the far end of the line may need to know about the terminal. */
export interface LineProfile {
  readonly model: string;
  readonly terminfo: string;
  readonly rows: number;
  readonly columns: number;
  readonly baudRate: number;
  readonly dataBits: 7 | 8;
  readonly parity: ParityChoice;
  readonly stopBits: 1 | 2;
}

export function lineProfile(
  model: string,
  terminfo: string,
  screen: Screen,
  settings: Settings,
): LineProfile {
  const row = new TextRow();
  screen.readRow(0, row, 'data');
  return {
    model,
    terminfo,
    rows: screen.dataRows || screen.rows,
    columns: row.columns,
    baudRate: settings.get(BaudRate),
    dataBits: settings.get(EightBits) ? 8 : 7,
    parity: settings.get(Parity),
    // A model may offer one and a half, which a serial port has no setting for.
    stopBits: settings.get(StopBits) > 1 ? 2 : 1,
  };
}
