import {
  Bus,
  Clock,
  definePlugin,
  key,
  Keyboard,
  Link,
  Modes,
  optional,
  PrinterPort,
  SecondPrinterPort,
  Settings,
  TextLayers,
  Video,
} from '@vecterm/core';
import { Repertoire } from '../characters/repertoire.js';
import { Display } from '../display/display.js';
import { TEXT_MODES, type KeyOptions } from '../keyboard/ansi-keyboard-plugin.js';
import { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import { TerminalMode } from '../terminal-mode-plugin.js';
import { NoScroll } from '../vt102/no-scroll.js';
import { Brightness, followBrightness } from './brightness.js';
import { SetupParameters } from './parameters.js';
import { SETUP, SETUP_PROMPT, SetupDialogue } from './setup-dialogue.js';
import { EVEN_LOCKED, promptKeys, SETUP_KEY, setupKeys } from './setup-keys.js';
import { SetupLayer } from './setup-layer.js';
import type { SetupLayout } from './setup-layout.js';
import { setupLetters } from './setup-letters.js';
import { setupSwitch } from './setup-switch.js';

export interface SetupOptions extends KeyOptions {
  readonly layout: SetupLayout;
}

export const setup = definePlugin<SetupOptions>({
  name: 'setup',
  description: 'The SETUP screens, on which the operator changes and saves the settings',
  defaults: { keyModes: TEXT_MODES, layout: { title: 'SETUP', screens: [{}], settings: [] } },
  bind(bind, { keyModes, layout }) {
    bind.settings(Brightness, ...layout.settings);
    bind.modes(
      { kind: 'overlay', name: SETUP, priority: 40 },
      { kind: 'overlay', name: SETUP_PROMPT, priority: 41 },
    );
    bind.provide(
      SetupDialogue,
      [Display, Settings, Modes, Bus],
      ({ page }, settings, modes, bus) =>
        new SetupDialogue(layout, new SetupParameters(settings), page, modes, bus),
    );
    bind.contribute(
      TextLayers,
      [
        SetupDialogue,
        Display,
        optional(NoScroll),
        optional(PrinterPort),
        optional(SecondPrinterPort),
        Keyboard,
        Modes,
        Settings,
        Bus,
      ],
      (dialogue, display, noScroll, aux1, aux2, keyboard, modes, settings, bus) => [
        new SetupLayer(
          setupLetters(dialogue, settings, bus),
          dialogue,
          display,
          noScroll,
          [aux1, aux2],
          keyboard,
          modes,
          settings,
        ),
      ],
    );

    bind.commands(
      keyModes,
      [SetupDialogue, TerminalMode, AnsiKeyboard, Video, Link, Modes, Bus],
      (...services) => [key(SETUP_KEY, 'enter or leave SETUP', setupSwitch(...services), EVEN_LOCKED)],
    );
    bind.commands(SETUP, [SetupDialogue, Display, Settings, Bus], (dialogue, display, settings, bus) =>
      setupKeys(setupLetters(dialogue, settings, bus), dialogue, display, bus),
    );
    bind.commands(SETUP_PROMPT, [SetupDialogue, Repertoire], promptKeys);
    bind.start([Video, Clock, Settings, Bus], followBrightness);
  },
});
