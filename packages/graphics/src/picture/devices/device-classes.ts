/* The devices that `ESC * q` can select (reference manual, "Specify Device Class" and "Specify Device Index"). */
import type { Setting, SharedDevice } from '@vecterm/core';
import {
  Dump,
  ExternalMonitor,
  LoadDriver,
  PLOT_FIELDS,
  RasterLimit,
  Sensitivity,
  type DumpSettings,
} from './device-settings.js';

export interface Device {
  /** 0 is the external printer or plotter. */
  readonly index: number;
  /** It exists only while such a device is attached. */
  readonly shared?: SharedDevice;
  /** By field ID, from 1. Some fields are several settings. */
  readonly fields: readonly (readonly Setting[])[];
}

export type DeviceClass = readonly Device[];

/** The same field in the menu of a shared device, whose name is also the group of its settings. */
function inMenuOf(device: 'printer1' | 'plotter1', setting: Setting): Setting {
  const { name, menu } = setting;
  return { ...setting, name: device + name.slice(name.indexOf('.')), menu: { ...menu!, name: device } };
}

export const SharedDump = Object.fromEntries(
  Object.entries(Dump).map(([field, setting]) => [field, inMenuOf('printer1', setting)]),
) as DumpSettings;

function printerFields(dump: DumpSettings): Setting[][] {
  return [
    [dump.orientation],
    [dump.content],
    [dump.width, dump.height],
    [dump.expansion],
    [dump.centering],
    [dump.driver],
    [dump.formFeed],
    [dump.compaction],
  ];
}

/** By device ID, from 1. */
export const DEVICE_CLASSES: readonly DeviceClass[] = [
  [
    { index: 0, fields: printerFields(Dump) },
    { index: 1, shared: 'printer', fields: printerFields(SharedDump) },
  ],
  [
    { index: 0, fields: PLOT_FIELDS },
    {
      index: 1,
      shared: 'plotter',
      fields: PLOT_FIELDS.map((field) => field.map((setting) => inMenuOf('plotter1', setting))),
    },
  ],
  [{ index: 1, fields: [[Sensitivity.x], [Sensitivity.y]] }],
  [{ index: 1, fields: [[RasterLimit.right, RasterLimit.top], [LoadDriver]] }],
  [{ index: 1, fields: [[ExternalMonitor]] }],
];
