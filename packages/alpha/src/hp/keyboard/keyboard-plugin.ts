import {
  Bus,
  definePlugin,
  HP,
  HP_SHARED,
  Interpreter,
  key,
  KeyCodes,
  Link,
  Modes,
  optional,
  Settings,
  StatusBits,
} from '@vecterm/core';
import { CharacterSets } from '../character-sets/character-sets.js';
import { TransmitFunctions } from '../configuration/straps.js';
import { DisplayMemory } from '../memory/display-memory.js';
import { TextWriter } from '../text/text-writer.js';
import { CharacterKeys, type CharacterKeyOptions } from './character-keys.js';
import { cursorKeys, FunctionKeys, insertKeys, tabKeys } from './function-keys.js';
import {
  AutoLineFeed,
  BellEnabled,
  Caps,
  CapsLock,
  LocalEcho,
  ReturnDefinition,
  TabIsSpaces,
} from './keyboard-settings.js';
import { returnKey, ReturnKeyUses, typingKeys } from './typing-keys.js';
import { LocalWatchers, Typist } from './typist.js';

export interface HpKeyboardOptions extends CharacterKeyOptions {
  /** What makes the insert and delete character keys work with wraparound, if they can. */
  readonly wraparound: 'Shift' | 'Ctrl' | undefined;
  /** It has the `Select` key. */
  readonly selectKey: boolean;
  /** It has the `Caps` key, besides caps lock. */
  readonly capsKey: boolean;
}

export const hpKeyboard = definePlugin<HpKeyboardOptions>({
  name: 'keyboard',
  description: 'Typing, the numeric pad, and the cursor and editing keys',
  defaults: { wraparound: 'Shift', selectKey: true, capsKey: true, marksStartWhileModifying: false },
  bind(bind, options) {
    bind.settings(LocalEcho, AutoLineFeed, CapsLock, BellEnabled, ReturnDefinition, TabIsSpaces);
    bind.provide(Typist, [Link, Interpreter, Settings, LocalWatchers], (...needs) => new Typist(...needs));
    bind.provide(FunctionKeys, [Typist, Modes, Settings], (...needs) => new FunctionKeys(...needs));
    bind.provide(
      CharacterKeys,
      [Typist, DisplayMemory, optional(CharacterSets), Settings, Bus],
      (...needs) => new CharacterKeys(options, ...needs),
    );
    bind.provide(KeyCodes, [CharacterKeys], (keys) => keys);
    bind.commands(HP, [CharacterKeys], typingKeys);
    bind.commands(HP, [Typist, ReturnKeyUses, Settings, Bus], (...needs) => [returnKey(...needs)]);
    bind.commands(HP, [FunctionKeys, DisplayMemory], cursorKeys);
    bind.commands(HP, [FunctionKeys, TextWriter, Settings], (...needs) =>
      insertKeys(...needs, options.wraparound),
    );
    bind.commands(HP, [FunctionKeys, Typist, DisplayMemory, Settings, Bus], tabKeys);
    bind.contribute(StatusBits, [Settings], (settings) => [
      { byte: 3, bit: 1, isSet: () => settings.get(CapsLock) },
      { byte: 3, bit: 4, isSet: () => settings.get(AutoLineFeed) },
    ]);
    if (options.selectKey) {
      bind.commands(HP, [Typist, Settings], (typist, settings) => [
        key(
          'Select',
          'send ESC & P, under strap A',
          () => settings.get(TransmitFunctions) && typist.type('\x1b&P'),
        ),
      ]);
    }
    if (!options.capsKey) return;
    bind.settings(Caps);
    bind.commands(HP_SHARED, [Settings], (settings) => [
      key('Caps', 'switch caps mode', () => settings.set(Caps, !settings.get(Caps))),
    ]);
  },
});
