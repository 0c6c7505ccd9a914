import { topic } from '@vecterm/core';
import { DiscError } from '../disc/disc-error.js';

/** Each failure with its number and its message in the HP 2647F Reference Manual, "Error Messages". */
const FAILURES = {
  invalidDevice: [257, 'INVALID DEVICE SPECIFIED'],
  invalidSource: [257, 'INVALID DEVICE SPECIFIED'],
  invalidUnit: [257, 'INVALID DEVICE SPECIFIED'],
  invalidAccess: [259, 'INVALID FILE ACCESS'],
  duplicateDevices: [261, 'DUPLICATE DEVICES SPECIFIED'],
  sourceIsDestination: [262, '"SOURCE" = "DESTINATION"'],
  tooManyDevices: [263, 'TOO MANY DEVICES SPECIFIED'],
  conflict: [264, 'CONFLICTING I/O'],
  differentLength: [265, 'DIFF. LENGTH RECORDS'],
  differentByte: [266, 'DIFF. IN BYTE'],
  differentRecordType: [267, 'DIFFERENCE IN RECORD TYPE'],
  assignTableFull: [273, 'ASSIGN TABLE FULL'],
  nameNotAssigned: [274, 'NAME NOT IN ASSIGN TABLE'],
  reassignment: [275, 'RE-ASSIGNMENT NOT ALLOWED'],
  printFail: [336, 'PRINT FAIL'],
  integralPrintFail: [336, 'PRINT FAIL'],
  noPaper: [337, 'NO PAPER ON EXTERNAL PRINTER'],
  noPrinter: [338, 'NO EXTERNAL PRINTER'],
  notRemote: [352, 'TERMINAL NOT IN REMOTE'],
  datacomm: [353, 'DATACOMM ERROR'],
  illegalHpibAddress: [386, 'ILLEGAL HP-IB ADDR'],
  typesClash: [496, 'File types clash'],
} as const;

export type DeviceFailure = keyof typeof FAILURES;

/** The message is the terminal's own. */
export class DeviceError extends Error {
  override readonly name = 'DeviceError';

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** One of the failures above, for which a model may have words of its own. */
export class KnownError extends DeviceError {
  constructor(
    readonly failure: DeviceFailure,
    detail?: string,
  ) {
    const [code, message] = FAILURES[failure];
    super(code, detail === undefined ? message : `${message} ${detail}`);
  }
}

export const deviceError = (failure: DeviceFailure, detail?: string): DeviceError =>
  new KnownError(failure, detail);

export type Outcome =
  | { readonly kind: 'done' | 'interrupted' }
  | { readonly kind: 'failed'; readonly error: DeviceError | DiscError };

export const DONE: Outcome = { kind: 'done' };

/** An operation that the host asked for with `ESC & p` has failed. */
export const HostFailure = topic<Outcome>('host-failure');

/** Runs `action`. What it throws, other than the failure of a device, is a fault and is thrown on. */
export function attempt(action: () => void): Outcome {
  try {
    action();
    return DONE;
  } catch (error) {
    if (error instanceof DeviceError || error instanceof DiscError) return { kind: 'failed', error };
    throw error;
  }
}
