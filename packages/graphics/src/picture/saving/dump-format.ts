import type { Point, Settings } from '@vecterm/core';
import { expansionOf, type DumpSettings } from '../devices/device-settings.js';

/** The sixteen pens, black and white with or without halftones, or what a printer with three inks can mix. */
export type DumpContent =
  | { readonly kind: 'color' | 'ored' | 'halftone' }
  | { readonly kind: 'inks'; readonly dithers: boolean; readonly inverts: boolean };

export interface DumpFormat {
  readonly content: DumpContent;
  readonly vertical: boolean;
  /** The dots for each pixel. */
  readonly expansion: Point;
  readonly compact: boolean;
  /** What is for the printer alone, before and after the picture. */
  readonly before: string;
  readonly after: string;
}

export const FILE_FORMAT: DumpFormat = {
  content: { kind: 'color' },
  vertical: false,
  expansion: { x: 1, y: 1 },
  compact: false,
  before: '',
  after: '',
};

const HP_DRIVER = 0;

/** For the PrintaColor GP1024 and the RAMTEK 4100, each plain and with black and white exchanged. */
const COLOR_DRIVERS = new Map([
  [2, { inverts: false }],
  [3, { inverts: true }],
  [4, { inverts: false }],
  [5, { inverts: true }],
]);

/** Nothing if the printer takes no graphics, or its driver does not exist. */
export function printerFormat(menu: DumpSettings, settings: Settings): DumpFormat | undefined {
  const kind = settings.get(menu.content);
  if (kind === 'alpha') return undefined;
  const format: DumpFormat = {
    ...FILE_FORMAT,
    content: { kind },
    vertical: settings.get(menu.orientation) === 'vertical',
    expansion: { x: expansionOf(settings.get(menu.width)), y: expansionOf(settings.get(menu.height)) },
    after: settings.get(menu.formFeed) ? '\f' : '',
  };
  const driver = settings.get(menu.driver);
  if (driver === HP_DRIVER) return forHpPrinter(format, menu, settings);
  const colorDriver = COLOR_DRIVERS.get(driver);
  return colorDriver && forColorPrinter(format, colorDriver.inverts);
}

function forHpPrinter(format: DumpFormat, menu: DumpSettings, settings: Settings): DumpFormat {
  const { x, y } = format.expansion;
  const isInternal = settings.get(menu.expansion) === 'internal';
  const centering = { no: '\x1b*rH', yes: '\x1b*rG', none: '' }[settings.get(menu.centering)];
  return {
    ...format,
    expansion: isInternal ? format.expansion : FILE_FORMAT.expansion,
    compact: settings.get(menu.compaction),
    before: centering + (isInternal ? '' : `\x1b*r${x},${y}V`),
  };
}

/** The reference manual's "Color Raster Dumps": with four dots to a pixel there are 125 colours, and otherwise 8. */
function forColorPrinter(format: DumpFormat, inverts: boolean): DumpFormat {
  const { content, expansion } = format;
  if (content.kind === 'ored') return format;
  const dithers = content.kind === 'halftone' && Math.min(expansion.x, expansion.y) >= 2;
  return { ...format, content: { kind: 'inks', dithers, inverts } };
}
