import {
  definePlugin,
  MenuLists,
  optional,
  SharedDevices,
  type MenuList,
  type SharedDevice,
} from '@vecterm/core';
import { PlotterSlot, PrinterSlot } from '@vecterm/peripherals';

/** The reference manual's "Printer and Plotter Configuration Menus". */
function deviceList(shared: readonly SharedDevice[]): MenuList {
  return {
    title: 'DEVICE CONFIGURATION',
    label: 'device\nconfig',
    slot: 7,
    menus: ['plotter', 'printer', 'printer1', 'plotter1'],
    entries: [
      { caption: 'EXTERNAL PLOTTER', menu: 'plotter' },
      { caption: 'EXTERNAL PRINTER', menu: 'printer' },
      // A printer that cannot identify itself has the external printer's menu.
      { caption: 'HP-IB', menu: 'printer' },
      ...shared.map((device) => ({ caption: `${device.toUpperCase()}1`, menu: `${device}1` })),
    ],
  };
}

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
    bind.contribute(MenuLists, [SharedDevices], (shared) => [deviceList(shared())]);
  },
});
