import {
  GraphClear,
  key,
  type Bus,
  type Command,
  type Modes,
  type Point,
  type RasterVideo,
  type Video,
} from '@vecterm/core';
import type { Cursor } from '../plot/cursor.js';
import type { GraphicsKeysOptions } from './graphics-keys-options.js';
import { isRecording, runLocally, type Runner } from './local-sequence.js';

export function displayKeys(
  runner: Runner,
  graphics: RasterVideo,
  alpha: Video,
  bus: Bus,
  { controlKeys }: Pick<GraphicsKeysOptions, 'controlKeys'>,
): Command[] {
  const keys = (own: string, withControl: string, name: string, run: () => void): Command[] =>
    [own, ...(controlKeys ? [`Ctrl+${withControl}`] : [])].map((syntax) => key(syntax, name, run));
  return [
    ...keys('GraphDisplay', 'DeleteChar', 'turn the graphics display on or off', () =>
      runLocally(runner, graphics.visible ? 'dD' : 'dC'),
    ),
    ...keys('AlphaDisplay', 'InsertChar', 'turn the alphanumeric display on or off', () =>
      runLocally(runner, alpha.text ? 'dF' : 'dE'),
    ),
    ...keys('GraphClear', 'ClearDisplay', 'clear graphics memory', () => {
      runLocally(runner, 'dA');
      bus.emit(GraphClear);
    }),
  ];
}

/** The sequences of the keys Move and Draw. */
export interface Strokes {
  move(): string;
  draw(): string;
}

const TO_THE_CURSOR: Strokes = { move: () => 'paC', draw: () => 'pbC' };

/** While they are recorded these have coordinates, so that they can be played back wherever the cursor is then. */
export function recordedStrokes(pen: Point, cursor: Point, modes: Modes): Strokes {
  const through = (...points: Point[]): string => `pa${points.flatMap(({ x, y }) => [x, y]).join()}Z`;
  return {
    move: () => (isRecording(modes) ? through(cursor) : TO_THE_CURSOR.move()),
    draw: () => (isRecording(modes) ? through(pen, cursor) : TO_THE_CURSOR.draw()),
  };
}

export function penKeys(
  runner: Runner,
  cursor: Pick<Cursor, 'visible' | 'rubberBand' | 'show'>,
  { needCursor }: Pick<GraphicsKeysOptions, 'needCursor'>,
  strokes = TO_THE_CURSOR,
): Command[] {
  const plot = (sequence: string): void => {
    if (cursor.visible || !needCursor) runLocally(runner, sequence);
  };
  return [
    key('GraphCursor', 'turn the graphics cursor on or off', () =>
      runLocally(runner, cursor.visible ? 'dL' : 'dK'),
    ),
    key('GraphMove', 'move the pen to the graphics cursor', () => plot(strokes.move())),
    key('GraphDraw', 'draw to the graphics cursor', () => plot(strokes.draw())),
    key('RubberBand', 'turn the rubber band line on or off', () => {
      const wasOn = cursor.rubberBand;
      runLocally(runner, wasOn ? 'dN' : 'dM');
      if (wasOn && !cursor.rubberBand && !needCursor) cursor.show(false);
    }),
  ];
}
