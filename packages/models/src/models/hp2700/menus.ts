import type { Menu } from '@vecterm/core';
import { FIELDS, portMenu } from '../hp2624a/menus.js';
import { field, ON_OFF } from '../menu-fields.js';

/** The reference manual's figure "The Terminal Configuration Menu", and the 2624A's fields for sets and forms. */
const TERMINAL: Menu = {
  name: 'terminal',
  title: 'TERMINAL CONFIGURATION',
  label: 'terminal\nconfig',
  slot: 5,
  labels: 'terminal menu',
  rows: [
    [field('display.frameRate', 'Frame Rate'), FIELDS.hostPort],
    ['keyboard.returnDefinition', 'keyboard.returnIsEnter'],
    [FIELDS.language, 'keyboard.tabIsSpaces'],
    FIELDS.sounds,
    [],
    [
      field('datacomm.remote', 'REMOTE', ON_OFF),
      field('transfer.blockMode', 'BLOCK', ON_OFF),
      field('transfer.modifyAll', 'MODIFY', ON_OFF),
      field('keyboard.autoLineFeed', 'Auto LF', ON_OFF),
    ],
    FIELDS.typing,
    FIELDS.strapsAToD,
    ['strap.inhibitHandshake', 'strap.inhibitDc2', 'strap.invertWrap', 'strap.inhibitDatacommTest'],
    FIELDS.separators,
    [
      'graphics.escapeAbort',
      { ...field('memory.discBuffer', 'DiscBuffSize*'), resets: true },
      { ...field('memory.alphaDisplay', 'Alph Dsp Mem*'), resets: true },
      'raster.externalMonitor',
    ],
    [],
    FIELDS.sets,
    [],
    FIELDS.forms,
  ],
};

const PRINTER: Menu = {
  name: 'printer',
  title: 'EXTERNAL PRINTER CONFIGURATION',
  label: 'printer\nconfig',
  slot: 1,
  rows: [
    [
      field('dump.orientation', undefined, { horizontal: 'HORIZ', vertical: 'VERT' }),
      field('dump.content', undefined, { ored: 'ORed', halftone: 'HTONE' }),
      'dump.driver',
    ],
    [
      'dump.expansionWidth',
      'dump.expansionHeight',
      field('dump.expansionMode', undefined, { internal: 'INT', external: 'EXT' }),
    ],
    ['dump.centering', 'dump.compaction', 'dump.formFeed'],
    [field('printer.nulls', 'Printer Nulls')],
  ],
};

const PLOTTER: Menu = {
  name: 'plotter',
  title: 'PLOTTER CONFIGURATION',
  label: 'plotter\nconfig',
  slot: 2,
  rows: [
    ['plot.p1x', 'plot.p1y', 'plot.p2x', 'plot.p2y'],
    [],
    ['plot.useAbsolute', 'plot.preserveAspect', 'plot.chartAdvance'],
    [],
    ['plot.pens', 'plot.penSpeed', 'plot.fillSpacing', 'plot.options'],
  ],
};

const KEYBOARD: Menu = {
  name: 'keyboard',
  title: 'KEYBOARD CONFIGURATION',
  label: 'keyboard\nconfig',
  slot: 4,
  rows: [
    [
      field('keyboard.bellTone', 'Bell Tone'),
      field('keyboard.bellVolume', 'Bell Volume'),
      field('keyboard.bellDuration', 'Bell Duration'),
    ],
    [field('keyboard.repeatRate', 'Repeat Rate'), field('keyboard.repeatDelay', 'Delay Rate')],
    [],
    ['thumbwheels.horizontal'],
    ['thumbwheels.vertical'],
  ],
};

const RASTER: Menu = {
  name: 'raster',
  title: 'RASTER CONFIGURATION',
  label: 'raster\nconfig',
  slot: 6,
  rows: [['raster.right', 'raster.top', 'raster.driver']],
};

export const MENUS = [PRINTER, PLOTTER, portMenu(1, 'datacomm', 'datacomm'), KEYBOARD, TERMINAL, RASTER];
