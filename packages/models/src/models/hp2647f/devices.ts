import { displayRecords, printedGlyph } from '@vecterm/alpha';
import type { Plugin } from '@vecterm/core';
import {
  deviceControl,
  devicePacing,
  devices,
  externalPrinter,
  rasterDevice,
  hpIb,
  plotter,
} from '@vecterm/peripherals';

const ASSIGNMENTS = {
  SOURCE: ['LEFT TAPE'],
  DESTINATION: ['RIGHT TAPE'],
  LOG: ['DISPLAY'],
  PRINTER: ['EXTERNAL PRINTER'],
  CTUL: ['CTUL???'],
  CTUR: ['CTUR???'],
};

export function devicePlugins(): Plugin[] {
  return [
    displayRecords(),
    devicePacing(),
    devices({ assignments: ASSIGNMENTS, byFields: true }),
    externalPrinter({ sensesPrinter: true, reportsSpeed: true, alternateGlyph: printedGlyph }),
    plotter(),
    hpIb({ printerAddress: undefined }),
    deviceControl({
      hasTapes: true,
      queuesHost: true,
      writesSevenBits: true,
      reads: 'any-source',
      recordMode: 'answers-at-end',
    }),
    rasterDevice({ dump: 'records' }),
  ];
}
