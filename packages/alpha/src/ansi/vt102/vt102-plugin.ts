import {
  ANSI,
  Bus,
  ClearText,
  definePlugin,
  HardReset,
  Link,
  Modes,
  onPowerUp,
  optional,
  PrinterPort,
  Settings,
  Video,
} from '@vecterm/core';
import {
  AutoLineFeed,
  CapsLock,
  Columns,
  CursorBlinks,
  CursorType,
  CursorVisible,
  LocalEcho,
  MarginBell,
  Rows,
} from '../ansi-settings.js';
import { Repertoire } from '../characters/repertoire.js';
import { Display } from '../display/display.js';
import { TEXT_MODES, type KeyOptions } from '../keyboard/ansi-keyboard-plugin.js';
import { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import { specialActionKeys, wordProcessingKeys } from './keys.js';
import { printerModes, screenModes } from './modes.js';
import { Language, NationalSets, StartsInUs } from './national-sets.js';
import { NoScroll } from './no-scroll.js';
import { LINEARITY, linearityKeys, selfTestCommands, TestPatterns } from './self-tests.js';
import {
  AutoRepeat,
  BreakEnabled,
  PrintFormFeed,
  PrintFullScreen,
  WordProcessingKeys,
} from './vt102-settings.js';

export interface Vt102Options extends KeyOptions {
  /** The size of the vector store, which the RAM test reports. */
  readonly storedVectors: number;
}

const WORD_PROCESSING = 'wps-keys';

export const vt102 = definePlugin<Vt102Options>({
  name: 'vt102',
  description:
    'What makes the ANSI personality a VT102: screen sizes, national sets, special keys and self tests',
  defaults: { keyModes: TEXT_MODES, storedVectors: 0 },
  bind(bind, { keyModes, storedVectors }) {
    bind.settings(Rows, Columns, CursorType, CursorBlinks, CursorVisible, StartsInUs);
    bind.settings(Language, LocalEcho, AutoLineFeed, CapsLock, MarginBell, AutoRepeat, BreakEnabled);
    bind.settings(WordProcessingKeys, PrintFormFeed, PrintFullScreen);
    bind.modes(
      { kind: 'overlay', name: WORD_PROCESSING, priority: 1 },
      { kind: 'overlay', name: LINEARITY, priority: 30 },
    );
    bind.provide(Repertoire, [Settings], (settings) => new NationalSets(settings));
    bind.provide(NoScroll, [Link, Bus], (...services) => new NoScroll(...services));
    bind.provide(TestPatterns, [Display, Modes, Settings], (...services) => new TestPatterns(...services));

    bind.commands(ANSI, [Display, Video, Settings], screenModes);
    bind.commands(ANSI, [optional(PrinterPort), Settings, Bus], printerModes);
    bind.commands(ANSI, [TestPatterns, Display, Bus], (...services) =>
      selfTestCommands(storedVectors, ...services),
    );
    bind.commands(LINEARITY, [TestPatterns], linearityKeys);
    bind.commands(keyModes, [AnsiKeyboard, Display, NoScroll, Settings, Bus], specialActionKeys);
    bind.commands(WORD_PROCESSING, [AnsiKeyboard], wordProcessingKeys);

    bind.start([Display, Video, Bus], (display, video, bus) => {
      bus.listen(ClearText, () => display.clear());
      bus.listen(HardReset, () => (video.inverse = false));
    });
    bind.start([Modes, Settings, Bus], (modes, settings, bus) => {
      const update = (): void => modes.turn(WORD_PROCESSING, settings.get(WordProcessingKeys));
      settings.watch(WordProcessingKeys, update);
      onPowerUp(bus, update);
    });
  },
});
