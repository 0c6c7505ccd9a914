import { spell, VirtualClock, type TraceEntry } from '@vecterm/core';
import { createTerminal } from '@vecterm/models';
import { once } from 'node:events';
import { configFrom, type TerminalOptions } from '../common/terminal-options.js';
import { chooseModel, openCapture } from '../capture/capture.js';
import { play } from '../capture/play.js';

const BYTES_WIDTH = 36;

export interface TraceOptions extends TerminalOptions {
  readonly json?: boolean;
  readonly lacking?: boolean;
}

/** Nothing of a host's reaches the user's own terminal but printable ASCII. */
function showBytes(bytes: string): string {
  const shown = bytes.replace(
    /[^ -~]/g,
    (byte) => `<${byte < '\x80' ? spell(byte) : byte.charCodeAt(0).toString(16)}>`,
  );
  return shown.length > BYTES_WIDTH ? `${shown.slice(0, BYTES_WIDTH - 3)}...` : shown.padEnd(BYTES_WIDTH);
}

function describe({ offset, bytes, meanings, lacking }: TraceEntry, model: string): string {
  const notes = [...meanings, ...(lacking ? [`not on the ${model}`] : [])];
  return `${String(offset).padStart(8)} ${lacking ? '!' : ' '} ${showBytes(bytes)}  ${notes.join('; ')}`;
}

export async function trace(input: string, options: TraceOptions): Promise<void> {
  const config = await configFrom(options);
  const capture = await openCapture(input);
  const clock = new VirtualClock();
  const terminal = createTerminal({ ...(config ?? chooseModel(capture)), clock });
  let lines = '';
  const tracing = terminal.trace((entry) => {
    if (entry.lacking || !options.lacking)
      lines += `${options.json ? JSON.stringify(entry) : describe(entry, terminal.model)}\n`;
  });
  const print = async (): Promise<void> => {
    if (!process.stdout.write(lines)) await once(process.stdout, 'drain');
    lines = '';
  };
  for await (const { bytes } of capture.chunks) {
    play(terminal, clock, bytes);
    await print();
  }
  tracing.stop();
  await print();
  terminal.dispose();
}
