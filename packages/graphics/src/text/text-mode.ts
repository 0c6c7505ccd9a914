import { Ascii, type Point } from '@vecterm/core';
import { HOME } from '../plot/address-space.js';
import type { Cursor } from '../plot/cursor.js';
import type { Pen } from '../plot/pen.js';
import type { Lettering } from './lettering.js';

export interface TextModeRules {
  /** How many characters can be held back. Further ones are lost. */
  readonly longestString: number;
  /** Text goes to the pen if that has moved since the cursor did. Otherwise it always goes to the cursor. */
  readonly followsPen: boolean;
}

/** Graphics text mode: pen and cursor move together, as on a typewriter whose margin is where they were put. */
export class TextMode {
  readonly #lettering: Lettering;
  readonly #pen: Pen;
  readonly #cursor: Cursor;
  readonly #rules: TextModeRules;
  #margin = HOME;
  /** A centred or right-justified string, until its CR or LF. */
  #held: number[] = [];

  constructor(lettering: Lettering, pen: Pen, cursor: Cursor, rules: TextModeRules) {
    this.#lettering = lettering;
    this.#pen = pen;
    this.#cursor = cursor;
    this.#rules = rules;
  }

  begin(): void {
    this.#held = [];
    this.#margin = this.#position();
    this.#goTo(this.#margin);
  }

  end(): void {
    this.#cursor.endText();
  }

  cursorPlaced(): void {
    this.#margin = { x: this.#cursor.x, y: this.#cursor.y };
    this.#pen.moved = false;
  }

  print(bytes: Uint8Array): void {
    if (this.#lettering.justifies) {
      this.#held.push(...bytes.subarray(0, this.#rules.longestString - this.#held.length));
      return;
    }
    const start = this.#position();
    this.#carryCursor(start);
    this.#carryCursor(this.#lettering.write(bytes, start));
    this.#bringPen();
  }

  carriageReturn(): void {
    const end = this.#release();
    this.#goTo(this.#lettering.returnTo(this.#margin, end));
  }

  lineFeed(): void {
    this.#goTo(this.#lettering.step(this.#release(), 0, -1));
  }

  verticalTab(): void {
    this.#step(0, 1);
  }

  backspace(): void {
    if (this.#held.pop() === undefined) this.#step(-1, 0);
  }

  tab(): void {
    if (this.#lettering.justifies) this.print(Uint8Array.of(Ascii.SP));
    else this.#step(1, 0);
  }

  /** Moves by whole cells across and up the screen, whatever the direction of the text. */
  nudge(across: number, up: number): void {
    const { width, height, turns = 0 } = this.#lettering.cell;
    const [dx, dy] = turns % 2 === 0 ? [width, height] : [height, width];
    const { x, y } = this.#position();
    this.#goTo({ x: x + across * dx, y: y + up * dy });
  }

  #step(cells: number, lines: number): void {
    this.#goTo(this.#lettering.step(this.#position(), cells, lines));
  }

  /** A zoomed window goes along, and must meet both ends of a run if it is not to matter where runs are cut. */
  #carryCursor({ x, y }: Point): void {
    if (this.#rules.followsPen) this.#cursor.follow(x, y);
    else this.#cursor.passString(x, y);
  }

  #release(): Point {
    return this.#lettering.write(this.#held.splice(0), this.#position());
  }

  #position(): Point {
    const pen = this.#pen;
    if (!this.#rules.followsPen || !pen.moved) return { x: this.#cursor.x, y: this.#cursor.y };
    return (this.#margin = { x: pen.x, y: pen.y });
  }

  #goTo({ x, y }: Point): void {
    this.#cursor.follow(x, y);
    this.#bringPen();
  }

  #bringPen(): void {
    this.#pen.moveTo(this.#cursor.x, this.#cursor.y);
    this.#pen.moved = false;
  }
}
