import type { Plugin } from '@vecterm/core';
import {
  colorEditor,
  deviceConfiguration,
  externalVideo,
  graphicsErrors,
  graphicsKeypad,
  graphicsTablet,
  paletteLibrary,
  picking,
  pictureDrawing,
  pictureFile,
  pictureKeys,
  pictureSaving,
  pictureStatus,
  pictureText,
  planeTransfer,
  rasterBuffers,
} from '@vecterm/graphics';

export function graphicsPlugins(): Plugin[] {
  return [
    graphicsErrors(),
    rasterBuffers(),
    paletteLibrary(),
    pictureFile(),
    pictureDrawing(),
    pictureText(),
    picking(),
    pictureStatus(),
    planeTransfer(),
    deviceConfiguration(),
    pictureSaving(),
    externalVideo(),
    pictureKeys(),
    colorEditor(),
    graphicsKeypad({ switchable: false }),
    graphicsTablet(),
  ];
}
