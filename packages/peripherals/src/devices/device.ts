import { contributionPoint, type Origin } from '@vecterm/core';

export type DataType = 'ascii' | 'binary';

/** How much is moved: `ESC & p B`, `F` and `M`, or LINE, FILE and ALL in a command. */
export type Amount = 'record' | 'file' | 'all';

export interface DataRecord {
  readonly kind: 'data';
  /** One byte to a character. A line of text has its CR LF, and its display codes as escape sequences. */
  readonly data: string;
  /** What a printer that knows no display codes is to get, where that differs. */
  readonly plain?: string;
}

export type DeviceRecord = DataRecord | { readonly kind: 'file-mark' | 'end-of-data' };

export const FILE_MARK: DeviceRecord = { kind: 'file-mark' };
export const END_OF_DATA: DeviceRecord = { kind: 'end-of-data' };

export function dataRecord(data: string): DataRecord {
  return { kind: 'data', data };
}

/** What a device is told of the operation that opens it. */
export interface Operation {
  readonly amount: Amount;
  readonly type: DataType;
  /** Who asked for it. */
  readonly origin: Origin;
  /** Where the records go. A source may shape them for that. */
  readonly to: readonly Device[];
  /** To be called when a source or a sink that was waiting can go on. */
  resume(): void;
}

export interface Source {
  /** The next record has yet to arrive. */
  readonly isWaiting?: boolean;
  /** Nothing, once there is no more. It is not asked again after the record or mark that completes the amount. */
  read(): DeviceRecord | undefined;
  /** The operation is being interrupted. A source that has gathered part of a record offers it now. */
  stop?(): void;
  close?(): void;
}

export interface Sink {
  /** The last record has yet to be taken. */
  readonly isWaiting?: boolean;
  write(record: DeviceRecord): void;
  /** The source has no more. */
  end?(): void;
  /** Called however the operation ends. It may fail as `write` may. */
  close?(): void;
}

/** The control operations of `ESC & p C`, and of the commands that move tape or paper. */
export type Control =
  | { readonly kind: 'rewind' | 'find-end' | 'mark-file' | 'mark-end' | 'skip-page' | 'test' }
  /** A negative count goes backward. */
  | { readonly kind: 'skip-records' | 'skip-files'; readonly count: number }
  | { readonly kind: 'find-file'; readonly number: number };

/** The low four bits of each byte that `ESC & p ^` reports. */
export type DeviceStatus = readonly [number, number, number];

/**
 * A source or a destination of records. It has only the methods that it can honour, and they fail by throwing a
 * `DeviceError` or a `DiscError`.
 */
export interface Device {
  /** As SHOW ASSIGNMENTS lists it, such as `LEFT TAPE`. Two objects of one name are the same device. */
  readonly name: string;
  /** Its device codes in `ESC & p`. */
  readonly codes?: readonly number[];
  /** Only a disc file and graphics memory have one. */
  readonly type?: DataType;
  openSource?(operation: Operation): Source;
  openSink?(operation: Operation): Sink;
  control?(control: Control): void;
  status?(): DeviceStatus;
}

/** The devices that a terminal always has. One that is made on demand, such as a disc file, need not be here. */
export const Devices = contributionPoint<Device>('Devices');

/** The names of the devices that this package contributes. */
export const DeviceName = {
  display: 'DISPLAY',
  graphics: 'GRAPHICS',
  datacomm: 'DATACOMM',
  externalPrinter: 'EXTERNAL PRINTER',
  integralPrinter: 'INTEGRAL PRINTER',
  externalPlotter: 'EXTERNAL PLOTTER',
  sharedPrinter: 'PRINTER#1',
  sharedPlotter: 'PLOTTER#1',
  hpib: 'HP-IB',
  null: 'NULL',
} as const;

/** A source of records that are all at hand. */
export function sourceOf(records: Iterable<DeviceRecord>): Source {
  const iterator = records[Symbol.iterator]();
  return { read: () => iterator.next().value as DeviceRecord | undefined };
}
