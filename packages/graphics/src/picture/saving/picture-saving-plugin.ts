import { definePlugin, Settings, StoredPicture } from '@vecterm/core';
import { Palettes } from '../../color/palettes.js';
import { Raster } from '../../raster/raster.js';
import { Allowance } from '../buffers/allowance.js';
import { BufferMasks } from '../buffers/buffer-masks.js';
import { AUXILIARY, PLANES, PRIMARY, RASTER } from '../buffers/planes.js';
import { RasterMemory } from '../buffers/raster-memory.js';
import { Halftones } from '../color/halftones.js';
import { SharedDump } from '../devices/device-classes.js';
import { Dump } from '../devices/device-settings.js';
import { Fonts } from '../file/fonts.js';
import { PictureFile } from '../file/picture-file.js';
import { Views } from '../file/views.js';
import { Display, paintScene } from '../paint/display.js';
import { Scene } from '../paint/scene.js';
import type { Stage } from '../paint/stage.js';
import type { DumpSource } from './dump-dots.js';
import { FILE_FORMAT, printerFormat } from './dump-format.js';
import { pictureListing } from './picture-listing.js';
import { rasterDump } from './raster-dump.js';
import { toRecords } from './sequences.js';

function storedPicture(
  file: PictureFile,
  views: Views,
  fonts: Fonts,
  palettes: Palettes,
  halftones: Halftones,
  display: Display,
  memory: RasterMemory,
  masks: BufferMasks,
  settings: Settings,
): StoredPicture {
  const inOwnPens = (): Stage => ({ ...display.stage, planes: PRIMARY, blankPlanes: AUXILIARY });
  const shown = (): DumpSource => ({
    penAt: (x, y) => masks.shown[memory.pixelAt(x, y)]!,
    colors: palettes.system.mixes,
    halftones: halftones.patterns,
    backgroundPen: views.active.backgroundPen,
    redrawn(patterns) {
      const raster = new Raster(RASTER.right + 1, RASTER.top + 1, PLANES);
      raster.erase(views.active.backgroundPen);
      paintScene(raster, new Scene(file), { ...inOwnPens(), halftones: patterns });
      return (x, y) => raster.pens[y * raster.width + x]!;
    },
  });
  return {
    listing: () => toRecords(pictureListing(file, views, palettes, fonts)),
    dump(destination) {
      const menu = destination === 'shared-printer' ? SharedDump : Dump;
      const format = destination === 'file' ? FILE_FORMAT : printerFormat(menu, settings);
      return format && rasterDump(shown(), format, settings);
    },
    get viewport() {
      return views.active.viewport;
    },
    replay: (surface) => paintScene(surface, new Scene(file), { ...inOwnPens(), allowance: new Allowance() }),
  };
}

export const pictureSaving = definePlugin({
  name: 'picture-saving',
  description: 'The picture file and the raster as escape sequences, and the active view for a plotter',
  bind: (bind) =>
    bind.provide(
      StoredPicture,
      [PictureFile, Views, Fonts, Palettes, Halftones, Display, RasterMemory, BufferMasks, Settings],
      storedPicture,
    ),
});
