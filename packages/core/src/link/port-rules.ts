import { token } from '../composition/token.js';
import type { ParityChoice } from '../line/serial-settings.js';
import type { Setting } from '../settings/setting.js';

/** Which end of a half-duplex line may send, as the terminal sees it. */
export type LineState = 'transmit' | 'receive';

/** The start-of-data and end-of-data characters of one direction. The first may be empty. */
export interface FramingCodes {
  readonly start: string;
  readonly end: string;
}

/** The main channel protocol, in which characters and not control lines turn a half-duplex line round. */
export interface MainChannelRules {
  readonly transmit: FramingCodes;
  readonly receive: FramingCodes;
  readonly initialState: LineState;
  /** The line's turning to the terminal takes the place of the host's DC1. */
  readonly turnTriggers: boolean;
}

export interface PacingLevels {
  /** Receive pacing sends XOFF when more than this many bytes wait. */
  readonly stopAbove: number;
  /** And XON when no more than this many do. */
  readonly resumeAt: number;
}

/** What a model's datacomm menu or straps make of the line at present. Without rules it is full duplex and unchecked. */
export interface PortRules {
  /** The parity that each seven-bit character from the host must have. */
  readonly checkedParity: ParityChoice;
  /** Another object than before starts the protocol afresh. */
  readonly mainChannel: MainChannelRules | undefined;
  /** In place of the link's own. */
  readonly pacingLevels: PacingLevels | undefined;
  /** The settings by which a sequence can change the parity check, so that the byte after it is judged afresh. */
  readonly changedBy?: readonly Setting[];
}
export const PortRules = token<PortRules>('PortRules');
