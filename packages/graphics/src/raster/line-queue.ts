import type { Style, Surface } from '@vecterm/core';

/** 64 MB, of which only the part that is written costs memory. A longer picture is drawn in several goes. */
const MAX_POINTS = 1 << 24;
const MAX_STYLES = 1 << 16;

/** A point is kept in 32 bits: 15 for each coordinate, and 2 for the way in which it is reached. */
const REACH = 1 << 14;
const [MOVE, LINE, JOINED_LINE] = [0, 1, 2];

const pack = (x: number, y: number): number => (x << 17) | ((y & 0x7fff) << 2);
const xOf = (point: number): number => point >> 17;
const yOf = (point: number): number => (point << 15) >> 17;

/** Lines in whole pixels that have yet to be drawn. */
export class LineQueue {
  readonly #points = new Int32Array(MAX_POINTS);
  #length = 0;
  /** Each holds from its point up to that of the next. */
  readonly #runs: { readonly from: number; readonly style: Style }[] = [];
  #style: Style | undefined = undefined;

  /** False if the queue is full, or if the line lies too far out for it. */
  add(x0: number, y0: number, x1: number, y1: number, style: Style, joined: boolean): boolean {
    const points = this.#points;
    let at = this.#length;
    if (Math.max(Math.abs(x0), Math.abs(y0), Math.abs(x1), Math.abs(y1)) >= REACH) return false;
    if (at + 2 > MAX_POINTS || (style !== this.#style && !this.#changeStyle(style))) return false;
    const start = pack(x0, y0);
    if (at === 0 || (points[at - 1]! & ~3) !== start) points[at++] = start | MOVE;
    points[at] = pack(x1, y1) | (joined ? JOINED_LINE : LINE);
    this.#length = at + 1;
    return true;
  }

  /** Hands every line to `draw`, and forgets them. */
  drain(draw: Surface['line']): void {
    if (this.#length === 0) return;
    const points = this.#points;
    this.#runs.forEach(({ from, style }, index, runs) => {
      const to = runs[index + 1]?.from ?? this.#length;
      for (let at = from; at < to; at++) {
        const end = points[at]!;
        if ((end & 3) === MOVE) continue;
        const start = points[at - 1]!;
        draw(xOf(start), yOf(start), xOf(end), yOf(end), style, (end & 3) === JOINED_LINE);
      }
    });
    this.clear();
  }

  clear(): void {
    this.#length = this.#runs.length = 0;
    this.#style = undefined;
  }

  #changeStyle(style: Style): boolean {
    if (this.#runs.length === MAX_STYLES) return false;
    this.#runs.push({ from: this.#length, style });
    this.#style = style;
    return true;
  }
}
