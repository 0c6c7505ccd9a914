import { definePlugin, Interpreter, StoredPicture } from '@vecterm/core';
import { PRINTER } from '../devices/assignments.js';
import { deviceError } from '../devices/device-error.js';
import { dataRecord, DeviceName, Devices, sourceOf, type Device } from '../devices/device.js';
import { PicturePlotter } from '../hard-copy/picture-plotter.js';
import { DeviceNames, DeviceWords } from './device-names.js';
import { maybe } from './grammar/operands.js';
import { CommandForms, syntax, type Operand } from './grammar/syntax.js';

const PICTURE = 'PICTURE';

/** Shared printers and plotters are numbered from 1, and there is one of each. */
function onlyOne(device: string, unnumbered = device): Operand<string> {
  return (scanner) => {
    const number = scanner.take(/^#? *(\d+)/)?.[1];
    if (number === undefined) return unnumbered;
    if (Number(number) !== 1) throw deviceError('invalidDevice');
    return device;
  };
}

/** COPY ends each record of the picture file with CR LF, and TRANSFER does not. */
function pictureDevice(picture: StoredPicture, interpreter: Interpreter): Device {
  return {
    name: PICTURE,
    openSource: ({ type }) =>
      sourceOf(picture.listing().map((record) => dataRecord(type === 'ascii' ? `${record}\r\n` : record))),
    openSink: () => ({
      write(record) {
        if (record.kind === 'data') interpreter.run(record.data.replace(/\r\n$/, ''), 'host');
      },
    }),
  };
}

export const graphicsCommands = definePlugin({
  name: 'graphics-commands',
  description: 'Graphics memory as the device GRAPHICS in commands',
  bind(bind) {
    bind.contribute(DeviceWords, [], () => [
      { words: 'Graphics', label: 'GRAPHICS', device: DeviceName.graphics },
    ]);
  },
});

export const pictureCommands = definePlugin({
  name: 'picture-commands',
  description: 'The devices PICTURE and RASTER in commands, and PLOT',
  bind(bind) {
    bind.contribute(Devices, [StoredPicture, Interpreter], (...needs) => [pictureDevice(...needs)]);
    bind.contribute(DeviceWords, [], () => [
      { words: PICTURE, label: PICTURE, device: PICTURE },
      { words: 'RASTER', label: 'RASTER', device: DeviceName.graphics },
      { words: 'EXternal plotter', label: 'EX PLOT', device: DeviceName.externalPlotter, isOutputOnly: true },
      { words: 'PLOTTER', needsMark: true, device: onlyOne(DeviceName.sharedPlotter) },
      { words: 'PRINTER', device: onlyOne(DeviceName.sharedPrinter, PRINTER) },
    ]);
    bind.contribute(CommandForms, [DeviceNames, PicturePlotter], (names, plotter) => [
      syntax`PLOT [to|on] ${maybe(names.destinations)}`.does((to, call) =>
        plotter.plot(to ?? [DeviceName.externalPlotter], call.origin, call.defer()),
      ),
    ]);
  },
});
