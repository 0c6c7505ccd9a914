import { encodingOf } from '@vecterm/peripherals/node';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';

async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else if ((head = Buffer.concat([head, chunk])).length > 1)
      yield (decoder = new TextDecoder(encodingOf(head))).decode(head, { stream: true });
  }
  yield decoder?.decode() ?? new TextDecoder().decode(head);
}

/** The lines of a script that are not blank, each as soon as it is complete. */
export async function* requestLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  for await (const line of createInterface({ input: Readable.from(decoded(chunks)), crlfDelay: Infinity })) {
    const request = line.trim();
    if (request !== '') yield request;
  }
}
