import {
  Bus,
  Clock,
  definePlugin,
  escape,
  HostTrust,
  HP,
  hpSequence,
  Keyboard,
  Link,
  Modes,
  optional,
  Settings,
  StatusBits,
  TransferRules,
  Transfers,
} from '@vecterm/core';
import { HpIb } from '../../printer/hp-ib.js';
import { PrintModes } from '../../printer/print-modes.js';
import { Assignments } from '../assignments.js';
import { Copier } from '../copier.js';
import { Datacomm } from '../datacomm.js';
import { Completion } from './completion.js';
import { ControlOperations, Verify } from './control-operations.js';
import { DeviceControl, type DeviceControlOptions } from './device-control.js';
import { HostReads } from './host-reads.js';
import { RecordMode } from './record-mode.js';
import { parseRequest } from './request.js';

export const deviceControl = definePlugin<DeviceControlOptions>({
  name: 'device-control',
  description: 'ESC & p: selecting, copying, controlling, reading and writing devices, and their status',
  defaults: {
    hasTapes: false,
    repeatsFormFeed: false,
    modesNeedPrinter: false,
    answersAssignment: false,
    writesSevenBits: false,
    reads: 'nothing',
    recordMode: 'none',
  },
  bind(bind, options) {
    bind.provide(
      Completion,
      [Link, Keyboard, Clock, Bus],
      (...needs) => new Completion(options.queuesHost ?? false, ...needs),
    );
    bind.provide(RecordMode, [Copier, Datacomm, Modes], (...needs) => new RecordMode(...needs));
    bind.provide(
      HostReads,
      [Copier, Datacomm, Link],
      (...needs) => new HostReads(options.writesSevenBits, ...needs),
    );
    bind.provide(
      ControlOperations,
      [Assignments, optional(PrintModes), optional(HpIb), Settings],
      (assignments, modes, bus, settings) =>
        new ControlOperations(options, { assignments, modes, bus, settings }),
    );
    bind.provide(
      DeviceControl,
      [
        Assignments,
        Copier,
        Datacomm,
        ControlOperations,
        HostReads,
        RecordMode,
        Completion,
        optional(TransferRules),
        Settings,
        Bus,
      ],
      (assignments, copier, datacomm, controls, reads, recordMode, completion, rules, settings, bus) =>
        new DeviceControl(options, {
          assignments,
          copier,
          datacomm,
          controls,
          reads,
          recordMode,
          completion,
          rules,
          settings,
          bus,
        }),
    );
    bind.commands(HP, [DeviceControl], (control) => [
      hpSequence('&p', 'device control', (fields, input) => {
        const request = parseRequest(fields);
        if (request) control.perform(request, input);
      }),
    ]);
    if (!options.hasTapes) return;
    bind.settings(Verify);
    bind.contribute(StatusBits, [Transfers], (transfers) => [
      { byte: 6, bit: 4, isSet: () => transfers.isPending('device-read') },
      { byte: 6, bit: 8, isSet: () => transfers.isPending('counted-data') },
    ]);
    bind.commands(HP, [HostReads, HostTrust], (reads, trust) => [
      escape(
        'e',
        'send a file of the source device as it is',
        (input) => trust.allows(input, 'read from a device') && reads.fastRead(input.origin),
      ),
    ]);
  },
});
