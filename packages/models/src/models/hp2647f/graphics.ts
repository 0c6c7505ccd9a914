import type { Plugin } from '@vecterm/core';
import {
  frameDelays,
  graphics,
  graphicsStatus,
  graphicsText,
  graphicsKeypad,
  graphicsKeys,
  graphicsTextKeys,
  raster,
  rasterTransfer,
  strokeFont,
  zoom,
} from '@vecterm/graphics';

export function graphicsPlugins(): Plugin[] {
  return [
    raster({ width: 720, height: 360, planes: 1 }),
    strokeFont(),
    graphics({ penDown: false, largestLineScale: 16, areaFills: false, gradedResets: false }),
    graphicsText({
      glyphs: 'dots',
      slant: 45,
      baselineOrigins: false,
      longestString: 80,
      directLabels: true,
      followsPen: true,
    }),
    graphicsStatus({
      capabilities: '3,1,0,0,1,0,0,1,1,1,1,2,0,0,0,0',
      areaShading: '1,8,8',
      cellFormat: 'three-digits',
      locators: false,
      controlsAnswer: true,
      anyCapital: true,
    }),
    zoom(),
    frameDelays(),
    rasterTransfer({ modelNumber: '2647F' }),
    graphicsKeys({ controlKeys: false, needCursor: true, recordsPicture: true }),
    graphicsKeypad({ switchable: false }),
    graphicsTextKeys(),
  ];
}
