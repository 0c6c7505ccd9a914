import { displayRecords, printedGlyph } from '@vecterm/alpha';
import type { Plugin } from '@vecterm/core';
import {
  deviceControl,
  devicePacing,
  deviceKeys,
  devices,
  externalPrinter,
  integralPrinter,
  printModes,
} from '@vecterm/peripherals';

export function devicePlugins(): Plugin[] {
  return [
    displayRecords(),
    devicePacing(),
    devices({ assignments: { SOURCE: ['DISPLAY'], DESTINATION: [] } }),
    integralPrinter({ alternateGlyph: printedGlyph }),
    externalPrinter({ fields: ['nulls'], alternateGlyph: printedGlyph }),
    printModes({ printer: 'integral' }),
    deviceControl({ repeatsFormFeed: true, answersAssignment: true }),
    deviceKeys({
      layout: 'two-printers',
      noDestination: "No 'TO' device",
      messages: { integralPrintFail: 'Integral printer error' },
    }),
  ];
}
