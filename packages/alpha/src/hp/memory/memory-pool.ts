import { RING_SIZE } from './line-ring.js';
import type { Line } from './line.js';

/** How much a model's display memory holds. */
export interface MemorySize {
  /** The most lines that a workspace of this width can have. */
  lines(columns: number): number;
  /** For a memory that is handed out in blocks, so that short lines leave room for more. */
  readonly blocks?: {
    readonly count: number;
    /** The bytes in one, where other things than text can be given some. */
    readonly bytes?: number;
    /** For a line of so many bytes. */
    neededFor(bytes: number): number;
  };
  /** The most bytes of characters and marks in one line. */
  readonly lineBytes?: number;
}

export type Shortage = 'memory' | 'line';

/** Whoever can be made to give up a line. */
interface Holder {
  yieldLine(): boolean;
}

/** Counts the blocks that are in use. A line is charged when writing moves on, not for each byte. */
export class MemoryPool {
  readonly size: MemorySize;
  readonly refuse: (shortage: Shortage) => void;
  readonly holders: Holder[] = [];
  readonly #reserved = new Map<string, number>();
  #used = 0;
  #open: Line | undefined = undefined;

  constructor(size: MemorySize, refuse: (shortage: Shortage) => void) {
    this.size = size;
    this.refuse = refuse;
  }

  get isOverdrawn(): boolean {
    this.#settle();
    return this.#used > (this.size.blocks?.count ?? Infinity);
  }

  linesFor(columns: number): number {
    return Math.min(this.size.lines(columns), RING_SIZE - 1);
  }

  /** `line` is about to change. */
  open(line: Line): void {
    if (line === this.#open) return;
    this.#settle();
    this.#open = line;
  }

  release(line: Line): void {
    this.#used -= line.blocks;
    line.blocks = 0;
    if (line === this.#open) this.#open = undefined;
  }

  /** Sets blocks aside, in place of those that `user` had. Says whether that is more than before. */
  reserve(user: string, blocks: number): boolean {
    const more = blocks - (this.#reserved.get(user) ?? 0);
    this.#reserved.set(user, blocks);
    this.#used += more;
    return more > 0;
  }

  /** Whether a new line, or the blank one given, cannot have `bytes` put in it. */
  isShortOf(bytes: number, line?: Line): boolean {
    const { blocks } = this.size;
    if (blocks === undefined) return false;
    this.#settle();
    return this.#used - (line?.blocks ?? 0) + blocks.neededFor(bytes) > blocks.count;
  }

  takeFromAnother(asker: Holder): boolean {
    return this.holders.length > 1 && this.holders.some((holder) => holder !== asker && holder.yieldLine());
  }

  #settle(): void {
    const line = this.#open;
    if (line === undefined || this.size.blocks === undefined) return;
    const blocks = this.size.blocks.neededFor(line.bytes);
    this.#used += blocks - line.blocks;
    line.blocks = blocks;
  }
}
