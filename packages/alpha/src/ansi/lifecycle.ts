import { HardReset, HP, ModeChange, onPowerUp, type Bus, type Setting, type Settings } from '@vecterm/core';

/** Besides a hard reset, a return to HP mode undoes what ANSI sequences have set up. */
export function onAnsiReset(bus: Bus, reset: () => void): void {
  bus.listen(HardReset, reset);
  bus.listen(ModeChange, ({ name, active }) => {
    if (name === HP && active) reset();
  });
}

/** Calls `update` whenever one of the settings, or the set of active modes, may have changed. */
export function onModesOrSettings(
  watched: readonly Setting[],
  settings: Settings,
  bus: Bus,
  update: () => void,
): void {
  for (const setting of watched) settings.watch(setting, update);
  bus.listen(ModeChange, update);
  onPowerUp(bus, update);
}
