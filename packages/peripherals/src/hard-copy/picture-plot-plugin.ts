import { definePlugin, optional, Settings, StoredPicture } from '@vecterm/core';
import { Copier } from '../devices/copier.js';
import { DeviceName, Devices } from '../devices/device.js';
import { MainPort, PlotterPort } from '../printer/port.js';
import { PrinterDevice } from '../printer/printer-device.js';
import { PicturePlotter } from './picture-plotter.js';

export const picturePlot = definePlugin({
  name: 'picture-plot',
  description: 'The external plotter, the shared devices, and the picture file as HP-GL',
  bind(bind) {
    bind.provide(
      PicturePlotter,
      [StoredPicture, Copier, Settings],
      (...needs) => new PicturePlotter(...needs),
    );
    bind.contribute(Devices, [PlotterPort, optional(MainPort)], (plotter, printer) => [
      ...[DeviceName.externalPlotter, DeviceName.sharedPlotter].map(
        (name) => new PrinterDevice({ name, port: () => plotter, whenAbsent: 'noPrinter' }),
      ),
      ...(printer ? [new PrinterDevice({ name: DeviceName.sharedPrinter, port: () => printer })] : []),
    ]);
  },
});
