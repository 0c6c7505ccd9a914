import {
  Bus,
  CapabilityBits,
  definePlugin,
  EchoSuppression,
  escape,
  HP,
  HP_SHARED,
  hpCommand,
  Interpreter,
  Reply,
  Settings,
  StatusBits,
  textSetting,
  Transfers,
  type TransferKind,
} from '@vecterm/core';
import { DisplayMemory } from '../memory/display-memory.js';
import { asByte } from '../text/as-byte.js';
import { memoryPosition, screenPosition } from './cursor-sense.js';
import { capabilityReply, TerminalStatus } from './terminal-status.js';

export interface StatusOptions {
  /** The default of `status.terminalId`. */
  readonly identity: string;
  /** The identity is a field of the global menu. */
  readonly identityInMenu: boolean;
  /** The fourteen status bytes with no strap, mode or transfer in effect. */
  readonly fixedBytes: string;
  /** The letter that follows the column in the reply to a screen-relative cursor sense. */
  readonly screenColumnLetter: 'c' | 'x';
  /** The bytes for `ESC * s -1 ^`, `-2 ^` and so on, before plugins add their bits. Without them the identity is sent. */
  readonly capabilities: readonly (readonly number[])[] | undefined;
  /** The identity counts as a graphics status block, whose echo from the host is not shown. */
  readonly suppressesEcho: boolean;
}

/** The status byte and bit that say that a transfer waits. */
const PENDING: readonly (readonly [TransferKind, number, number])[] = [
  ['cursor-sense', 4, 1],
  ['function-key', 4, 2],
  ['enter', 4, 4],
  ['send-display', 4, 4],
  ['secondary-status', 4, 8],
  ['device-status', 6, 1],
  ['graphics-status', 6, 1],
  ['completion', 6, 2],
];

export const status = definePlugin<StatusOptions>({
  name: 'status',
  description: 'Primary and secondary status, cursor sensing, identity and capabilities',
  defaults: {
    identity: '2390A',
    identityInMenu: false,
    fixedBytes: '?0080200500000',
    screenColumnLetter: 'c',
    capabilities: undefined,
    suppressesEcho: false,
  },
  bind(bind, { identity, identityInMenu, fixedBytes, screenColumnLetter, capabilities, suppressesEcho }) {
    const TerminalId = textSetting({
      name: 'status.terminalId',
      description: 'The name that the terminal gives a host that asks',
      longest: 5,
      default: identity,
      ...(identityInMenu && { menu: { name: 'global', label: 'Terminal Id' } }),
    });

    bind.settings(TerminalId);
    bind.provide(TerminalStatus, [StatusBits, Bus], (bits, bus) => new TerminalStatus(fixedBytes, bits, bus));
    bind.contribute(StatusBits, [Transfers], (transfers) =>
      PENDING.map(([kind, byte, bit]) => ({ byte, bit, isSet: () => transfers.isPending(kind) })),
    );
    bind.commands(HP, [TerminalStatus, DisplayMemory, Bus], (bytes, memory, bus) => {
      const replying = (kind: TransferKind, data: () => string) => () => bus.emit(Reply, { kind, data });
      return [
        escape(
          '^',
          'send the primary status',
          replying('primary-status', () => `\x1b\\${bytes.takePrimary()}`),
        ),
        escape(
          '~',
          'send the secondary status',
          replying('secondary-status', () => `\x1b|${bytes.secondary}`),
        ),
        escape(
          'a',
          "send the cursor's position in memory",
          replying('cursor-sense', () => memoryPosition(memory.current)),
        ),
        escape(
          '`',
          "send the cursor's position on the screen",
          replying('cursor-sense', () => screenPosition(memory.current, screenColumnLetter)),
        ),
      ];
    });
    bind.commands(
      HP_SHARED,
      [CapabilityBits, Interpreter, Settings, Bus],
      (bits, { host }, settings, bus) => [
        hpCommand(
          '*s^',
          capabilities ? 'send the identity, or capabilities' : 'send the identity',
          (parameters) => {
            const request = parameters.integer(0, 0);
            const data =
              capabilities && request < 0
                ? capabilityReply(request, capabilities[-request - 1] ?? [], bits())
                : asByte(settings.get(TerminalId));
            bus.emit(Reply, {
              // A number above 1 asks for graphics status, and one that has no meaning is answered with the identity.
              kind: request > 1 ? 'graphics-status' : 'identity',
              data,
              onSent: () => suppressesEcho && host.capture(new EchoSuppression()),
            });
          },
        ),
      ],
    );
  },
});
