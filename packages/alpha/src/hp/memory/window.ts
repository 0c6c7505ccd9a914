import { LineRing } from './line-ring.js';
import type { Line } from './line.js';
import type { MemoryPool } from './memory-pool.js';

export const SCREEN_ROWS = 24;

/**
 * The lines of a workspace, the 24 of them that are on the screen, and the cursor's row among those.
 * A `row` is on the screen and an `index` is in memory. Lines come into being only as they are needed.
 *
 * Under memory lock the locked lines are kept first in memory, and the rest roll by below them. They go back
 * to where they are seen when the lock ends, which is how the lock can reorder text.
 */
export class Window {
  row = 0;
  /** How many lines have rolled off the top. */
  top = 0;
  isLocked = false;
  /** With none, the lock is overflow protection. */
  lockedRows = 0;
  /** Overflow protection has refused the last request for memory. */
  isFull = false;
  /** Called when a line feed rolls the text. */
  onScroll: (() => void) | undefined = undefined;
  /** Called with a line that a line feed is about to leave, and with one that is about to be lost off the top. */
  onLeave: ((line: Line | undefined) => void) | undefined = undefined;
  onLose: ((line: Line | undefined) => void) | undefined = undefined;
  protected readonly pool: MemoryPool;
  readonly #lines = new LineRing();
  #capacity = 0;

  constructor(pool: MemoryPool) {
    this.pool = pool;
  }

  get capacity(): number {
    return this.#capacity;
  }

  /** The cursor's line in memory. */
  get index(): number {
    return this.indexOf(this.row);
  }

  /** The cursor's line, if there is one yet. */
  get line(): Line | undefined {
    return this.#lines.at(this.index);
  }

