import { Bus, definePlugin, GraphicsReset, HostTrust, HP, RasterVideo, Settings } from '@vecterm/core';
import type { RasterTransferOptions } from '../../transfer/raster-transfer-plugin.js';
import { BufferMasks } from '../buffers/buffer-masks.js';
import { RasterMemory } from '../buffers/raster-memory.js';
import { CheckedCommands } from '../checks/checked-commands.js';
import { GraphicsErrors } from '../checks/graphics-errors.js';
import { PictureFile } from '../file/picture-file.js';
import { blockCommands, frameCommands, rasterStatusCommands } from './plane-commands.js';
import { PlaneTransfer } from './plane-transfer.js';

export const planeTransfer = definePlugin<RasterTransferOptions>({
  name: 'plane-transfer',
  description: 'Loading and reading the raster plane by plane, through a window',
  defaults: { modelNumber: '2703A' },
  configurable: { modelNumber: { kind: 'text', longest: 16 } },
  bind(bind, { modelNumber }) {
    bind.provide(
      PlaneTransfer,
      [RasterMemory, BufferMasks, Settings],
      (...parts) => new PlaneTransfer(...parts),
    );
    bind.commands(
      HP,
      [CheckedCommands, PlaneTransfer, RasterMemory, BufferMasks, RasterVideo],
      frameCommands,
    );
    bind.commands(HP, [CheckedCommands, PlaneTransfer, PictureFile, HostTrust, Settings, Bus], blockCommands);
    bind.commands(HP, [CheckedCommands, RasterMemory, GraphicsErrors, Settings, Bus], (...parts) =>
      rasterStatusCommands(...parts, modelNumber),
    );
    bind.start([Bus, PlaneTransfer], (bus, transfer) =>
      bus.listen(GraphicsReset, (depth) => {
        if (depth !== 'hard') return;
        transfer.restoreDefaults();
        transfer.begin();
      }),
    );
  },
});
