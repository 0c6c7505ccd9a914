import type { Line } from './line.js';

export interface Scene {
  readonly title: string;
  /** Begins on a clear screen, and leaves the terminal's modes as it found them. */
  play(line: Line): Promise<void>;
}

/** The demo for one model. */
export interface Show {
  readonly scenes: readonly Scene[];
  /** Undoes whatever a scene, or the host before this one, may have left, and clears the screen. */
  readonly clear: string;
  /** The scenes are numbered from 1. */
  menu(title: string): string;
}

export const PRESS_A_KEY = 'Press any key for the menu.';
