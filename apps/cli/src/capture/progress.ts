/** In milliseconds. A conversion shorter than the first needs no report. */
const [FIRST_REPORT, INTERVAL] = [1000, 200];

const ERASE_LINE = '\r\x1b[K';

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** Passes the chunks on, and on a terminal keeps one line that says how far they have come. */
export async function* withProgress<Chunk extends { readonly bytes: Uint8Array }>(
  chunks: AsyncIterable<Chunk>,
  total: number | undefined,
): AsyncGenerator<Chunk> {
  let [done, due, shown] = [0, Date.now() + FIRST_REPORT, false];
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.bytes.length;
      if (Date.now() < due || !process.stderr.isTTY) continue;
      const share = total ? ` of ${megabytes(total)} MB (${Math.floor((100 * done) / total)}%)` : ' MB';
      process.stderr.write(`${ERASE_LINE}vecterm: ${megabytes(done)}${share}`);
      [due, shown] = [Date.now() + INTERVAL, true];
    }
  } finally {
    if (shown) process.stderr.write(ERASE_LINE);
  }
}
