/** Chunks are joined up to this length, since a very long list is slow to take from. */
const SHORT_CHUNK = 64;

/** Stands for the character that an overflow has overwritten. */
const LOST = Uint8Array.of(0);

/** What the terminal has received and not yet acted on, in order. */
export class ReceiveBuffer {
  size = 0;
  readonly #chunks: Uint8Array[] = [];

  /** The oldest character was lost to an overflow. */
  get beginsWithError(): boolean {
    return this.#chunks[0] === LOST;
  }

  push(bytes: Uint8Array): void {
    const last = this.#chunks.at(-1);
    if (last && last !== LOST && bytes !== LOST && last.length + bytes.length <= SHORT_CHUNK)
      this.#chunks[this.#chunks.length - 1] = Uint8Array.of(...last, ...bytes);
    else if (bytes.length > 0) this.#chunks.push(bytes);
    this.size += bytes.length;
  }

  putBack(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#chunks.unshift(bytes);
    this.size += bytes.length;
  }

  /** The oldest bytes, as far as an error. */
  take(most: number): Uint8Array {
    const taken = new Uint8Array(Math.min(most, this.size));
    let length = 0;
    while (length < taken.length && !this.beginsWithError) {
      const chunk = this.#chunks.shift()!;
      const count = Math.min(chunk.length, taken.length - length);
      taken.set(chunk.subarray(0, count), length);
      if (count < chunk.length) this.#chunks.unshift(chunk.subarray(count));
      length += count;
    }
    this.size -= length;
    return taken.subarray(0, length);
  }

  dropError(): void {
    if (this.beginsWithError) this.size -= this.#chunks.shift()!.length;
  }

  /** Loses what does not fit. An error then overwrites the last character that did. */
  limitTo(capacity: number): void {
    if (this.size <= capacity) return;
    const kept = Math.max(capacity - 1, 0);
    while (this.size > kept) {
      const last = this.#chunks.pop()!;
      this.size -= last.length;
      if (this.size < kept) this.push(last.slice(0, kept - this.size));
    }
    if (capacity > 0) this.push(LOST);
  }
}
