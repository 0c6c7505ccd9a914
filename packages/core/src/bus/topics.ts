import { topic, type Bus } from './bus.js';

/** Once, when every plugin is in place. */
export const PowerOn = topic('power-on');

/** The kernel hears this first: by the time a plugin does, settings are restored and the first mode is active. */
export const HardReset = topic('hard-reset');

export const SoftReset = topic('soft-reset');

/** Calls `start` whenever the terminal begins afresh from its saved settings. */
export function onPowerUp(bus: Bus, start: () => void): void {
  bus.listen(PowerOn, start);
  bus.listen(HardReset, start);
}

export const Bell = topic('bell');

/**
 * The screen may have changed. The kernel says so after each chunk, key or timer, and painters find the
 * difference themselves, so that plugins spend nothing on tracking it.
 */
export const Damage = topic('damage');

/** A message for the operator. An error stays, and locks the keyboard, until it is acknowledged. */
export interface Notice {
  readonly kind: 'error' | 'information';
  readonly text: string;
}
export const Notice = topic<Notice>('notice');

/** Positions are raster pixels from the bottom left. Button 1 is the left one or the stylus. */
export interface PointerInput {
  readonly device: 'mouse' | 'tablet' | 'touch';
  readonly action: 'move' | 'down' | 'up';
  readonly x: number;
  readonly y: number;
  readonly button?: number;
  /** The character cell that is seen there, from 0. A touchscreen that is not told works it out from `x` and `y`. */
  readonly cell?: { readonly row: number; readonly column: number };
}
export const PointerInput = topic<PointerInput>('pointer');

/** The text of a bar code that was read. */
export const ScanInput = topic<string>('scan');

/** Asks whichever plugin has the character plane to clear it. */
export const ClearText = topic('clear-text');

/** Bytes that one personality obeys, for the plugin that has the character plane to list as in its monitor mode. */
export const MonitoredBytes = topic<Uint8Array>('monitored-bytes');
