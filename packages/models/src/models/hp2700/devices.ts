import { displayRecords, printedGlyph } from '@vecterm/alpha';
import type { Plugin } from '@vecterm/core';
import { strokeFont } from '@vecterm/graphics';
import {
  deviceControl,
  devicePacing,
  deviceKeys,
  devices,
  externalPrinter,
  rasterDevice,
  hpIb,
  picturePlot,
  plotter,
  printModes,
} from '@vecterm/peripherals';
import { sharedDevices } from './shared-devices.js';

const ASSIGNMENTS = {
  SOURCE: ['DISPLAY'],
  DESTINATION: ['EXTERNAL PRINTER'],
  LOG: ['DISPLAY'],
  PRINTER: ['EXTERNAL PRINTER'],
};

/** Its device control is in the alphanumeric manual, which is not to hand. This is what its siblings have in common. */
export function devicePlugins(): Plugin[] {
  return [
    displayRecords(),
    devicePacing(),
    devices({ assignments: ASSIGNMENTS }),
    externalPrinter({ fields: ['nulls'], alternateGlyph: printedGlyph }),
    // The terminal has fonts of its own. This one is for the labels of a virtual plotter.
    strokeFont(),
    plotter(),
    hpIb({ printerAddress: undefined }),
    printModes(),
    deviceControl({ reads: 'any-source', recordMode: 'answers-at-end' }),
    deviceKeys({ noDestination: "No 'TO' device" }),
    rasterDevice({ dump: 'records' }),
    picturePlot(),
    sharedDevices(),
  ];
}
