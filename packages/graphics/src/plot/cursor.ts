import { GraphicsCursorSwitch, topic, type Bus, type GraphicsCursor, type Point } from '@vecterm/core';
import { clamp } from './address-space.js';

/** The cursor was moved, in whatever way. */
export const CursorMoved = topic('graphics-cursor-moved');

/** The cursor was moved to a place of someone's choosing, and not just along with text. */
export const CursorPlaced = topic('graphics-cursor-placed');

/** The graphics cursor. Like the pen, it keeps its true position off the screen. */
export class Cursor implements GraphicsCursor {
  x = 0;
  y = 0;
  visible = false;
  rubberBand = false;
  readonly #bus: Bus;
  /** Where it was before a string carried it along unseen. */
  #stringStart: Point | undefined;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** What a relative move counts from. */
  get base(): Point {
    return this.#stringStart ?? this;
  }

  moveTo(x: number, y: number): void {
    this.follow(x, y);
    this.#bus.emit(CursorPlaced);
  }

  /** Moves along with text. */
  follow(x: number, y: number): void {
    this.x = clamp(Math.floor(x));
    this.y = clamp(Math.floor(y));
    this.#stringStart = undefined;
    this.#bus.emit(CursorMoved);
  }

  /**
   * Moves past printed characters. If it is off, a relative move within text mode still counts from where they
   * began: programs for the 262X terminals, such as gnuplot, step from label to label that way.
   */
  passString(x: number, y: number): void {
    const start = this.#stringStart ?? { x: this.x, y: this.y };
    this.follow(x, y);
    if (!this.visible) this.#stringStart = start;
  }

  endText(): void {
    this.#stringStart = undefined;
  }

  show(visible: boolean): void {
    this.visible = visible;
    if (visible) this.#stringStart = undefined;
    this.#bus.emit(GraphicsCursorSwitch, visible);
  }
}
