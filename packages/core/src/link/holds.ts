import type { Cancel } from '../clock/clock.js';
import type { PartialHold } from './partial-hold.js';

/** The reasons for which the host's bytes must wait. */
export class Holds {
  readonly #onChange: () => void;
  readonly #all = new Set<Cancel>();
  #partial: PartialHold | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get count(): number {
    return this.#all.size;
  }

  /** The partial hold, while there is no other. */
  get partial(): PartialHold | undefined {
    const hold = this.#partial;
    return hold && this.count === 1 && this.#all.has(hold.release) ? hold : undefined;
  }

  add(): Cancel {
    const release = (): void => {
      if (this.#all.delete(release)) this.#onChange();
    };
    this.#all.add(release);
    this.#onChange();
    return release;
  }

  /** It takes the place of an earlier one. */
  addPartial(urgent: RegExp, opaque: RegExp): Cancel {
    this.#partial?.release();
    this.#partial = { urgent, opaque, release: this.add() };
    return this.#partial.release;
  }

  clear(): void {
    this.#all.clear();
    this.#onChange();
  }
}
