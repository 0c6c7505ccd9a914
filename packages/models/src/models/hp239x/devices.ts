import { displayRecords, mediaCopy, printedGlyph } from '@vecterm/alpha';
import type { Plugin } from '@vecterm/core';
import {
  deviceControl,
  devicePacing,
  deviceKeys,
  devices,
  externalPrinter,
  rasterDevice,
  hpIb,
  plotter,
  printModes,
} from '@vecterm/peripherals';

const MESSAGES = {
  invalidSource: 'Illegal or No Source Device',
  invalidUnit: 'Illegal Unit Device',
  sourceIsDestination: 'Source = Destination',
  conflict: 'Device Busy',
};

/** Port 2 has the HP-IB module, which can do all that the other two can. */
export function devicePlugins(): Plugin[] {
  return [
    displayRecords({ skipsEmptyLine: true }),
    devicePacing(),
    devices(),
    externalPrinter({ isAnyDevice: true, fields: ['protocol', 'serial'], alternateGlyph: printedGlyph }),
    plotter({ eavesdrops: true }),
    hpIb(),
    printModes(),
    deviceControl({ modesNeedPrinter: true, reads: 'hp-ib', recordMode: 'answers-early' }),
    deviceKeys({ printKeys: ['Print', 'Shift+Enter'], messages: MESSAGES, showsHostFailures: true }),
    rasterDevice(),
    mediaCopy({ dialect: 'hp' }),
  ];
}
