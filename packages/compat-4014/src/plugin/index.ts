// The 4014 personality
export { tek, type TekOptions } from './tek/tek-plugin.js';
export { tekKeyboard } from './tek/keyboard-plugin.js';
export { tekPointer } from './tek/pointer-plugin.js';

// What the HiREZ 100XL adds to it
export { selanarSwitching } from './selanar/switching-plugin.js';
export { selanarNative } from './selanar/native-plugin.js';
export { selanarStore, type SelanarStoreOptions } from './selanar/store-plugin.js';
export { selanarZoom } from './selanar/zoom-plugin.js';
export { selanarInputDevice } from './selanar/input-device-plugin.js';
export { selanarMonitor } from './selanar/monitor-plugin.js';

// Compatibility mode on the HP terminals
export { tekCompatibility, type TekCompatibilityOptions } from './compatibility/compatibility-plugin.js';
