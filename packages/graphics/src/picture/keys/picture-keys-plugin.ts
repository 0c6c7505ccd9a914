import {
  Bus,
  CursorReads,
  definePlugin,
  HP,
  Interpreter,
  key,
  LabelEntries,
  LabelSets,
  optional,
  RasterVideo,
  Settings,
  Video,
} from '@vecterm/core';
import { arrowKeys } from '../../keys/cursor-keys.js';
import { displayKeys, penKeys } from '../../keys/display-keys.js';
import { PictureCursor } from '../cursor/picture-cursor.js';
import { Views } from '../file/views.js';
import { Display } from '../paint/display.js';
import { Thumbwheels } from './thumbwheels.js';
import { viewActions, viewKeys } from './view-keys.js';
import { VIEW_KEYS_ENTRY, viewLabels } from './view-labels.js';

const RULES = { controlKeys: true, needCursor: false };

export const pictureKeys = definePlugin({
  name: 'picture-keys',
  description: "The 2700's thumbwheels as keys, its GID key, its graphics keys and the labels for views",
  bind(bind) {
    bind.provide(Thumbwheels, [PictureCursor, Settings], (...parts) => new Thumbwheels(...parts));
    bind.commands(HP, [Thumbwheels, optional(CursorReads)], (wheels, reads) => [
      ...arrowKeys(RULES.controlKeys, (dx, dy) => wheels.turn(dx, dy)),
      key('GraphDevice', 'the GID key: answer a read of the graphics cursor', () => reads?.pick()),
    ]);
    bind.commands(HP, [Interpreter, RasterVideo, Video, Bus], (...parts) => displayKeys(...parts, RULES));
    bind.commands(HP, [Interpreter, PictureCursor], (...parts) => penKeys(...parts, RULES));
    bind.commands(HP, [Views, PictureCursor, Interpreter], (views, cursor, interpreter) =>
      viewKeys(viewActions(views, cursor), interpreter),
    );
    bind.contribute(LabelEntries, [], () => [VIEW_KEYS_ENTRY]);
    bind.contribute(LabelSets, [Views, PictureCursor, Interpreter, Display], (views, cursor, ...parts) =>
      viewLabels(viewActions(views, cursor), ...parts),
    );
  },
});
