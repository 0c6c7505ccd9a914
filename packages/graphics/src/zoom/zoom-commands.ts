import { hpCommand, key, VideoChange, type Bus, type Command, type Point } from '@vecterm/core';
import { runLocally, type Runner } from '../keys/local-sequence.js';
import { numberCommand, pointCommand } from '../parameter-commands.js';
import { clamp } from '../plot/address-space.js';
import { LARGEST_ZOOM, type Zoom } from './zoom.js';

export function zoomCommands(zoom: Zoom, bus: Bus): Command[] {
  const change = (act: () => void): void => {
    act();
    bus.emit(VideoChange);
  };
  return [
    hpCommand('*dG', 'turn zoom on', () => change(() => zoom.turnOn())),
    hpCommand('*dH', 'turn zoom off', () => change(() => zoom.turnOff())),
    numberCommand('*dI', 'set the zoom size', [1, LARGEST_ZOOM], (size) => change(() => zoom.resize(size))),
    pointCommand('*dJ', 'set the zoom position', (position) => change(() => zoom.centerOn(position))),
  ];
}

/** The keys magnify the area about the graphics cursor. */
export function zoomKeys(zoom: Zoom, cursor: Point, runner: Runner): Command[] {
  const run = (command: string): void => {
    zoom.centerOn(cursor);
    runLocally(runner, `d${command}`);
  };
  const resizeBy = (change: number): void => run(`${clamp(zoom.size + change, 1, LARGEST_ZOOM)}I`);
  return [
    key('Zoom', 'turn zoom on or off', () => run(zoom.on ? 'H' : 'G')),
    key('ZoomIn', 'increase the zoom size', () => resizeBy(1)),
    key('ZoomOut', 'decrease the zoom size', () => resizeBy(-1)),
  ];
}
