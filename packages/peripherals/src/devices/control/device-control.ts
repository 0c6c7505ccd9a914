import { isWholeRecord, restOfRecord } from '../host-source.js';
import {
  countedReader,
  Parity,
  Reply,
  toByteString,
  type Bus,
  type Input,
  type Reader,
  type Settings,
  type TransferRules,
} from '@vecterm/core';
import { HP_IB_CODE } from '../../printer/hp-ib.js';
import { PrinterDevice } from '../../printer/printer-device.js';
import { DESTINATION, SOURCE, type Assignments } from '../assignments.js';
import type { Copier, Finish } from '../copier.js';
import type { Datacomm } from '../datacomm.js';
import { attempt, deviceError, DONE, type DeviceFailure } from '../device-error.js';
import { dataRecord, type Amount, type DataType, type Device } from '../device.js';
import { DISPLAY_CODE } from '../display-device.js';
import type { Completion } from './completion.js';
import type { ControlOperations, ControlOptions } from './control-operations.js';
import type { HostReads } from './host-reads.js';
import type { RecordMode } from './record-mode.js';
import type { Request } from './request.js';

export interface DeviceControlOptions extends ControlOptions {
  /** A sequence that only selects devices gets a completion code too. */
  readonly answersAssignment: boolean;
  /** What the host sends after a sequence waits until the completion code has been read. */
  readonly queuesHost?: boolean;
  /** ASCII writes and reads pass seven bits whatever the line does, and so do binary writes if it has parity. */
  readonly writesSevenBits: boolean;
  /** What `R` may read from. */
  readonly reads: 'nothing' | 'hp-ib' | 'any-source';
  /** With `answers-early`, a host that uses no handshake gets its `S` when record mode begins. */
  readonly recordMode: 'none' | 'answers-early' | 'answers-at-end';
}

interface Services {
  readonly assignments: Assignments;
  readonly copier: Copier;
  readonly datacomm: Datacomm;
  readonly controls: ControlOperations;
  readonly reads: HostReads;
  readonly recordMode: RecordMode;
  readonly completion: Completion;
  readonly rules: TransferRules | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
}

const AMOUNTS: Readonly<Record<string, Amount>> = { B: 'record', F: 'file', M: 'all' };
const Code = { lastMotion: 10, record: 20, endOfData: 21 } as const;

/** Copies, writes and motions do. Selecting a device or a mode does not. */
const locksKeyboard = ({ operation, value = 0 }: Request): boolean =>
  operation === 'C' ? value <= Code.lastMotion : operation !== undefined;

const withoutEighthBit = (text: string): string =>
  text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0x7f));

/** Reads up to and with a line feed, or the 256th byte. */
function textReader(finish: (text: string) => void): Reader {
  let text = '';
  return {
    get done() {
      return isWholeRecord(text);
    },
    read(bytes, start, end) {
      const rest = restOfRecord(text, bytes, start, end);
      text += rest;
      if (this.done) finish(text);
      return start + rest.length;
    },
  };
}

/** Carries out `ESC & p`. */
export class DeviceControl {
  readonly #options: DeviceControlOptions;
  readonly #services: Services;

