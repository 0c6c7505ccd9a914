import { monitor } from '@vecterm/core';
import type { Model } from '../model.js';
import { Phosphor } from '../phosphors.js';
import { cpuPort, incomingParity } from './cpu-port.js';
import { devicePlugins } from './devices.js';
import { tektronixPlugins } from './tektronix.js';
import { textPlugins } from './text.js';

export const hirez100xl: Model = {
  name: 'hirez100xl',
  title: 'Selanar HiREZ 100XL',
  summary: 'VT102 with a 1024 x 780 Tektronix 4014 plane',
  terminfo: 'vt102',
  plugins: () => [
    monitor({ aspect: 1024 / 780, phosphor: Phosphor.p39 }),
    ...textPlugins(),
    cpuPort(),
    incomingParity(),
    ...tektronixPlugins(),
    ...devicePlugins(),
  ],
};
