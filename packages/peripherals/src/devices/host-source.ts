import { Ascii, toByteString, type Reader } from '@vecterm/core';
import { dataRecord, type DeviceRecord, type Source } from './device.js';

/** The size of the terminal's record buffer. */
export const LONGEST_RECORD = 256;

export const isWholeRecord = (text: string): boolean => text.length === LONGEST_RECORD || text.endsWith('\n');

/** As many of the bytes as belong to the record that is begun. */
export function restOfRecord(begun: string, bytes: Uint8Array, start: number, end: number): string {
  const room = bytes.subarray(start, Math.min(end, start + LONGEST_RECORD - begun.length));
  return toByteString(room, 0, room.indexOf(Ascii.LF) + 1 || room.length);
}

/** Cuts the host's bytes into records, each up to and with a line feed or the 256th byte. */
export class HostSource implements Source {
  readonly reader: Reader;
  readonly #endOfData: number;
  readonly #resume: () => void;
  readonly #records: DeviceRecord[] = [];
  #partial = '';
  #hasEnded = false;

  constructor(endOfData: number, resume: () => void) {
    this.#endOfData = endOfData;
    this.#resume = resume;
    const hasEnded = (): boolean => this.#hasEnded;
    this.reader = {
      get done() {
        return hasEnded();
      },
      read: (bytes, start, end) => this.#take(bytes, start, end),
    };
  }

  get isWaiting(): boolean {
    return this.#records.length === 0 && !this.#hasEnded;
  }

  read(): DeviceRecord | undefined {
    return this.#records.shift();
  }

  /** Takes no more from the host. What there is of a record is still to be read. */
  stop(): void {
    if (this.#partial !== '') this.#endRecord();
    this.#hasEnded = true;
  }

  close(): void {
    this.#hasEnded = true;
  }

  #take(bytes: Uint8Array, start: number, end: number): number {
    let i = start;
    while (i < end && !this.#hasEnded) {
      if (this.#partial === '' && this.#endOfData !== 0 && bytes[i] === this.#endOfData) {
        this.#hasEnded = true;
        i++;
      } else {
        const rest = restOfRecord(this.#partial, bytes, i, end);
        this.#partial += rest;
        i += rest.length;
        if (isWholeRecord(this.#partial)) this.#endRecord();
      }
      this.#resume();
    }
    return i;
  }

  #endRecord(): void {
    this.#records.push(dataRecord(this.#partial));
    this.#partial = '';
  }
}
