import type { Box, Origin, Settings, StoredPicture, Value } from '@vecterm/core';
import type { Assignee } from '../devices/assignments.js';
import type { Copier, Finish } from '../devices/copier.js';
import { dataRecord, DeviceName, sourceOf, type Device } from '../devices/device.js';
import { PrinterDevice } from '../printer/printer-device.js';
import { HpglSurface } from './hpgl-surface.js';

/** The width of a thin pen's stroke, in plotter units. */
const USUAL_FILL_SPACING = 10;

/** In pixels. It bounds the strokes of a fill, however far a small viewport is enlarged. */
const FINEST_FILL = 0.1;

const CHART_ADVANCES: Readonly<Record<string, string>> = { full: 'AF;', half: 'AH;' };

function boxOf([left = 0, bottom = 0, right = 0, top = 0]: readonly number[]): Box {
  return { left, bottom, right, top };
}

/** Where a plotter has its P1 and P2, if it answers. */
function scalingPointsOf(device: Device | undefined): Box | undefined {
  if (!(device instanceof PrinterDevice)) return undefined;
  device.port.receive();
  device.send('OP;');
  const numbers = device.port.nextReply()?.split(',').map(Number);
  return numbers?.length === 4 && numbers.every(Number.isFinite) ? boxOf(numbers) : undefined;
}

/** Plots the active view of the picture file as HP-GL, as the plotter configuration menu says. */
export class PicturePlotter {
  readonly #picture: StoredPicture;
  readonly #copier: Copier;
  readonly #settings: Settings;

  constructor(picture: StoredPicture, copier: Copier, settings: Settings) {
    this.#picture = picture;
    this.#copier = copier;
    this.#settings = settings;
  }

  plot(to: readonly Assignee[], origin: Origin, finish: Finish): void {
    const plot: Device = {
      name: 'PLOT',
      openSource: (operation) => sourceOf(this.#instructions(operation.to[0]).map(dataRecord)),
    };
    this.#copier.copy({ from: [plot], to, amount: 'all', type: 'binary', origin }, finish);
  }

  /** The plugin that has the picture declares the menu's fields. */
  #field(plotter: Device | undefined, name: string): Value | undefined {
    const group = plotter?.name === DeviceName.sharedPlotter ? 'plotter1' : 'plot';
    const setting = this.#settings.declared.find((declared) => declared.name === `${group}.${name}`);
    return setting && this.#settings.get(setting);
  }

  #instructions(plotter: Device | undefined): string[] {
    const field = (name: string): Value | undefined => this.#field(plotter, name);
    const number = (name: string): number => Number(field(name) ?? 0);
    const absolute = boxOf(['p1x', 'p1y', 'p2x', 'p2y'].map(number));
    const limits = (field('useAbsolute') ? undefined : scalingPointsOf(plotter)) ?? absolute;
    const window = this.#picture.viewport;
    let across = (limits.right - limits.left) / (window.right - window.left || 1);
    let up = (limits.top - limits.bottom) / (window.top - window.bottom || 1);
    const least = Math.min(Math.abs(across), Math.abs(up));
    if (field('preserveAspect')) [across, up] = [least * Math.sign(across), least * Math.sign(up)];

    const pens = number('pens') || 1;
    const surface = new HpglSurface({
      window,
      place: (x, y) =>
        `${Math.round(limits.left + (x - window.left) * across)},${Math.round(limits.bottom + (y - window.bottom) * up)}`,
      penFor: (pen) => (pen === 0 && !(number('options') & 1) ? undefined : pen % pens || pens),
      fillSpacing: Math.max((number('fillSpacing') || USUAL_FILL_SPACING) / (Math.abs(up) || 1), FINEST_FILL),
    });
    this.#picture.replay(surface);
    const speed = number('penSpeed');
    const advance = CHART_ADVANCES[String(field('chartAdvance'))];
    return [`DF;${speed > 0 ? `VS${speed};` : ''}`, ...surface.finish(), ...(advance ? [advance] : [])];
  }
}
