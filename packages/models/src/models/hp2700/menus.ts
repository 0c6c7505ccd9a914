import type { Menu, MenuRows } from '@vecterm/core';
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

/** `group` begins the names of the device's settings. */
function printerRows(group: string): MenuRows {
  return [
    [
      field(`${group}.orientation`, undefined, { horizontal: 'HORIZ', vertical: 'VERT' }),
      field(`${group}.content`, undefined, { ored: 'ORed', halftone: 'HTONE' }),
      `${group}.driver`,
    ],
    [
      `${group}.expansionWidth`,
      `${group}.expansionHeight`,
      field(`${group}.expansionMode`, undefined, { internal: 'INT', external: 'EXT' }),
    ],
    [`${group}.centering`, `${group}.compaction`, `${group}.formFeed`],
  ];
}

function plotterRows(group: string): MenuRows {
  return [
    ['p1x', 'p1y', 'p2x', 'p2y'],
    [],
    ['useAbsolute', 'preserveAspect', 'chartAdvance'],
    [],
    ['pens', 'penSpeed', 'fillSpacing', 'options'],
  ].map((row) => row.map((name) => `${group}.${name}`));
}

function hardCopyMenus(): Menu[] {
  return [
    {
      name: 'printer',
      title: 'EXTERNAL PRINTER CONFIGURATION',
      label: 'printer\nconfig',
      slot: 1,
      rows: [...printerRows('dump'), [field('printer.nulls', 'Printer Nulls')]],
    },
    {
      name: 'plotter',
      title: 'PLOTTER CONFIGURATION',
      label: 'plotter\nconfig',
      slot: 2,
      rows: plotterRows('plot'),
    },
    {
      name: 'printer1',
      title: 'PRINTER1 CONFIGURATION',
      label: 'printer1\nconfig',
      rows: printerRows('printer1'),
    },
    {
      name: 'plotter1',
      title: 'PLOTTER1 CONFIGURATION',
      label: 'plotter1\nconfig',
      rows: plotterRows('plotter1'),
    },
  ];
}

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

/** Asked for when the config keys are first shown. */
export function menus(): Menu[] {
  return [...hardCopyMenus(), portMenu(1, 'datacomm', 'datacomm'), KEYBOARD, TERMINAL, RASTER];
}
