import type { DisplayLine, DisplayRecords, Interpreter } from '@vecterm/core';
import {
  DeviceName,
  FILE_MARK,
  sourceOf,
  type DataRecord,
  type Device,
  type DeviceRecord,
  type Operation,
} from './device.js';

export const DISPLAY_CODE = 3;

const EXTENTS = { record: 'line', file: 'screen', all: 'memory' } as const;

export function lineRecord({ encoded, plain }: DisplayLine): DataRecord {
  return { kind: 'data', data: `${encoded}\r\n`, plain: `${plain}\r\n` };
}

/** A printer gets each field where the display shows it, so that it can fill in a preprinted form. */
function* fieldRecords(display: DisplayRecords): Generator<DeviceRecord> {
  for (const { text, placed } of display.fields()) yield { kind: 'data', data: `${text}\r\n`, plain: placed };
  yield FILE_MARK;
}

/** A line feed that is stored in the line, other than at its start, ends a record in place of CR LF. */
function cutAtLineFeeds({ encoded, plain }: DisplayLine): DataRecord[] {
  const cut = (text: string): string[] => text.match(/.[^\n]*\n?/gs) ?? [''];
  const ended = (part = ''): string => (/.\n$/s.test(part) ? part : `${part}\r\n`);
  const plainParts = cut(plain);
  return cut(encoded).map((part, i) => ({ kind: 'data', data: ended(part), plain: ended(plainParts[i]) }));
}

/** The host is sent nothing beyond a block terminator. */
function* lineRecords(
  display: DisplayRecords,
  { amount, to }: Operation,
  cuts: boolean,
): Generator<DeviceRecord> {
  const isForHost = to.some(({ name }) => name === DeviceName.datacomm);
  for (const line of display.lines(EXTENTS[amount], isForHost))
    yield* cuts && line.encoded.includes('\n', 1) ? cutAtLineFeeds(line) : [lineRecord(line)];
}

/**
 * Alphanumeric display memory. What is written to it acts as if the host had sent it, and is trusted no further.
 * With `byFields`, records are the 2647F's: a form gives and takes one for each field.
 */
export function displayDevice(display: DisplayRecords, interpreter: Interpreter, byFields: boolean): Device {
  const isForm = (): boolean => byFields && display.formatMode;
  return {
    name: DeviceName.display,
    codes: [DISPLAY_CODE],
    openSource: (operation) =>
      sourceOf(isForm() ? fieldRecords(display) : lineRecords(display, operation, byFields)),
    openSink: () => ({
      write(record) {
        if (record.kind !== 'data') return;
        if (isForm() && !record.data.includes('\x1b')) display.fillField(record.data.replace(/\r?\n$/, ''));
        else interpreter.run(record.data, 'host');
      },
    }),
  };
}
