import {
  ANSI,
  Bus,
  definePlugin,
  HostTrust,
  Interpreter,
  Keyboard,
  Link,
  Modes,
  Settings,
  TextLayers,
  VT52,
} from '@vecterm/core';
import { Display } from '../display/display.js';
import { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import { BlockSender } from './block-sender.js';
import { composeBlock } from './block.js';
import { editModeCommands, editModeKey, editOptionCommands } from './edit-commands.js';
import { editKeys } from './edit-keys.js';
import { EDIT_SETTINGS } from './edit-settings.js';
import { EDIT, followEditSettings } from './edit-switch.js';
import { FormEditor } from './form-editor.js';
import { statusRow } from './status-row.js';

export const editMode = definePlugin({
  name: 'edit-mode',
  description: 'Local editing of a form whose fields are protected by their attributes, and its transmission',
  bind(bind) {
    bind.settings(...EDIT_SETTINGS);
    bind.modes({ kind: 'overlay', name: EDIT, priority: 10 });
    bind.provide(FormEditor, [Display, Settings], (...services) => new FormEditor(...services));
    bind.provide(
      BlockSender,
      [Display, FormEditor, AnsiKeyboard, Link, Keyboard, Settings, Bus],
      (display, { protection }, keys, link, keyboard, settings, bus) => {
        const compose = (): string => composeBlock(display, protection, keys.returnCodes, settings);
        return new BlockSender(compose, link, keyboard, settings, bus);
      },
    );
    bind.contribute(TextLayers, [Display, BlockSender, Keyboard, Settings], (...services) => [
      statusRow(...services),
    ]);

    bind.commands(ANSI, [HostTrust, Settings], editOptionCommands);
    bind.commands([ANSI, VT52], [Link, Settings], editModeKey);
    bind.commands(EDIT, [FormEditor, Display, BlockSender, HostTrust], editModeCommands);
    bind.commands(EDIT, [FormEditor, Display, BlockSender, AnsiKeyboard, Settings], editKeys);
    bind.start([FormEditor, Display, AnsiKeyboard, Interpreter, Modes, Settings, Bus], followEditSettings);
  },
});
