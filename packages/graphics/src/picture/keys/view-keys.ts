import { key, type Command, type Interpreter } from '@vecterm/core';
import { runLocally } from '../../keys/local-sequence.js';
import type { PictureCursor } from '../cursor/picture-cursor.js';
import { centerOf, type Views } from '../file/views.js';

/** It acts through a sequence, and so redraws only if auto-redraw is on. */
export interface ViewAction {
  readonly key: string;
  readonly label: string;
  readonly description: string;
  readonly sequence: () => string;
}

export function viewActions(views: Views, cursor: PictureCursor): ViewAction[] {
  const pan = (): string => {
    const { x, y } = (cursor.visible ? cursor.inVirtualSpace : undefined) ?? centerOf(views.active.window);
    return `${x},${y}`;
  };
  const zoom = (factor: number): string => {
    const { x, y } = views.active.zoom;
    return `${(x * factor).toFixed(4)},${(y * factor).toFixed(4)}`;
  };
  const nextView = (): number => {
    const numbers = [...views.all.keys()].sort((a, b) => a - b);
    return numbers.find((number) => number > views.activeNumber) ?? numbers[0]!;
  };
  const action = (key: string, label: string, description: string, sequence: () => string): ViewAction => ({
    key,
    label,
    description,
    sequence,
  });
  return [
    action('ZoomIn', 'ZOOM\nIN', 'double the zoom, about the graphics cursor', () => `d${zoom(2)}i${pan()}J`),
    action('ZoomOut', 'ZOOM\nOUT', 'halve the zoom', () => `d${zoom(1 / 2)}I`),
    action('Pan', 'PAN', 'centre the view on the graphics cursor', () => `d${pan()}J`),
    action('NextView', 'NEXT\nVIEW', 'activate the next view', () => `e${nextView()}I`),
    action('ResetView', 'RESET\nVIEW', 'give the active view its defaults', () => 'eQ'),
    action('Redraw', 'REDRAW', 'redraw the active view', () => 'eR'),
  ];
}

export function viewKeys(actions: readonly ViewAction[], interpreter: Interpreter): Command[] {
  return [
    ...actions.map((action) =>
      key(action.key, action.description, () => runLocally(interpreter, action.sequence())),
    ),
    key('Shift+GraphClear', 'graphics hard reset', () => runLocally(interpreter, 'wR')),
  ];
}
