export { decodeText, encodingOf } from './decode-text.js';
export { discTypes } from './disc-types.js';
export { fileDisc } from './file-disc.js';
export { folderDisc } from './folder-disc.js';
export { exportFile, importFile } from './host-files.js';
export { replaceFile } from './replace-file.js';
export { printerTypes } from './printer-types.js';
