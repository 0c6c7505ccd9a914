import { onPowerUp, type Bus, type Interpreter, type Modes, type Settings } from '@vecterm/core';
import { isTextPersonality } from '../display/display-layer.js';
import type { Display } from '../display/display.js';
import type { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import { onModesOrSettings } from '../lifecycle.js';
import { localEditor } from './edit-keys.js';
import { EditMode, EraseAll } from './edit-settings.js';
import type { FormEditor } from './form-editor.js';

/** The overlay that is on in edit mode. */
export const EDIT = 'edit';

/** Routes the keyboard and the host's edits as the settings say. Any personality but ANSI and VT52 ends edit mode. */
export function followEditSettings(
  form: FormEditor,
  display: Display,
  keyboard: AnsiKeyboard,
  interpreter: Interpreter,
  modes: Modes,
  settings: Settings,
  bus: Bus,
): void {
  const unrestricted = display.editor;
  const typeLocally = localEditor(form, display, interpreter);
  // A reset restores the settings while the old personality, which may refuse edit mode, is still active.
  onPowerUp(bus, () => settings.restore([EditMode]));
  onModesOrSettings([EditMode, EraseAll], settings, bus, () => {
    if (!isTextPersonality(modes)) settings.set(EditMode, false);
    const editing = settings.get(EditMode);
    display.editor = editing && !settings.get(EraseAll) ? form : unrestricted;
    display.form = editing ? form.protection : undefined;
    keyboard.localEditor = editing ? typeLocally : undefined;
    modes.turn(EDIT, editing);
  });
}
