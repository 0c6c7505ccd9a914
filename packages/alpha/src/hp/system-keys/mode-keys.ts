import {
  HP,
  Remote,
  type ConfigurationLock,
  type Link,
  type Modes,
  type Setting,
  type Settings,
} from '@vecterm/core';
import { TransmitFunctions } from '../configuration/straps.js';
import { SmoothScroll } from '../control/smooth-scroll-plugin.js';
import { DISPLAY_FUNCTIONS, type DisplayFunctions } from '../display-functions/display-functions.js';
import type { FunctionKeys } from '../keyboard/function-keys.js';
import { AutoLineFeed, CapsLock } from '../keyboard/keyboard-settings.js';
import type { Typist } from '../keyboard/typist.js';
import type { LabelBoard } from '../labels/label-board.js';
import type { ActionGroup, KeyAction } from '../labels/label-tree.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import { BlockMode, LineModify, ModifyAll } from '../transfers/transfer-settings.js';

/** A key that switches a setting. There is none if no plugin declares that. */
export function toggle(setting: Setting<boolean>, settings: Settings): KeyAction | undefined {
  if (!settings.declared.some(({ name }) => name === setting.name)) return undefined;
  return { isOn: () => settings.get(setting), press: () => settings.set(setting, !settings.get(setting)) };
}

/** With `remembered`, the keys that the configuration lock covers also write non-volatile memory. */
export function settingKeys(
  board: LabelBoard,
  lock: ConfigurationLock | undefined,
  settings: Settings,
  remembered: boolean,
): ActionGroup[] {
  const lockable = (setting: Setting<boolean>): KeyAction | undefined => {
    const key = toggle(setting, settings);
    const press = (): void => {
      key?.press?.();
      if (remembered) settings.save([setting]);
    };
    return key && { ...key, press: () => board.unlessConfigurationLocked(lock, press) };
  };
  return [
    {
      actions: {
        'LINE MODIFY': toggle(LineModify, settings),
        'MODIFY ALL': lockable(ModifyAll),
        'REMOTE MODE': lockable(Remote),
        'SMOOTH SCROLL': toggle(SmoothScroll, settings),
        'AUTO LF': lockable(AutoLineFeed),
        'CAPS LOCK': lockable(CapsLock),
      },
    },
    { personalities: [HP], actions: { 'BLOCK MODE': lockable(BlockMode) } },
  ];
}

export function displayModeKeys(
  memory: DisplayMemory,
  keys: FunctionKeys,
  typist: Typist,
  functions: DisplayFunctions | undefined,
  link: Link,
  modes: Modes,
  settings: Settings,
): ActionGroup[] {
  const isOn = (): boolean => modes.isActive(DISPLAY_FUNCTIONS);
  const press = (): void => {
    if (isOn()) return typist.isShowing ? typist.act('\x1bZ') : functions?.end();
    if (settings.get(TransmitFunctions)) link.send('\x1bY');
    modes.enter(DISPLAY_FUNCTIONS);
  };
  const actions = {
    'MEMORY LOCK': {
      isOn: () => memory.current.isLocked,
      press: () => keys.press(memory.current.isLocked ? 'm' : 'l'),
    },
    'DISPLAY FUNCTNS': functions && { isOn, press },
  };
  return [{ personalities: [HP], actions }];
}
