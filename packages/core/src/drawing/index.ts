export {
  Drawing,
  RasterOverlays,
  RasterVideo,
  type RasterOverlay,
  type RasterSurface,
  type ResizableSurface,
} from './drawing.js';
export {
  CursorReads,
  GraphClear,
  GRAPHICS_TEXT,
  GraphicsCursor,
  GraphicsCursorSwitch,
  GraphicsPen,
  GraphicsReset,
  GraphicsText,
  Locators,
  VideoChange,
  type Locator,
  type Point,
} from './hp-graphics.js';
export { SharedDevices, StoredPicture, type DumpRecord, type SharedDevice } from './picture.js';
export { StrokeFont, type CharacterCell } from './stroke-font.js';
export { PLAIN_STYLE, type AreaPattern, type Box, type Dash, type DrawingMode, type Style } from './style.js';
export type { Bitmap, Ring, Surface } from './surface.js';
export { HardCopyUnit, VectorStore } from './hard-copy.js';
