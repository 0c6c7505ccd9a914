import { definePlugin, optional, SharedDevices, type SharedDevice } from '@vecterm/core';
import { PlotterSlot, PrinterSlot } from '@vecterm/peripherals';

/** There is one printer and one plotter, so each is both the external device and the first shared one. */
export const sharedDevices = definePlugin({
  name: 'shared-devices',
  description: 'The attached printer and plotter as PRINTER1 and PLOTTER1, with menus of their own',
  bind(bind) {
    bind.contribute(
      SharedDevices,
      [optional(PrinterSlot.token), optional(PlotterSlot.token)],
      (printer, plotter): SharedDevice[] => [
        ...(printer ? (['printer'] as const) : []),
        ...(plotter ? (['plotter'] as const) : []),
      ],
    );
  },
});
