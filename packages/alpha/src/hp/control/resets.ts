import { HardReset, key, SoftReset, type Bus, type Clock, type Command, type Link } from '@vecterm/core';

/** `doublePress` is the time, in milliseconds, within which a second soft reset by key is a hard one. */
export function resetKeys(link: Link, bus: Bus, clock: Clock, doublePress: number): Command[] {
  let pressedAt = -Infinity;
  const reset = (isHard: boolean): void => {
    link.discardBacklog();
    bus.emit(isHard ? HardReset : SoftReset);
  };
  const press = (): void => {
    const isSecond = clock.now() - pressedAt < doublePress;
    pressedAt = isSecond ? -Infinity : clock.now();
    reset(isSecond);
  };
  const name = doublePress > 0 ? 'soft reset; twice, hard reset' : 'soft reset';
  return [
    key('Reset', name, press, { whileLocked: true }),
    key('Shift+Reset', name, press, { whileLocked: true }),
    key('Ctrl+Shift+Reset', 'hard reset', () => reset(true), { whileLocked: true }),
  ];
}
