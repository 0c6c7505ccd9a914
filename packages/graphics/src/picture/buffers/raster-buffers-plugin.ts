import {
  Bus,
  Damage,
  definePlugin,
  Drawing,
  GraphicsReset,
  HP,
  RasterLayers,
  RasterOverlays,
  RasterVideo,
} from '@vecterm/core';
import { rasterLayer } from '../../raster/raster-layer.js';
import { CheckedCommands } from '../checks/checked-commands.js';
import { bufferCommands } from './buffer-commands.js';
import { BufferMasks } from './buffer-masks.js';
import { BuffersLayer, withTwoBuffers } from './buffers-layer.js';
import { AUXILIARY, PRIMARY, RASTER } from './planes.js';
import { RasterMemory } from './raster-memory.js';

export const rasterBuffers = definePlugin({
  name: 'raster-buffers',
  description: 'Two raster buffers of four planes, with read and write masks and display modes',
  bind(bind) {
    bind.provide(RasterMemory, [], () => new RasterMemory());
    bind.provide(Drawing, [RasterMemory], (memory) => memory);
    bind.provide(RasterVideo, [], () => ({ visible: true, palette: undefined, view: undefined }));
    bind.provide(BufferMasks, [RasterVideo], (video) => new BufferMasks(video));
    bind.provide(BuffersLayer, [RasterMemory, RasterVideo, RasterOverlays], (...parts) =>
      withTwoBuffers(rasterLayer(...parts)),
    );
    bind.contribute(RasterLayers, [BuffersLayer], (layer) => [layer]);
    bind.commands(HP, [CheckedCommands, RasterMemory, BufferMasks, RasterVideo, Bus], bufferCommands);
    bind.start([Bus, RasterMemory], (bus, memory) => bus.listen(Damage, () => memory.noteInput()));
    bind.start([Bus, RasterMemory, BufferMasks, RasterVideo], (bus, memory, masks, video) =>
      bus.listen(GraphicsReset, (depth) => {
        if (depth !== 'attributes') video.visible = true;
        if (depth !== 'hard') return;
        memory.fill(RASTER, 0, PRIMARY | AUXILIARY);
        masks.reset();
      }),
    );
  },
});
