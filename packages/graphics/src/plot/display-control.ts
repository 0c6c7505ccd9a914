import {
  hpCommand,
  VideoChange,
  type Bus,
  type Command,
  type Drawing,
  type RasterVideo,
} from '@vecterm/core';
import { pointCommand } from '../parameter-commands.js';
import { zoomWindow } from '../zoom/zoom-window.js';
import { pointOf } from './address-space.js';
import type { Cursor } from './cursor.js';
import type { Pen } from './pen.js';

export function memoryCommands(drawing: Drawing, video: RasterVideo, pen: Pen): Command[] {
  // While the picture is zoomed, only what is on the screen is cleared or set.
  const eraseTo = (mix: number): void => {
    drawing.erase(mix, video.view && zoomWindow(video.view, drawing));
    pen.endPolyline();
  };
  return [
    hpCommand('*dA', 'clear graphics memory', () => eraseTo(0)),
    hpCommand('*dB', 'set graphics memory', () => eraseTo((1 << drawing.planes) - 1)),
  ];
}

export function videoCommands(video: RasterVideo, bus: Bus): Command[] {
  const show = (visible: boolean): void => {
    video.visible = visible;
    bus.emit(VideoChange);
  };
  return [
    hpCommand('*dC', 'turn the graphics display on', () => show(true)),
    hpCommand('*dD', 'turn the graphics display off', () => show(false)),
  ];
}

export function cursorCommands(cursor: Cursor): Command[] {
  return [
    hpCommand('*dK', 'turn the graphics cursor on', () => cursor.show(true)),
    hpCommand('*dL', 'turn the graphics cursor off', () => cursor.show(false)),
    hpCommand('*dM', 'turn the rubber band line on', () => {
      cursor.rubberBand = true;
      cursor.show(true);
    }),
    hpCommand('*dN', 'turn the rubber band line off', () => (cursor.rubberBand = false)),
    pointCommand('*dO', 'move the graphics cursor, absolute', ({ x, y }) => cursor.moveTo(x, y)),
    hpCommand('*dP', 'move the graphics cursor, relative', (parameters) => {
      const point = pointOf(parameters, 0, cursor.base);
      if (point) cursor.moveTo(point.x, point.y);
    }),
  ];
}
