import { token } from '../composition/token.js';

export interface KeyCodes {
  /** The code that a character key makes in the present caps modes and language, if any. */
  codeOf(legend: string): number | undefined;
}
export const KeyCodes = token<KeyCodes>('KeyCodes');
