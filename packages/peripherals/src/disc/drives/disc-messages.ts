import { DeviceError } from '../../devices/device-error.js';

/** Each failure with its number and its message in the HP 2647F Reference Manual, "Disc Error Messages". */
const FAILURES = {
  fileNotFound: [449, 'File name not found'],
  fileExists: [450, 'File name already exists'],
  illegalFileName: [451, 'Illegal file name'],
  fileTooLarge: [452, 'File size too large'],
  volumeNotFound: [453, 'Volume name not found'],
  volumeExists: [454, 'Volume name already exists'],
  illegalVolumeName: [455, 'Illegal volume name'],
  volumeNameNotAllowed: [456, 'Volume name not allowed'],
  writeProtected: [457, 'Volume is write-protected'],
  volumeChanged: [458, 'Volume has changed'],
  directoryFull: [459, 'Directory is full'],
  badDirectory: [460, 'Improper directory data'],
  packNotAllowed: [461, 'Disc PACK not allowed'],
  createVolumeNotAllowed: [462, 'CREATE VOLUME not allowed'],
  formatNotAllowed: [463, 'FORMAT VOLUME not allowed'],
  renameFileNotAllowed: [464, 'RENAME FILE not allowed'],
  renameVolumeNotAllowed: [465, 'RENAME VOLUME not allowed'],
  purgeFileNotAllowed: [466, 'PURGE FILE not allowed'],
  purgeVolumeNotAllowed: [467, 'PURGE VOLUME not allowed'],
  endOfFile: [468, 'End of disc file'],
  volumesDiffer: [470, 'Disc data did not compare'],
  badUnit: [471, 'Bad disc unit'],
  illegalUnit: [472, 'Illegal unit number'],
  writeFailed: [474, 'Disc WRITE FAIL'],
  readFailed: [475, 'Disc READ FAIL'],
  copyVolumeNotAllowed: [495, 'COPY VOLUME not allowed'],
  noDisc: [497, 'No disc in drive'],
  discFull: [498, 'No more disc space'],
  badFormat: [500, 'Bad disc format'],
  unexpectedEnd: [501, 'Unexpected end of file'],
} as const;

export type DriveFailure = keyof typeof FAILURES;

export function driveError(failure: DriveFailure, detail?: string): DeviceError {
  const [code, message] = FAILURES[failure];
  return new DeviceError(code, detail === undefined ? message : `${message} ${detail}`);
}

/** What the terminal shows for an error. A `DiscError` has words of its own, which are not the terminal's. */
export function messageOf(error: Error & { readonly code: number }): string {
  if (error instanceof DeviceError) return error.message;
  return Object.values(FAILURES).find(([code]) => code === error.code)?.[1] ?? error.message;
}
