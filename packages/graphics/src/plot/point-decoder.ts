/** How the parameter bytes of `ESC * p` spell a point. */
export interface PointFormat {
  /** What its coordinates are counted from. */
  readonly base: 'absolute' | 'incremental' | 'relocatable';
  /** The bytes of each coordinate, five bits in each and the highest first; 0 for decimal numbers. */
  readonly bytes: number;
  /** Binary coordinates are in two's complement. */
  readonly signed: boolean;
}

export const ASCII_ABSOLUTE: PointFormat = { base: 'absolute', bytes: 0, signed: true };

export interface PointSink {
  point(x: number, y: number): void;
}

const [MINUS, FULL_STOP, ZERO, NINE] = [0x2d, 0x2e, 0x30, 0x39];

/** A number stops growing here, well outside the address space. */
const TOO_LARGE = 1_000_000;

/** Turns parameter bytes into points as they arrive, cut anywhere. */
export class PointDecoder {
  format = ASCII_ABSOLUTE;
  readonly #sink: PointSink;
  #x = 0;
  #hasX = false;
  /** The coordinate that is arriving, and how many of its bytes or digits have come. */
  #value = 0;
  #length = 0;
  #sign = 1;
  #inFraction = false;

  constructor(sink: PointSink) {
    this.#sink = sink;
  }

  write(bytes: Uint8Array, start: number, end: number): void {
    if (this.format.bytes === 0) for (let i = start; i < end; i++) this.#decimal(bytes[i]!);
    else this.#binary(bytes, this.#wholePoints(bytes, start, end), end);
  }

  /** What a command letter does first: it ends a number, and drops a point that is still not whole. */
  synchronize(): void {
    if (this.format.bytes === 0) this.#endNumber();
    this.#hasX = false;
    this.#value = this.#length = 0;
  }

  /** Forgets all of a sequence that a reset cut short, and goes back to the default format. */
  reset(): void {
    this.format = ASCII_ABSOLUTE;
    this.#length = 0;
    this.synchronize();
  }

  /** Most binary plots are absolute points of four bytes. Takes those that are whole, and says where it stopped. */
  #wholePoints(bytes: Uint8Array, start: number, end: number): number {
    if (this.format.bytes !== 2 || this.format.signed || this.#hasX || this.#length > 0) return start;
    let i = start;
    for (; i + 4 <= end; i += 4) {
      const x = ((bytes[i]! & 0x1f) << 5) | (bytes[i + 1]! & 0x1f);
      this.#sink.point(x, ((bytes[i + 2]! & 0x1f) << 5) | (bytes[i + 3]! & 0x1f));
    }
    return i;
  }

  #binary(bytes: Uint8Array, start: number, end: number): void {
    const width = this.format.bytes;
    const spareBits = this.format.signed ? 32 - 5 * width : 0;
    let value = this.#value;
    let length = this.#length;
    for (let i = start; i < end; i++) {
      value = (value << 5) | (bytes[i]! & 0x1f);
      if (++length < width) continue;
      this.#coordinate((value << spareBits) >> spareBits);
      value = length = 0;
    }
    this.#value = value;
    this.#length = length;
  }

  #decimal(byte: number): void {
    if (byte >= ZERO && byte <= NINE) {
      if (!this.#inFraction && this.#value < TOO_LARGE) this.#value = this.#value * 10 + byte - ZERO;
      this.#length = 1;
    } else if (byte === FULL_STOP && !this.#inFraction) {
      this.#inFraction = true;
    } else {
      this.#endNumber();
      if (byte === MINUS) this.#sign = -1;
    }
  }

  #endNumber(): void {
    if (this.#length > 0) this.#coordinate((this.#sign * this.#value) | 0);
    this.#value = this.#length = 0;
    this.#sign = 1;
    this.#inFraction = false;
  }

  #coordinate(value: number): void {
    this.#hasX = !this.#hasX;
    if (this.#hasX) this.#x = value;
    else this.#sink.point(this.#x, value);
  }
}
