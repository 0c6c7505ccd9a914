import { flagSetting, type Settings } from '@vecterm/core';
import { HP_IB_CODE, LAST_ADDRESS, type HpIb } from '../../printer/hp-ib.js';
import { PITCHES, type PrintModes } from '../../printer/print-modes.js';
import { PrinterDevice } from '../../printer/printer-device.js';
import { DESTINATION, SOURCE, type Assignee, type Assignments } from '../assignments.js';
import { deviceError } from '../device-error.js';
import type { Control, Device } from '../device.js';
import type { Request } from './request.js';

export const Verify = flagSetting({
  name: 'devices.verify',
  description: 'Write-backspace-read mode: each record that is written to tape is read again',
  default: false,
});

export interface ControlOptions {
  /** Codes 0 to 10 are a tape's operations, with the source or the destination as their default unit. */
  readonly hasTapes: boolean;
  /** The control parameter counts form feeds too. */
  readonly repeatsFormFeed: boolean;
  /** Codes 11 to 19 fail, like the others, without a unit or a printer among the destinations. */
  readonly modesNeedPrinter: boolean;
}

export interface ControlServices {
  readonly assignments: Assignments;
  readonly modes: PrintModes | undefined;
  readonly bus: HpIb | undefined;
  readonly settings: Settings;
}

const Code = { skip: 1, lastOnSource: 3, verifyOn: 9, verifyOff: 10, firstMode: 11 } as const;

/** A short sequence must not empty the box of paper. */
const MAX_FORM_FEEDS = 16;

/** For codes 11 to 19. */
const MODES: readonly ((modes: PrintModes, unit: Assignee | undefined) => void)[] = [
  ...(['bottom', 'top', 'off'] as const).map(
    (logging) => (modes: PrintModes, unit?: Assignee) => modes.log(logging, unit),
  ),
  ...PITCHES.map((pitch) => (modes: PrintModes) => modes.selectPitch(pitch)),
  ...(['report', 'metric', 'continuous'] as const).map(
    (format) => (modes: PrintModes) => modes.selectFormat(format),
  ),
];

function tapeControl(code: number, { parameter, isSigned }: Request): Control | undefined {
  const count = parameter ?? 1;
  if (code === 1 || code === 8) return { kind: 'skip-records', count };
  if (code === 2)
    return isSigned || parameter === undefined
      ? { kind: 'skip-files', count }
      : { kind: 'find-file', number: Math.max(count, 1) };
  const kind = (
    { 0: 'rewind', 3: 'find-end', 4: 'rewind', 5: 'mark-file', 6: 'mark-end', 7: 'test' } as const
  )[code];
  return kind && { kind };
}

/** `ESC & p C`, but for record mode. Each method fails by throwing. */
export class ControlOperations {
  readonly #options: ControlOptions;
  readonly #services: ControlServices;

  constructor(options: ControlOptions, services: ControlServices) {
    this.#options = options;
    this.#services = services;
  }

  perform(request: Request, unit: Assignee | undefined): void {
    const code = request.value ?? 0;
    if (code >= Code.firstMode) return this.#selectMode(code, unit);
    if (request.unit === HP_IB_CODE && code >= 1 && code <= 4) return this.#address(code, request.parameter);
    if (code < 0) throw deviceError('invalidAccess');
    const { assignments, settings } = this.#services;
    const isForPrinter = unit !== undefined && assignments.resolve([unit])[0] instanceof PrinterDevice;
    if (this.#options.hasTapes && code >= Code.verifyOn && !isForPrinter)
      return settings.set(Verify, code === Code.verifyOn);
    for (const device of this.#targets(code, unit)) this.#move(device, code, request);
  }

  #targets(code: number, unit: Assignee | undefined): Device[] {
    const byDefault = this.#options.hasTapes && code <= Code.lastOnSource ? SOURCE : DESTINATION;
    const targets = this.#services.assignments
      .resolve([unit ?? byDefault])
      .filter((device) => device.control);
    if (targets.length === 0) throw deviceError('invalidDevice');
    return targets;
  }

  #move(device: Device, code: number, request: Request): void {
    const count = request.parameter ?? 1;
    if (device instanceof PrinterDevice && code !== Code.skip)
      return device.print(
        '\f'.repeat(this.#options.repeatsFormFeed ? Math.min(Math.abs(count), MAX_FORM_FEEDS) : 1),
      );
    const control = tapeControl(code, request);
    if (!control) throw deviceError('invalidAccess');
    device.control!(control);
  }

  #selectMode(code: number, unit: Assignee | undefined): void {
    const { modes } = this.#services;
    const select = MODES[code - Code.firstMode];
    if (!modes || !select) throw deviceError('invalidAccess');
    if (this.#options.modesNeedPrinter) this.#targets(code, unit);
    select(modes, this.#options.modesNeedPrinter ? unit : undefined);
  }

  /** Codes 3 and 4 switch the time-out, which has nothing to wait for here. */
  #address(code: number, address: number | undefined): void {
    const { bus } = this.#services;
    if (!bus) throw deviceError('invalidUnit');
    if (code > 2) return;
    if (address === undefined || address < 0 || address > LAST_ADDRESS) throw deviceError('invalidUnit');
    if (code === 1) bus.talker = address;
    else bus.listener = address;
  }
}