  /** The count of lines up to the last that holds anything. */
  get usedLines(): number {
    let count = this.#lines.count;
    while (count > 0 && this.#lines.at(count - 1)!.isBlank) count--;
    return count;
  }

  indexOf(row: number): number {
    return row < this.lockedRows ? row : this.top + row;
  }

  lineAt(index: number): Line | undefined {
    return this.#lines.at(index);
  }

  /** The cursor's line, or one `below` it, to be written in. There is none if memory is full. */
  openLine(below = 0): Line | undefined {
    const line = this.#lines.at(this.indexOf(this.row + below)) ?? this.#reach(below);
    if (line === undefined || (line.length === 0 && !this.#makeRoom(1, below, line))) return undefined;
    this.pool.open(line);
    return line;
  }

  lineFeed(): void {
    this.onLeave?.(this.line);
    this.#feed();
  }

  /** Puts the cursor on a line and rolls no further than that needs. Memory grows, at the cost of its top. */
  moveToLine(index: number): void {
    const beyond = index - Math.max(this.#lines.count - 1, this.top + SCREEN_ROWS - 1);
    const target = index - Math.max(beyond, 0);
    if (target >= this.lockedRows) {
      this.top = Math.min(Math.max(this.top, target - SCREEN_ROWS + 1), target - this.lockedRows);
    }
    this.row = target < this.lockedRows ? target : target - this.top;
    for (let i = Math.min(beyond, this.#capacity); i > 0; i--) {
      this.#feed();
      if (this.isFull) break;
    }
  }

  /** Rolls the text up, at most until its last line is on top, or down. The cursor keeps its row. */
  roll(rows: number): void {
    const furthest = Math.max(this.top, this.usedLines - 1 - this.lockedRows);
    this.top = Math.min(Math.max(this.top + rows, 0), furthest);
  }

  insertLine(below = 0): void {
    if (this.indexOf(this.row + below) >= this.#lines.count) return;
    this.#trimBlankLines();
    if (!this.#makeRoom(0, below)) return;
    this.#asSeen(() => {
      const index = Math.min(this.top + this.row + below, this.#lines.count);
      this.#append();
      this.#lines.move(this.#lines.count - 1, index);
    });
  }

  deleteLine(): void {
    if (this.line) this.#asSeen(() => this.#remove(this.top + this.row));
  }

  /** Drops all the lines that follow the cursor's. */
  deleteBelow(): void {
    this.#asSeen(() => this.#keep(this.top + this.row + 1));
  }

  lock(): void {
    this.unlock();
    this.isLocked = true;
    this.#lockRows(this.row);
  }

  unlock(): void {
    this.#unlockRows();
    this.isLocked = this.isFull = false;
  }

  /** Gives up the first line for the sake of another workspace, unless it is locked. */
  yieldLine(): boolean {
    if (this.isLocked || this.#lines.count === 0) return false;
    this.#discardFirst();
    return true;
  }

  /** Gives up lines for as long as the pool is overdrawn, unless overflow protection forbids it. */
  shrinkToFit(): void {
    while (this.pool.isOverdrawn) {
      if (!this.pool.takeFromAnother(this) && (this.#isProtected || !this.#discard(0))) return;
    }
  }

  protected setCapacity(lines: number): void {
    this.#capacity = lines;
    while (this.#lines.count > lines) this.#discard(0);
  }

  protected empty(): void {
    this.#keep(0);
    this.row = this.top = this.lockedRows = 0;
    this.isLocked = this.isFull = false;
  }

  get #isProtected(): boolean {
    return this.isLocked && this.lockedRows === 0;
  }

  #feed(): void {
    if (this.row < SCREEN_ROWS - 1) this.row++;
    else if (this.top + SCREEN_ROWS < this.#lines.count || this.#reach(1)) this.#stepDown();
  }

  /** Making room may have moved the cursor up, and then there is no need to roll. */
  #stepDown(): void {
    if (this.row < SCREEN_ROWS - 1) return void this.row++;
    this.top++;
    this.onScroll?.();
  }

  #reach(below: number): Line | undefined {
    while (this.indexOf(this.row + below) >= this.#lines.count) {
      if (!this.#makeRoom(0, below)) return undefined;
      this.#append();
    }
    return this.#lines.at(this.indexOf(this.row + below));
  }

  #append(): void {
    this.pool.open(this.#lines.append());
  }

  /** Finds room for `bytes` in `line`, or in a new line. */
  #makeRoom(bytes: number, below: number, line?: Line): boolean {
    for (;;) {
      const hasNoSlot = line === undefined && this.#lines.count >= this.#capacity;
      if (!hasNoSlot && !this.pool.isShortOf(bytes, line)) break;
      if (!hasNoSlot && this.pool.takeFromAnother(this)) continue;
      if (this.#isProtected) {
        this.isFull = true;
        this.pool.refuse('memory');
        return false;
      }
      if (!this.#discard(below)) break;
    }
    this.isFull = false;
    return true;
  }

  /** The first line goes if it is out of sight; else the last, unless that is being worked on. */
  #discard(below: number): boolean {
    const last = this.#lines.count - 1;
    if (this.top === 0 && last > this.indexOf(this.row + below)) this.#remove(last);
    else if (last >= this.lockedRows && (this.top > 0 || this.row > this.lockedRows)) this.#discardFirst();
    else return false;
    return true;
  }

  #discardFirst(): void {
    this.onLose?.(this.#lines.at(this.lockedRows));
    this.#remove(this.lockedRows);
    if (this.top > 0) this.top--;
    else if (this.row > this.lockedRows) this.row--;
  }

  #trimBlankLines(): void {
    this.#keep(Math.max(this.usedLines, this.top + SCREEN_ROWS));
  }

  #keep(count: number): void {
    while (this.#lines.count > count) this.#remove(this.#lines.count - 1);
  }

  #remove(index: number): void {
    this.pool.release(this.#lines.at(index)!);
    this.#lines.remove(index);
    this.isFull = false;
  }

  /** The lock counts rows, not lines, so an edit among the locked ones works on the order that is seen. */
  #asSeen(edit: () => void): void {
    const rows = this.row < this.lockedRows ? this.lockedRows : 0;
    if (rows > 0) this.#unlockRows();
    edit();
    if (rows > 0) this.#lockRows(rows);
  }

  #lockRows(rows: number): void {
    this.#rotate(this.top, rows);
    this.lockedRows = rows;
  }

  #unlockRows(): void {
    if (this.lockedRows > 0) this.#rotate(this.lockedRows, this.top);
    this.lockedRows = 0;
  }

  #rotate(leading: number, following: number): void {
    if (leading === 0 || following === 0) return;
    while (this.#lines.count < leading + following) this.#append();
    this.#lines.bringToFront(leading, leading + following);
  }
}
