import {
  Bus,
  definePlugin,
  escape,
  GRAPHICS_TEXT,
  GraphicsReset,
  HP,
  hpGroup,
  ModeChange,
  Modes,
  Settings,
} from '@vecterm/core';
import { CursorPlaced } from '../../plot/cursor.js';
import { LabelReader } from '../../text/label-reader.js';
import { textModeCommands, textModeSwitches } from '../../text/text-mode-commands.js';
import { CheckedCommands } from '../checks/checked-commands.js';
import { GraphicsErrors } from '../checks/graphics-errors.js';
import { PictureCursor } from '../cursor/picture-cursor.js';
import { PicturePen } from '../drawing/picture-pen.js';
import { Recorder } from '../drawing/recorder.js';
import { Fonts } from '../file/fonts.js';
import { PictureFile } from '../file/picture-file.js';
import { Display } from '../paint/display.js';
import { characterCommands, fontLibraryCommands } from './font-commands.js';
import { EscapeAbort, PictureLabel } from './picture-label.js';
import { PictureTypewriter } from './picture-typewriter.js';
import { textShapeCommands, typesettingCommands } from './text-commands.js';
import { Typesetter } from './typesetter.js';

export const pictureText = definePlugin({
  name: 'picture-text',
  description: 'Labels and graphics text of any size, angle and slant, and user fonts',
  bind(bind) {
    bind.settings(EscapeAbort);
    bind.modes({ kind: 'overlay', name: GRAPHICS_TEXT, priority: 10 });
    bind.provide(
      Typesetter,
      [PicturePen, Recorder, PictureFile, Fonts, GraphicsErrors],
      (...parts) => new Typesetter(...parts),
    );
    bind.provide(
      PictureTypewriter,
      [Typesetter, PicturePen, PictureCursor],
      (...parts) => new PictureTypewriter(...parts),
    );

    bind.commands(HP, [CheckedCommands, PictureFile, Fonts, Bus], textShapeCommands);
    bind.commands(HP, [CheckedCommands, PictureFile, Fonts, Display, Bus], characterCommands);
    bind.commands(HP, [CheckedCommands, PictureFile, Fonts, Display], fontLibraryCommands);
    bind.commands(HP, [CheckedCommands, Typesetter], typesettingCommands);
    bind.commands(HP, [Modes], textModeSwitches);
    bind.commands(GRAPHICS_TEXT, [PictureTypewriter], textModeCommands);
    bind.commands(HP, [Typesetter, PictureTypewriter, Settings], (typesetter, typewriter, settings) => [
      escape('*l', 'draw a label at the pen', (input) =>
        input.capture(new LabelReader(new PictureLabel(typesetter, settings.get(EscapeAbort)))),
      ),
      hpGroup('*p', 'bring text and its margin to the pen', {
        end() {
          typesetter.penPlaced();
          typewriter.cursorMovedLast = false;
        },
      }),
    ]);

    bind.start([Bus, Modes, Typesetter, PictureTypewriter], (bus, modes, typesetter, typewriter) => {
      bus.listen(CursorPlaced, () => (typewriter.cursorMovedLast = true));
      bus.listen(ModeChange, ({ name, active }) => name === GRAPHICS_TEXT && active && typewriter.begin());
      bus.listen(GraphicsReset, (depth) => {
        if (depth === 'attributes') return;
        modes.leave(GRAPHICS_TEXT);
        typesetter.setMargin(false);
      });
    });
  },
});
