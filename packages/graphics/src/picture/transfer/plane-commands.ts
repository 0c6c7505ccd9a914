import {
  countedReader,
  EnqAck,
  HardReset,
  Notice,
  Reply,
  type Bus,
  type Command,
  type HostTrust,
  type RasterVideo,
  type Settings,
} from '@vecterm/core';
import type { BufferMasks } from '../buffers/buffer-masks.js';
import { RASTER } from '../buffers/planes.js';
import type { RasterMemory } from '../buffers/raster-memory.js';
import type { CheckedCommands } from '../checks/checked-commands.js';
import type { GraphicsErrors } from '../checks/graphics-errors.js';
import { integer, orNone, SWITCH, WORD } from '../checks/parameters.js';
import { LoadDriver } from '../devices/device-settings.js';
import type { PictureFile } from '../file/picture-file.js';
import { AXES, MOST, type Axis, type Frames, type PlaneTransfer } from './plane-transfer.js';

const AMOUNT = orNone(integer(0, MOST));
const BYTES = orNone(integer(0, 255));

const Status = { always: 0x42, reset: 0x01, enqAck: 0x08, error: 0x10 } as const;

/** In the order of the letters U, V, W and P, Q, R. */
const ADVANCES = [
  ['dots', 'stay in the line'],
  ['planes', 'go to the next plane'],
  ['lines', 'go to the next line'],
] as const;

export function frameCommands(
  checked: CheckedCommands,
  transfer: PlaneTransfer,
  memory: RasterMemory,
  masks: BufferMasks,
  video: RasterVideo,
): Command[] {
  const extent = (
    letters: string,
    part: Exclude<keyof Frames, 'vertical'>,
    name: string,
    amount = AMOUNT,
  ): Command[] =>
    AXES.map((axis, i) =>
      checked.command(`*r${letters[i]}`, `set the ${axis} ${name}`, [amount], (value = 0) => {
        transfer.next = { ...transfer.next, [part]: { ...transfer.next[part], [axis]: value } };
      }),
    );
  return [
    ...extent('STU', 'source', 'of the source frame'),
    ...extent('MNO', 'skip', 'before the window frame'),
    ...extent('PQR', 'window', 'of the window frame'),
    ...extent('XYZ', 'offset', 'of the raster offset', orNone(integer(-MOST, MOST))),
    checked.command('*rF', 'select the horizontal or the vertical format', [orNone(WORD)], (bits = 0) => {
      transfer.next = { ...transfer.next, vertical: (bits & 1) === 1 };
    }),
    checked.command('*rA', 'begin a raster transfer', [], () => transfer.begin()),
    checked.command('*rB', 'end a raster transfer', [], () => transfer.end()),
    checked.command('*rC', 'erase raster memory', [], () => memory.fill(RASTER, 0, masks.writable)),
    checked.command('*rD', 'turn the graphics display on', [], () => (video.visible = true)),
    checked.command('*rI', 'select the raster defaults', [], () => {
      transfer.restoreDefaults();
      video.visible = true;
    }),
  ];
}

export function blockCommands(
  checked: CheckedCommands,
  transfer: PlaneTransfer,
  file: PictureFile,
  trust: HostTrust,
  settings: Settings,
  bus: Bus,
): Command[] {
  const load = (bytes: Uint8Array, advance: Axis): void => {
    if (settings.get(LoadDriver) === 0) transfer.write(bytes, file.attributes.mode, advance);
    else bus.emit(Notice, { kind: 'error', text: 'No alternate driver for raster loads' });
  };
  return [
    ...AXES.map((axis, i) =>
      checked.command(`*b${'XYZ'[i]}`, `pass over some ${axis}`, [AMOUNT], (count = 0) =>
        transfer.passOver(axis, count),
      ),
    ),
    ...ADVANCES.flatMap(([advance, then], i) => [
      checked.withInput(`*b${'UVW'[i]}`, `write raster data, and ${then}`, [BYTES], (input, [count = 0]) =>
        input.capture(countedReader(count, (bytes) => load(bytes, advance), 'after-enquiry')),
      ),
      checked.withInput(`*b${'PQR'[i]}`, `read raster data, and ${then}`, [BYTES], (input, [count = 0]) => {
        if (!trust.allows(input, 'read graphics memory')) return;
        bus.emit(Reply, { kind: 'graphics-status', data: transfer.read(count, advance), terminator: '' });
      }),
    ]),
  ];
}

export function rasterStatusCommands(
  checked: CheckedCommands,
  { width, height }: RasterMemory,
  errors: GraphicsErrors,
  settings: Settings,
  bus: Bus,
  model: string,
): Command[] {
  let wasReset = true;
  bus.listen(HardReset, () => (wasReset = true));
  const reply = (data: string): void => bus.emit(Reply, { kind: 'graphics-status', data });
  return [
    checked.command('*rE', 'report the raster status', [], () => {
      const handshake = settings.get(EnqAck) ? Status.enqAck : 0;
      const events = (wasReset ? Status.reset : 0) | (errors.any ? Status.error : 0);
      wasReset = false;
      reply(String.fromCharCode(Status.always | handshake | events));
    }),
    checked.command('*rJ', 'report the raster size', [orNone(SWITCH)], (withPlanes) =>
      reply(`${width},${height}${withPlanes ? ',4' : ''}`),
    ),
    checked.command('*rK', 'report the model number', [], () => reply(model)),
  ];
}
