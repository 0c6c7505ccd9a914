/* The fields of the menus for graphics devices (reference manual, "Configuration Menu Fields"). */
import { choiceSetting, flagSetting, integerSetting, textSetting, type Setting } from '@vecterm/core';

type Field = readonly [name: string, label: string, description: string];

interface MenuFields {
  flag(field: Field, initial: boolean): Setting<boolean>;
  choice<const T extends string>(field: Field, choices: readonly T[], initial: NoInfer<T>): Setting<T>;
  integer(field: Field, least: number, most: number, initial: number): Setting<number>;
  decimal(field: Field, initial: string): Setting<string>;
}

function fieldsOf(menu: string): MenuFields {
  const named = ([name, label, description]: Field): Pick<Setting, 'name' | 'description' | 'menu'> => ({
    name,
    description,
    menu: { name: menu, label },
  });
  return {
    flag: (field, initial) => flagSetting({ ...named(field), default: initial }),
    choice: (field, choices, initial) => choiceSetting({ ...named(field), choices, default: initial }),
    integer: (field, least, most, initial) =>
      integerSetting({ ...named(field), least, most, default: initial }),
    decimal: (field, initial) => textSetting({ ...named(field), longest: 6, default: initial }),
  };
}

const printer = fieldsOf('printer');
const plotter = fieldsOf('plotter');
const keyboard = fieldsOf('keyboard');
const raster = fieldsOf('raster');

export const LARGEST_EXPANSION = 4;

/** The only decimal fields are the expansions. */
export function expansionOf(text: string): number {
  return Math.min(Math.max(Number(text) || 0, 0), LARGEST_EXPANSION);
}

export const Dump = {
  orientation: printer.choice(
    ['dump.orientation', 'Raster Orientation', 'A dump is sent by rows or by columns'],
    ['horizontal', 'vertical'],
    'horizontal',
  ),
  content: printer.choice(
    ['dump.content', 'Content', 'What a dump holds; an alpha printer refuses dumps'],
    ['color', 'ored', 'halftone', 'alpha'],
    'halftone',
  ),
  width: printer.decimal(['dump.expansionWidth', 'Expansion Width', 'Dots across for each pixel'], '1.000'),
  height: printer.decimal(['dump.expansionHeight', 'Height', 'Dots down for each pixel'], '1.000'),
  expansion: printer.choice(
    ['dump.expansionMode', 'Exp Mode', 'The terminal or the printer enlarges a dump'],
    ['internal', 'external'],
    'internal',
  ),
  centering: printer.choice(
    ['dump.centering', 'Auto-Centering', 'What the printer is told about centring a dump'],
    ['no', 'yes', 'none'],
    'none',
  ),
  driver: printer.integer(
    ['dump.driver', 'Option', 'The driver for a dump: 0 for HP printers, 2 to 5 for those with three inks'],
    0,
    255,
    0,
  ),
  formFeed: printer.flag(['dump.formFeed', 'Formfeed', 'A form feed follows a dump to the printer'], true),
  compaction: printer.flag(['dump.compaction', 'Data Compact', 'A dump omits zeros at line ends'], false),
};

export type DumpSettings = typeof Dump;

/** By field ID, from 1. */
export const PLOT_FIELDS: readonly (readonly Setting[])[] = [
  [
    plotter.integer(['plot.p1x', 'Absolute P1 X', 'The left plotting limit'], -32768, 32767, 520),
    plotter.integer(['plot.p1y', 'P1 Y', 'The lower plotting limit'], -32768, 32767, 380),
    plotter.integer(['plot.p2x', 'P2 X', 'The right plotting limit'], -32768, 32767, 10520),
    plotter.integer(['plot.p2y', 'P2 Y', 'The upper plotting limit'], -32768, 32767, 8000),
  ],
  [plotter.flag(['plot.useAbsolute', 'Use Absolute', "P1 and P2 hold, and not the plotter's own"], false)],
  [plotter.flag(['plot.preserveAspect', 'Preserve Aspect Ratio', "A plot has the viewport's shape"], true)],
  [
    plotter.choice(
      ['plot.chartAdvance', 'Chart Advance', 'How far the paper moves after a plot'],
      ['none', 'full', 'half'],
      'none',
    ),
  ],
  [plotter.integer(['plot.pens', 'Number of Pens', 'How many pens the plotter has'], 1, 99, 4)],
  [plotter.integer(['plot.penSpeed', 'Pen Speed', "Centimetres a second; 0 is the plotter's own"], 0, 99, 0)],
  [plotter.integer(['plot.fillSpacing', 'Areafill Delta', 'Plotter units between fill strokes'], 0, 99, 0)],
  [plotter.integer(['plot.options', 'Option Mask', 'With bit 0, pen 0 is plotted too'], 0, 255, 0)],
];

export const USUAL_SENSITIVITY = 4;

const sensitivity = (name: string, label: string): Setting<number> =>
  keyboard.integer(
    [`thumbwheels.${name}`, label, `The ${name} sensitivity: 1 is the fastest`],
    1,
    250,
    USUAL_SENSITIVITY,
  );

export const Sensitivity = {
  x: sensitivity('horizontal', 'Thumbwheel Sensitivity: Horizontal'),
  y: sensitivity('vertical', 'Vertical'),
};

export const RasterLimit = {
  right: raster.integer(
    ['raster.right', 'Horiz Limit', 'The last column of a dump, a load or the external video'],
    0,
    511,
    511,
  ),
  top: raster.integer(
    ['raster.top', 'Vert Limit', 'The top row of a dump, a load or the external video'],
    0,
    511,
    389,
  ),
};

export const LoadDriver = raster.integer(
  ['raster.driver', 'Option', "The format of a load: only HP's, 0, exists"],
  0,
  255,
  0,
);

export const ExternalMonitor = fieldsOf('terminal').flag(
  ['raster.externalMonitor', 'Ext Monitor', 'The picture on the external monitor is kept up to date'],
  false,
);
