import {
  Bus,
  definePlugin,
  escape,
  HostTrust,
  HP,
  hpFlag,
  key,
  Keyboard,
  ModeChange,
  optional,
  Remote,
  Settings,
  StatusBits,
  Transfers,
} from '@vecterm/core';
import { Form } from '../forms/form.js';
import { ReturnIsEnter } from '../keyboard/keyboard-settings.js';
import { ReturnKeyUses } from '../keyboard/typing-keys.js';
import { DisplayMemory } from '../memory/display-memory.js';
import { DisplaySender, type DisplaySenderOptions } from './display-sender.js';
import { KeyTransfers } from './key-transfers.js';
import { eraseHiddenTerminator } from './terminators.js';
import {
  AutoKeyboardLock,
  BlockMode,
  BlockTerminator,
  FieldSeparator,
  isModifying,
  LineModify,
  ModifyAll,
  SendCursorPosition,
  StartColumn,
} from './transfer-settings.js';

export interface BlockTransferOptions extends DisplaySenderOptions {
  /** It has the modify modes and what came with them: RETURN=ENTER, `ESC |`, and a choice of separator and terminator. */
  readonly modifyModes: boolean;
  /** It has auto keyboard lock mode and send cursor position mode. */
  readonly specialModes: boolean;
}

export const blockTransfer = definePlugin<BlockTransferOptions>({
  name: 'block-transfer',
  description: 'Block mode, the modify modes, the ENTER key and ESC d',
  defaults: {
    modifyModes: true,
    specialModes: true,
    endsLastLine: true,
    autoTermSeesProtected: true,
    pagesInCharacterMode: false,
    fieldsFromFirstColumn: false,
  },
  bind(bind, options) {
    bind.settings(BlockMode);
    bind.provide(
      KeyTransfers,
      [DisplayMemory, Keyboard, Settings, Bus],
      (...needs) => new KeyTransfers(...needs),
    );
    bind.provide(
      DisplaySender,
      [DisplayMemory, optional(Form), KeyTransfers, Settings, Bus],
      (memory, form, transfers, settings, bus) =>
        new DisplaySender(options, { memory, form, transfers, settings, bus }),
    );
    bind.commands(
      HP,
      [DisplaySender, Transfers, Settings, HostTrust],
      (sender, transfers, settings, trust) => [
        ...['Enter', 'KeypadEnter'].map((name) =>
          key(name, 'send a block', () => settings.get(Remote) && sender.enter()),
        ),
        escape('d', 'send a block from the cursor on', ({ origin }) => {
          const isAllowed = settings.get(Remote) && (origin === 'host' || settings.get(BlockMode));
          if (isAllowed && !transfers.isPending('enter') && trust.allows({ origin }, 'read back the screen'))
            sender.sendDisplay();
        }),
        escape('_', 'write a non-displaying terminator', () => sender.terminate()),
      ],
    );
    bind.contribute(StatusBits, [Settings], (settings) => [
      { byte: 3, bit: 2, isSet: () => settings.get(BlockMode) },
    ]);
    bind.start([Settings, Bus], (settings, bus) => {
      bus.listen(ModeChange, ({ name, active }) => name === HP && !active && settings.set(BlockMode, false));
    });

    if (options.modifyModes) {
      bind.settings(ModifyAll, LineModify, StartColumn, ReturnIsEnter, FieldSeparator, BlockTerminator);
      bind.commands(HP, [DisplayMemory], (memory) => [
        escape('|', 'erase a non-displaying terminator', () =>
          eraseHiddenTerminator(memory.current, memory.current.position),
        ),
      ]);
      bind.contribute(ReturnKeyUses, [DisplaySender, Settings], (sender, settings) => [
        () => {
          const isEnter = settings.get(Remote) && (settings.get(ReturnIsEnter) || isModifying(settings));
          if (isEnter) sender.enter();
          return isEnter;
        },
      ]);
    }
    if (options.specialModes) {
      bind.settings(AutoKeyboardLock, SendCursorPosition);
      bind.commands(HP, [Settings], (settings) => [hpFlag('&xC', SendCursorPosition, settings)]);
    }
  },
});
