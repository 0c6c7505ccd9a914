import {
  definePlugin,
  Drawing,
  HardCopyUnit,
  HP_SHARED,
  Interpreter,
  key,
  optional,
  RasterVideo,
  Settings,
  StoredPicture,
  Video,
} from '@vecterm/core';
import { DESTINATION, PRINTER } from '../devices/assignments.js';
import { Copier } from '../devices/copier.js';
import { deviceError } from '../devices/device-error.js';
import { dataRecord, DeviceName, Devices, sourceOf, type Device, type Operation } from '../devices/device.js';
import { LocalCopies } from '../devices/keys/local-copies.js';
import { PrinterDevice } from '../printer/printer-device.js';
import { Protocol } from '../printer/printer-settings.js';
import { Contents, ImageSize, Invert, Layout } from './dump-settings.js';
import { diabloDump, hpDump } from './raster-dump.js';

export interface RasterDeviceOptions {
  /**
   * With `menu`, graphics memory is device 7: it goes to printers alone, all at once, as the external device menu
   * says. With `records` it goes to and comes from any device, in the format of the picture file if there is one.
   */
  readonly dump: 'menu' | 'records';
}

const GRAPHICS_CODE = 7;

/** A dump takes long to make, so none is made that nobody would get. */
const isUnheard = ({ to }: Operation): boolean =>
  to.every(
    (device) =>
      device.name === DeviceName.null || (device instanceof PrinterDevice && !device.port.isAttached),
  );

function menuDevice(drawing: Drawing, video: RasterVideo, screen: Video, settings: Settings): Device {
  return {
    name: DeviceName.graphics,
    codes: [GRAPHICS_CODE],
    type: 'binary',
    openSource(operation) {
      if (!operation.to.every((device) => device instanceof PrinterDevice))
        throw deviceError('invalidDevice');
      if (isUnheard(operation)) return sourceOf([]);
      // The menu speaks of the screen's black and white, which an inverse background exchanges.
      const isInverse = drawing.planes === 1 && screen.inverse;
      const records = (settings.get(Protocol) === 'hp' ? hpDump : diabloDump)(drawing, {
        palette: drawing.planes > 1 && settings.get(Contents) === 'color' ? video.palette : undefined,
        inverts: settings.get(Invert) !== isInverse,
        scale: settings.get(ImageSize) === 'x2' ? 2 : 1,
        byColumns: settings.get(Layout) === 'hor',
      });
      return sourceOf([dataRecord([...records].join(''))]);
    },
  };
}

function recordDevice(
  drawing: Drawing,
  picture: StoredPicture | undefined,
  interpreter: Interpreter,
): Device {
  function records({ to }: Operation): string[] {
    if (!picture) return [...hpDump(drawing, { inverts: true, scale: 1, byColumns: false }, true)];
    const printer = to[0]?.name === DeviceName.sharedPrinter ? 'shared-printer' : 'printer';
    const dump = picture.dump(to[0] instanceof PrinterDevice ? printer : 'file');
    if (!dump) throw deviceError('printFail');
    return dump.map(({ sequence, data }) => sequence + data);
  }
  return {
    name: DeviceName.graphics,
    type: 'binary',
    openSource: (operation) => sourceOf(isUnheard(operation) ? [] : records(operation).map(dataRecord)),
    openSink: () => ({
      write: (record) => void (record.kind === 'data' && interpreter.run(record.data, 'host')),
    }),
  };
}

export const rasterDevice = definePlugin<RasterDeviceOptions>({
  name: 'raster-device',
  description: 'Graphics memory as a device: raster dumps and loads, and the Graph copy key',
  defaults: { dump: 'menu' },
  bind(bind, { dump }) {
    if (dump === 'menu') {
      bind.settings(Contents, Invert, ImageSize, Layout);
      bind.contribute(Devices, [Drawing, RasterVideo, Video, Settings], (...needs) => [menuDevice(...needs)]);
    } else {
      bind.contribute(Devices, [Drawing, optional(StoredPicture), Interpreter], (...needs) => [
        recordDevice(...needs),
      ]);
    }
    bind.provide(HardCopyUnit, [Copier], (copier) => ({
      ready: true,
      copy: () =>
        copier.copy(
          {
            from: [DeviceName.graphics],
            to: [dump === 'menu' ? DESTINATION : PRINTER],
            amount: 'all',
            origin: 'host',
          },
          () => undefined,
        ),
    }));
    bind.commands(HP_SHARED, [HardCopyUnit, optional(LocalCopies)], (unit, copies) =>
      ['GraphCopy', 'Ctrl+Enter'].map((name) =>
        key(name, 'print graphics memory', () =>
          copies ? copies.copy('all', 'keyboard', DeviceName.graphics) : unit.copy(),
        ),
      ),
    );
  },
});
