import { attempt, deviceError, type DeviceFailure } from '../devices/device-error.js';
import {
  dataRecord,
  DeviceName,
  type Control,
  type DataRecord,
  type DataType,
  type Device,
  type DeviceRecord,
  type DeviceStatus,
  type Operation,
  type Sink,
  type Source,
} from '../devices/device.js';
import type { Port } from './port.js';

/** Fifteen pages. A short sequence must not empty the box. */
const MAX_LINE_FEEDS = 999;

const Status = { printError: 1, paperOut: 2, busy: 1, lastCommandDone: 8, connected: 1 } as const;

export interface PrinterDeviceOptions {
  readonly name: string;
  codes?(): readonly number[];
  /** Asked each time, since an HP-IB address can change it. */
  port(): Port;
  /** Where replies come from. Without this it cannot be read. */
  talker?(): Port;
  readonly talksToHostOnly?: boolean;
  /** Without this, neither an empty port nor a lack of paper makes an operation fail. */
  readonly whenAbsent?: DeviceFailure | undefined;
  /** It is always connected, and prints enhancements and character sets whatever strap N says. */
  readonly isIntegral?: boolean;
  /** The baud rate's bits in the last status byte. */
  readonly speedBits?: number;
  /** The last word on text before it is sent. */
  filter?(text: string): string;
}

function repliesOf(port: Port): Source {
  return {
    read() {
      const reply = port.nextReply();
      return reply === undefined ? undefined : dataRecord(`${reply}\r\n`);
    },
  };
}

/** A printer or a plotter as a destination of records, and as the source of its own replies. */
export class PrinterDevice implements Device {
  readonly name: string;
  readonly #options: PrinterDeviceOptions;
  #wasAborted = false;

  constructor(options: PrinterDeviceOptions) {
    this.name = options.name;
    this.#options = options;
  }

  get codes(): readonly number[] {
    return this.#options.codes?.() ?? [];
  }

  get port(): Port {
    return this.#options.port();
  }

  openSink({ type }: Operation): Sink {
    // Sending nothing finds out whether there is a printer, and paper in it.
    this.#put('');
    return { write: (record) => this.#write(record, type) };
  }

  openSource({ to }: Operation): Source {
    if (!this.#options.talker) throw deviceError('invalidAccess');
    if (this.#options.talksToHostOnly && to.some(({ name }) => name !== DeviceName.datacomm))
      throw deviceError('invalidSource');
    return repliesOf(this.#options.talker());
  }

  /** Paper cannot go backward, and any motion but by lines is a form feed. */
  control(control: Control): void {
    const lines =
      control.kind === 'skip-records' ? Math.min(Math.abs(control.count), MAX_LINE_FEEDS) : undefined;
    this.print(lines === undefined ? '\f' : '\n'.repeat(lines));
  }

  status(): DeviceStatus {
    const { port } = this;
    const { isIntegral, speedBits = 0 } = this.#options;
    return [
      (port.hasFailed ? Status.printError : 0) | (port.isOutOfPaper ? Status.paperOut : 0),
      (port.isBusy && !port.hasFailed ? Status.busy : 0) | (this.#wasAborted ? 0 : Status.lastCommandDone),
      port.isAttached || isIntegral ? Status.connected | speedBits : 0,
    ];
  }

  printRecord({ data, plain = data }: DataRecord): void {
    this.print(this.#options.isIntegral ? data : plain);
  }

  print(text: string): void {
    this.#put(this.#options.filter?.(text) ?? text);
  }

  /** For what needs no paper, such as a change of pitch. */
  send(data: string): void {
    const { whenAbsent, isIntegral } = this.#options;
    this.#wasAborted = true;
    if (whenAbsent && !this.port.isAttached) throw deviceError(whenAbsent);
    if (attempt(() => this.port.send(data)).kind === 'failed')
      throw deviceError(isIntegral ? 'integralPrintFail' : 'printFail');
    this.#wasAborted = false;
  }

  #put(data: string): void {
    const { whenAbsent, isIntegral } = this.#options;
    const isRefused = this.port.isOutOfPaper && (isIntegral === true || whenAbsent !== undefined);
    if (!isRefused) return this.send(data);
    this.#wasAborted = true;
    throw deviceError(isIntegral ? 'integralPrintFail' : 'noPaper');
  }

  #write(record: DeviceRecord, type: DataType): void {
    if (record.kind !== 'data') this.print('\f');
    else if (type === 'binary') this.#put(record.data);
    else this.printRecord(record);
  }
}

export function printersAmong(devices: readonly Device[]): PrinterDevice[] {
  return devices.filter((device) => device instanceof PrinterDevice);
}