  constructor(options: DeviceControlOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  perform(request: Request, input: Input): void {
    const { operation, value } = request;
    const { copier, completion, reads } = this.#services;
    if (operation === '^') return this.#reportStatus(value ?? request.unit);
    // One that is met in a record on its way to the display is not run.
    if (copier.isRunning) return;
    if ((operation === 'R' || operation === 'W') && input.origin !== 'host') return;

    const finish = completion.for(input.origin, locksKeyboard(request));
    const assigned = attempt(() => this.#assign(request));
    const refuse = (): void => void (this.#options.hasTapes || finish(assigned));
    if (operation === 'W')
      return this.#receive(value, input, (data, type) =>
        assigned === DONE
          ? copier.write([dataRecord(data)], { to: [DESTINATION], type, origin: input.origin }, finish)
          : refuse(),
      );
    if (operation === undefined)
      return void (this.#options.answersAssignment && request.destinations.length > 0 && finish(assigned));
    if (assigned !== DONE) return refuse();
    if (operation === 'R') return reads.read(value ?? 0, this.#mayRead(), input.origin);
    if (operation === 'C') return this.#control(request, input, finish);

    const { origin } = input;
    const amount = AMOUNTS[operation]!;
    const mayRest = origin === 'host' && amount !== 'record';
    const transfer = { from: [SOURCE], to: [DESTINATION], amount, origin, mayRest };
    if (value === 1 && this.#options.hasTapes) copier.compare(transfer, finish);
    else copier.copy(transfer, finish);
  }

  /** Changes nothing unless every code names a device. */
  #assign({ source, destinations, unit }: Request): void {
    const { assignments } = this.#services;
    const devicesOf = (code: number | undefined, ifUnknown: DeviceFailure): Device[] => {
      if (code === undefined) return [];
      const assignee = assignments.coded(code);
      if (!assignee) throw deviceError(ifUnknown);
      return assignments.resolve([assignee]);
    };
    const from = devicesOf(source, 'invalidSource');
    const to = destinations.flatMap((code) => devicesOf(code, 'invalidDevice'));
    devicesOf(unit, 'invalidUnit');
    if (from.length > 0) assignments.assign(SOURCE, from);
    if (to.length > 0) assignments.assign(DESTINATION, [...new Set(to)]);
  }

  #receive(count: number | undefined, input: Input, write: (data: string, type: DataType) => void): void {
    const isText = count === undefined || count <= 0;
    const hasParity = this.#services.settings.get(Parity) !== 'none';
    const isSevenBit = this.#options.writesSevenBits && (isText || hasParity);
    const clean = (data: string): string => (isSevenBit ? withoutEighthBit(data) : data);
    if (isText) return input.capture(textReader((text) => write(clean(text), 'ascii')));
    const keep = (bytes: Uint8Array): void => write(clean(toByteString(bytes)), 'binary');
    input.capture(countedReader(count, keep, 'after-enquiry'));
  }

  #mayRead(): boolean {
    const { assignments } = this.#services;
    if (this.#options.reads !== 'hp-ib') return this.#options.reads === 'any-source';
    const [source] = assignments.entries.get(SOURCE) ?? [];
    return source instanceof PrinterDevice && source.codes.includes(HP_IB_CODE);
  }

  #control(request: Request, input: Input, finish: Finish): void {
    const { assignments, controls, datacomm } = this.#services;
    const { value, parameter, unit } = request;
    if (value === Code.record && this.#options.recordMode !== 'none')
      return this.#record(parameter, input, finish);
    if (value === Code.endOfData && this.#options.recordMode === 'answers-at-end') {
      datacomm.endOfData = parameter ?? 0;
      return finish(DONE);
    }
    // The display is no unit, so a terminal with tapes takes the usual one of those.
    const isUsual = unit === undefined || (this.#options.hasTapes && unit === DISPLAY_CODE);
    finish(attempt(() => controls.perform(request, isUsual ? undefined : assignments.coded(unit))));
  }

  #record(endOfData: number | undefined, { origin }: Input, finish: Finish): void {
    const { recordMode, rules } = this.#services;
    const isEarly =
      this.#options.recordMode === 'answers-early' && (rules?.handshake('completion') ?? 'none') === 'none';
    if (isEarly) finish(DONE);
    recordMode.start(endOfData, origin, isEarly ? () => undefined : finish);
  }

  #reportStatus(code: number | undefined): void {
    const { assignments, bus } = this.#services;
    const assignee = code === undefined ? undefined : assignments.coded(code);
    if (!assignee) return;
    attempt(() => {
      const device = assignments.resolveOne([assignee]);
      const data = (): string =>
        `\x1b\\p${code}${String.fromCharCode(...device.status!().map((bits) => 0x30 + bits))}`;
      if (device.status) bus.emit(Reply, { kind: 'device-status', data });
    });
  }
}
