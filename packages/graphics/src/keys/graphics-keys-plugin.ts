import { Bus, definePlugin, Drawing, HP_SHARED, Interpreter, Modes, RasterVideo, Video } from '@vecterm/core';
import { Cursor } from '../plot/cursor.js';
import { Pen } from '../plot/pen.js';
import { cursorKeys } from './cursor-keys.js';
import { displayKeys, penKeys, recordedStrokes } from './display-keys.js';
import type { GraphicsKeysOptions } from './graphics-keys-options.js';
import { recordingRunner, type Runner } from './local-sequence.js';

export const graphicsKeys = definePlugin<GraphicsKeysOptions>({
  name: 'graphics-keys',
  description: 'The keys that move the graphics cursor, draw, and switch the displays',
  defaults: { controlKeys: true, needCursor: false, recordsPicture: false },
  configurable: { controlKeys: { kind: 'flag' } },
  bind(bind, options) {
    const { recordsPicture } = options;
    const runner = (interpreter: Interpreter, modes: Modes): Runner =>
      recordsPicture ? recordingRunner(interpreter, modes) : interpreter;
    bind.commands(HP_SHARED, [Cursor, Drawing, Modes], (...parts) => cursorKeys(...parts, options));
    bind.commands(HP_SHARED, [Interpreter, Modes, RasterVideo, Video, Bus], (interpreter, modes, ...parts) =>
      displayKeys(runner(interpreter, modes), ...parts, options),
    );
    bind.commands(HP_SHARED, [Interpreter, Modes, Cursor, Pen], (interpreter, modes, cursor, pen) =>
      penKeys(
        runner(interpreter, modes),
        cursor,
        options,
        recordsPicture ? recordedStrokes(pen, cursor, modes) : undefined,
      ),
    );
  },
});
