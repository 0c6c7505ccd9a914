import { Bus } from '../bus/bus.js';
import { Clock } from '../clock/clock.js';
import { definePlugin } from '../composition/plugin.js';
import { optional } from '../composition/token.js';
import { Keyboard } from '../keyboard/keyboard.js';
import { Settings } from '../settings/settings.js';
import { Engine } from '../terminal/engine.js';
import { HostLink, type BufferOptions } from './host-link.js';
import { EightBits, EnqAck, ReceivePacing, Remote, TransmitPacing } from './link-settings.js';
import { Link } from './link.js';
import { PortRules } from './port-rules.js';
import { TransferQueue, type QueueOptions } from './transfer-queue.js';
import { TransferRules, Transfers } from './transfer.js';

interface LinkOptions extends BufferOptions, QueueOptions {
  /** The default of `datacomm.enqAck`. Where it is off, ENQ is an ordinary control. */
  readonly enqAck: boolean;
  /** The default of both pacing settings. */
  readonly pacing: 'none' | 'xon-xoff';
}

export const link = definePlugin<LinkOptions>({
  name: 'link',
  description:
    'The line to the host: parity, ENQ/ACK, XON/XOFF, half duplex and the queue of block transfers',
  defaults: {
    enqAck: true,
    pacing: 'none',
    keptInLocal: 0,
    stopAbove: 192,
    resumeAt: 64,
    pacesWhileStopped: true,
    padsWithFF: false,
    requests: 'queued',
  },
  bind(bind, options) {
    bind.settings(
      Remote,
      EightBits,
      { ...EnqAck, default: options.enqAck },
      { ...TransmitPacing, default: options.pacing },
      { ...ReceivePacing, default: options.pacing },
    );
    bind.provide(
      Link,
      [Engine, optional(PortRules), Settings, Clock, Bus],
      (...services) => new HostLink(options, ...services),
    );
    bind.provide(
      Transfers,
      [Link, optional(TransferRules), Keyboard, Settings, Bus],
      (...services) => new TransferQueue(options, ...services),
    );
  },
});
