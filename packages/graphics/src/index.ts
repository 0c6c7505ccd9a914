// For any model that draws
export { raster, type RasterOptions } from './raster/raster-plugin.js';
export { strokeFont } from './font/stroke-font.js';

// The ESC * sequences of the HP models
export { graphics, type GraphicsOptions } from './plot/graphics-plugin.js';
export { resolution } from './plot/resolution.js';
export { graphicsText, type GraphicsTextOptions } from './text/graphics-text-plugin.js';
export { graphicsStatus } from './status/graphics-status-plugin.js';
export type { GraphicsStatusOptions } from './status/status-requests.js';
export { color } from './color/color-plugin.js';
export { zoom } from './zoom/zoom-plugin.js';
export { frameDelays } from './zoom/frame-delays.js';
export { rasterTransfer, type RasterTransferOptions } from './transfer/raster-transfer-plugin.js';

// For the operator
export { graphicsKeys } from './keys/graphics-keys-plugin.js';
export type { GraphicsKeysOptions } from './keys/graphics-keys-options.js';
export { graphicsKeypad, type GraphicsKeypadOptions } from './keys/graphics-keypad.js';
export { graphicsTextKeys } from './keys/text-keys.js';
export { cursorReadout } from './plot/cursor-readout.js';

// The 2700, which keeps its picture
export { graphicsErrors } from './picture/checks/graphics-errors-plugin.js';
export { rasterBuffers } from './picture/buffers/raster-buffers-plugin.js';
export { paletteLibrary } from './picture/color/palette-library-plugin.js';
export { pictureFile, type PictureFileOptions } from './picture/file/picture-file-plugin.js';
export { pictureDrawing } from './picture/drawing/picture-drawing-plugin.js';
export { pictureText } from './picture/text/picture-text-plugin.js';
export { picking } from './picture/cursor/picking-plugin.js';
export { pictureStatus } from './picture/status/picture-status-plugin.js';
export { planeTransfer } from './picture/transfer/plane-transfer-plugin.js';
export { deviceConfiguration } from './picture/devices/device-configuration-plugin.js';
export { pictureSaving } from './picture/saving/picture-saving-plugin.js';
export { colorEditor } from './picture/color/color-editor-plugin.js';
export { externalVideo } from './picture/video/external-video-plugin.js';
export { pictureKeys } from './picture/keys/picture-keys-plugin.js';
export { sixtyFourColors } from './color/color-models.js';
export { graphicsTablet } from './picture/keys/graphics-tablet-plugin.js';
