import {
  Bus,
  definePlugin,
  HP_SHARED,
  Interpreter,
  key,
  Modes,
  Screen,
  SoftReset,
  TextLayers,
  type Command,
} from '@vecterm/core';
import { Cursor } from '../plot/cursor.js';
import { Lettering } from '../text/lettering.js';
import { recordingRunner, runLocally, type Runner } from './local-sequence.js';
import { PROMPTING, PromptLine, type Prompt } from './prompt-line.js';

function sizePrompt(lettering: Lettering, runner: Runner): Prompt {
  return {
    text: () => `TEXT SIZE (1-8) ${lettering.attributes.size}`,
    type(character) {
      if (/[1-8]/.test(character)) runLocally(runner, `m${character}M`);
    },
  };
}

function anglePrompt(lettering: Lettering, runner: Runner): Prompt {
  return {
    text() {
      const { turns, slant } = lettering.attributes;
      return `TEXT ANGLE (1-4) ${turns + 1}  SLANTED? (Y OR N) ${slant === 0 ? 'N' : 'Y'}`;
    },
    type(character) {
      if (/[1-4]/.test(character)) runLocally(runner, `m${character}N`);
      else if (/[yn]/i.test(character)) runLocally(runner, /y/i.test(character) ? 'mO' : 'mP');
    },
  };
}

function textKeyCommands(line: PromptLine, lettering: Lettering, cursor: Cursor, runner: Runner): Command[] {
  return [
    key('GraphText', 'begin graphics text at the graphics cursor', () => {
      cursor.moveTo(cursor.x, cursor.y);
      // Jam mode lets a character replace the one under it, but scaled compatibility mode keeps its own mode.
      runLocally(runner, 'dS', 'dK', ...(lettering.fixed ? [] : ['m4A']));
    }),
    key('GraphStop', 'end graphics text', () => runLocally(runner, 'dT')),
    key('TextSize', 'ask for the text size', () => line.open(sizePrompt(lettering, runner))),
    key('TextAngle', 'ask for the text direction and slant', () => line.open(anglePrompt(lettering, runner))),
    key('Shift+GraphCursor', 'show where the graphics cursor is', () =>
      line.open({ text: () => `GRAPHICS CURSOR ${cursor.x},${cursor.y}` }),
    ),
  ];
}

export const graphicsTextKeys = definePlugin({
  name: 'graphics-text-keys',
  description: 'The keys and prompts for entering graphics text',
  bind(bind) {
    bind.modes({ kind: 'overlay', name: PROMPTING, priority: 40 });
    bind.provide(
      PromptLine,
      [Modes, Screen],
      (modes, { monitor }) => new PromptLine(modes, monitor.rows - 1),
    );
    bind.contribute(TextLayers, [PromptLine], (line) => [line]);
    bind.commands(
      HP_SHARED,
      [Interpreter, Modes, PromptLine, Lettering, Cursor],
      (interpreter, modes, ...parts) => textKeyCommands(...parts, recordingRunner(interpreter, modes)),
    );
    bind.commands(PROMPTING, [PromptLine], (line) => line.keys());
    bind.start([Bus, PromptLine], (bus, line) => bus.listen(SoftReset, () => line.close()));
  },
});
