import {
  ANSI,
  Bus,
  choiceSetting,
  definePlugin,
  Modes,
  onPowerUp,
  Settings,
  VT52,
  type Setting,
} from '@vecterm/core';
import { MenuOpening } from '../hp/menus/configuration-menus-plugin.js';

export interface TerminalModeOptions {
  /** The personality for each value of `terminal.mode`. The first is the default. */
  readonly personalities: Readonly<Record<string, string>>;
}

/** Ties the setting `terminal.mode` to the active personality. */
export class TerminalMode {
  readonly #setting: Setting<string>;
  readonly #personalities: TerminalModeOptions['personalities'];
  readonly #modes: Modes;
  readonly #settings: Settings;

  constructor(setting: Setting<string>, options: TerminalModeOptions, modes: Modes, settings: Settings) {
    this.#setting = setting;
    this.#personalities = options.personalities;
    this.#modes = modes;
    this.#settings = settings;
  }

  /** Enters the personality that the setting names. */
  apply(): void {
    const personality = this.#personalities[this.#settings.get(this.#setting)]!;
    if (this.#modes.has(personality)) this.#modes.enter(personality);
  }

  /** Makes the setting name the personality that the host has chosen since. */
  capture(): void {
    const active = Object.entries(this.#personalities).find(([, name]) => name === this.#modes.personality);
    if (active) this.#settings.set(this.#setting, active[0]);
  }
}

export const terminalMode = definePlugin<TerminalModeOptions>({
  name: 'terminal-mode',
  description: 'The choice of the personality that the terminal starts in',
  defaults: { personalities: { ansi: ANSI, vt52: VT52 } },
  bind(bind, options) {
    const choices = Object.keys(options.personalities);
    const setting = choiceSetting({
      name: 'terminal.mode',
      description: 'The personality at power-on and after a hard reset',
      choices,
      default: choices[0]!,
      menu: { name: 'global', label: 'Term Mode' },
    });
    bind.settings(setting);
    bind.provide(
      TerminalMode,
      [Modes, Settings],
      (...services) => new TerminalMode(setting, options, ...services),
    );
    bind.start([TerminalMode, Bus], (mode, bus) => {
      onPowerUp(bus, () => mode.apply());
      bus.listen(MenuOpening, () => mode.capture());
    });
  },
});
