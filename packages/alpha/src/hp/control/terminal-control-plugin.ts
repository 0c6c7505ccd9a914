import {
  Bell,
  Bus,
  Clock,
  definePlugin,
  escape,
  EVERYWHERE,
  HardReset,
  HP,
  HP_SHARED,
  integerSetting,
  key,
  Keyboard,
  LineSignal,
  Link,
  Remote,
  Settings,
  SoftReset,
  Video,
} from '@vecterm/core';
import { BellEnabled, LOCKED_BY_HOST } from '../keyboard/keyboard-settings.js';
import { Pause } from './pause.js';
import { resetKeys } from './resets.js';

/** Times are in milliseconds. */
export interface TerminalControlOptions {
  readonly resetBell: 'always' | 'if-enabled' | 'never';
  /** A second press of RESET within this time is a hard reset. */
  readonly doublePress: number;
  /** The default of `datacomm.breakTime`. */
  readonly breakTime: number;
  /** The break time is a field of the datacomm menu. */
  readonly breakTimeInMenu: boolean;
  readonly disconnectTime: number;
}

export const terminalControl = definePlugin<TerminalControlOptions>({
  name: 'terminal-control',
  description: 'Resets, keyboard lock, pause, break and disconnect',
  defaults: {
    resetBell: 'always',
    doublePress: 0,
    breakTime: 200,
    breakTimeInMenu: false,
    disconnectTime: 2000,
  },
  bind(bind, options) {
    const BreakTime = integerSetting({
      name: 'datacomm.breakTime',
      description: 'How long a break lasts, in milliseconds',
      least: 100,
      most: 250,
      default: options.breakTime,
      ...(options.breakTimeInMenu && { menu: { name: 'datacomm', label: 'Break Time' } }),
    });

    bind.settings(BreakTime);
    bind.provide(Pause, [Link, Keyboard, Video, Clock, Bus], (...needs) => new Pause(...needs));
    bind.commands(EVERYWHERE, [Link, Bus, Clock], (...needs) => resetKeys(...needs, options.doublePress));
    bind.commands(HP, [Pause, Keyboard, Bus], (pause, keyboard, bus) => [
      escape('E', 'hard reset', () => bus.emit(HardReset)),
      escape('g', 'soft reset', () => bus.emit(SoftReset)),
      escape('c', 'lock the keyboard', () => keyboard.lock(LOCKED_BY_HOST)),
      escape('b', 'unlock the keyboard', () => keyboard.unlock(LOCKED_BY_HOST)),
      escape('@', 'pause for a second', () => pause.begin()),
      escape('f', 'hang up the modem', () =>
        bus.emit(LineSignal, { kind: 'disconnect', milliseconds: options.disconnectTime }),
      ),
    ]);
    bind.commands(HP_SHARED, [Settings, Bus], (settings, bus) => {
      const sendBreak = (): void => {
        if (settings.get(Remote))
          bus.emit(LineSignal, { kind: 'break', milliseconds: settings.get(BreakTime) });
      };
      return [key('Break', 'send a break', sendBreak, { whileLocked: true })];
    });
    bind.start([Keyboard, Settings, Bus], (keyboard, settings, bus) => {
      const ring = (): void => {
        const { resetBell } = options;
        if (resetBell === 'always' || (resetBell === 'if-enabled' && settings.get(BellEnabled)))
          bus.emit(Bell);
      };
      bus.listen(HardReset, ring);
      bus.listen(SoftReset, ring);
      bus.listen(SoftReset, () => keyboard.unlock(LOCKED_BY_HOST));
    });
  },
});
