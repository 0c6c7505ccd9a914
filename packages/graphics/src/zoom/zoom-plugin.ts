import {
  Bus,
  definePlugin,
  Drawing,
  GraphicsReset,
  HP_SHARED,
  Interpreter,
  Modes,
  RasterVideo,
} from '@vecterm/core';
import { recordingRunner } from '../keys/local-sequence.js';
import { Cursor, CursorMoved } from '../plot/cursor.js';
import { zoomCommands, zoomKeys } from './zoom-commands.js';
import { Zoom } from './zoom.js';

export const zoom = definePlugin({
  name: 'zoom',
  description: 'Zoom and pan, by magnifying pixels',
  bind(bind) {
    bind.provide(Zoom, [Drawing, RasterVideo, Cursor], (...parts) => new Zoom(...parts));
    bind.commands(HP_SHARED, [Zoom, Bus], zoomCommands);
    bind.commands(HP_SHARED, [Zoom, Cursor, Interpreter, Modes], (window, cursor, ...parts) =>
      zoomKeys(window, cursor, recordingRunner(...parts)),
    );
    bind.start([Bus, Zoom], (bus, window) => {
      bus.listen(CursorMoved, () => window.followCursor());
      bus.listen(GraphicsReset, (depth) => depth !== 'attributes' && window.reset());
    });
  },
});
