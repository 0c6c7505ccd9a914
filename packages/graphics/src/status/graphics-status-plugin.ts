import {
  Bus,
  definePlugin,
  Drawing,
  HP_SHARED,
  Interpreter,
  Modes,
  optional,
  StatusBits,
  Transfers,
} from '@vecterm/core';
import { Pen } from '../plot/pen.js';
import { Lettering } from '../text/lettering.js';
import { Zoom } from '../zoom/zoom.js';
import { bindCursorRead } from './bind-cursor-read.js';
import { AWAITING_KEY } from './cursor-read.js';
import { ignoredKeys } from './ignored-keys.js';
import { StatusReplies } from './status-replies.js';
import {
  capitalRequests,
  resetRequest,
  stateRequests,
  type GraphicsStatusOptions,
} from './status-requests.js';

const DEVICE_STATUS_PENDING = { byte: 6, bit: 1 };

export const graphicsStatus = definePlugin<GraphicsStatusOptions>({
  name: 'graphics-status',
  description: 'The replies to ESC * s, with the waiting reads and echo suppression',
  defaults: {
    capabilities: '3,1,0,2,1,0,0,1,1,1,1,2,0,0,0,0',
    areaShading: '2,8,8',
    cellFormat: 'signed',
    locators: true,
    controlsAnswer: false,
    anyCapital: false,
  },
  bind(bind, options) {
    bind.provide(StatusReplies, [Bus, Interpreter, Transfers], (...parts) => new StatusReplies(...parts));
    bind.contribute(StatusBits, [StatusReplies], (replies) => [
      { ...DEVICE_STATUS_PENDING, isSet: () => replies.isPending },
    ]);
    bindCursorRead(bind, options);
    bind.commands(AWAITING_KEY, [Modes], ignoredKeys);

    bind.commands(HP_SHARED, [StatusReplies, Pen, Drawing, optional(Lettering), optional(Zoom)], (...parts) =>
      stateRequests(...parts, options),
    );
    bind.commands(HP_SHARED, [StatusReplies, Bus], resetRequest);
    if (options.anyCapital) bind.commands(HP_SHARED, [Interpreter], capitalRequests);
  },
});
