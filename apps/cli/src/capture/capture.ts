import { RecordingReader, type RecordedChunk } from '@vecterm/core';
import { guessModel } from '@vecterm/models';
import { isModelName } from '@vecterm/models/load-model';
import { statSync } from 'node:fs';
import { describeError, warn } from '../common/errors.js';
import { readChunks, STANDARD_STREAM } from '../common/files.js';
import { withProgress } from './progress.js';

/** Enough to tell a stream's dialect from, even after a long banner. */
const HEAD_BYTES = 64 << 10;

/** What a host sent, from a bare capture or a recording, either of which may be gzipped. */
export interface Capture {
  /** The first bytes that the host sent. */
  readonly head: Uint8Array;
  /** It is all in `head`. */
  readonly isShort: boolean;
  /** The model that a recording was made on. */
  readonly model: string | undefined;
  /** A chunk is valid until the next is asked for. In a bare capture every time is 0. */
  readonly chunks: AsyncIterable<Omit<RecordedChunk, 'from'>>;
}

/** Reads ahead until `size` is reached, and gives those items with an iterator that still yields them all. */
async function peek<T>(
  source: AsyncGenerator<T>,
  bytesOf: (item: T) => Uint8Array,
  keep: (item: T) => T,
  size: number,
): Promise<[Uint8Array, AsyncGenerator<T>]> {
  const taken: T[] = [];
  for (
    let length = 0, next;
    length < size && !(next = await source.next()).done;
    length += bytesOf(next.value).length
  ) {
    taken.push(keep(next.value));
  }
  async function* all(): AsyncGenerator<T> {
    yield* taken;
    yield* source;
  }
  return [Buffer.concat(taken.map(bytesOf)), all()];
}

const peekBytes = (source: AsyncGenerator<Uint8Array>): Promise<[Uint8Array, AsyncGenerator<Uint8Array>]> =>
  peek(
    source,
    (bytes) => bytes,
    (bytes) => new Uint8Array(bytes),
    HEAD_BYTES,
  );

async function* gunzip(source: AsyncGenerator<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const bytes of source) yield Buffer.from(bytes);
  }
  try {
    yield* pipeline(copies(), createGunzip({ chunkSize: HEAD_BYTES }), () => undefined);
  } catch (error) {
    throw new Error(`cannot unpack ${name}: ${(error as Error).message}`, { cause: error });
  }
}

async function* bare(source: AsyncGenerator<Uint8Array>): AsyncGenerator<Omit<RecordedChunk, 'from'>> {
  for await (const bytes of source) yield { time: 0, bytes };
}

async function* replay(
  source: AsyncGenerator<Uint8Array>,
  reader: RecordingReader,
  name: string,
): AsyncGenerator<RecordedChunk> {
  const fromHost = ({ from }: RecordedChunk): boolean => from === 'host';
  try {
    for await (const bytes of source) yield* reader.read(bytes).filter(fromHost);
    const { chunks, cut } = reader.end();
    yield* chunks.filter(fromHost);
    if (cut) warn(`${name} is cut off in its last line`);
  } catch (error) {
    throw new Error(`${name}: ${describeError(error)}`, { cause: error });
  }
}

export async function openCapture(path: string): Promise<Capture> {
  const name = path === STANDARD_STREAM ? 'standard input' : path;
  let [head, bytes] = await peekBytes(readChunks(path));
  const isPacked = head[0] === 0x1f && head[1] === 0x8b && head[2] === 8;
  if (isPacked) [head, bytes] = await peekBytes(gunzip(bytes, name));
  if (!RecordingReader.recognises(head)) {
    const size = isPacked || path === STANDARD_STREAM ? undefined : statSync(path).size;
    return {
      head,
      isShort: head.length < HEAD_BYTES,
      model: undefined,
      chunks: withProgress(bare(bytes), size),
    };
  }

  const reader = new RecordingReader();
  const [hostHead, chunks] = await peek(
    replay(bytes, reader, name),
    (chunk) => chunk.bytes,
    (chunk) => chunk,
    HEAD_BYTES,
  );
  return {
    head: hostHead,
    isShort: hostHead.length < HEAD_BYTES,
    model: reader.header?.model,
    chunks: withProgress(chunks, undefined),
  };
}

/** Picks the model for a capture, and says which. */
export function chooseModel({ model, head }: Capture): { model: string } {
  const { name, reason } = isModelName(model)
    ? { name: model, reason: 'it was recorded on one' }
    : guessModel(head);
  warn(`using the model ${name}, as ${reason}; --model picks another`);
  return { model: name };
}
