import { GRAPHICS_TEXT, Reply, type Bus, type GraphicsCursor, type Modes } from '@vecterm/core';
import type { Cursor } from '../../cursor.js';
import { encodePosition } from '../../reports.js';
import type { Mapping } from './mapping.js';
import { COMPATIBILITY_GIN, COMPATIBILITY_GRAPH } from './modes.js';
import type { ScaledText } from './scaled-text.js';
import type { Straps } from './straps.js';

/** The status byte is `1`, with these added. */
const [FIRST_MARGIN, ALPHA] = [2, 4];

/** The reads of status and cursor. They are block transfers, and so wait for the handshake of straps G and H. */
export class Reads {
  readonly #beam: Cursor;
  readonly #mapping: Mapping;
  readonly #straps: Straps;
  readonly #scaledText: ScaledText;
  readonly #cursor: GraphicsCursor;
  readonly #modes: Modes;
  readonly #bus: Bus;
  #cursorWasVisible = false;

  constructor(
    beam: Cursor,
    mapping: Mapping,
    straps: Straps,
    scaledText: ScaledText,
    cursor: GraphicsCursor,
    modes: Modes,
    bus: Bus,
  ) {
    this.#beam = beam;
    this.#mapping = mapping;
    this.#straps = straps;
    this.#scaledText = scaledText;
    this.#cursor = cursor;
    this.#modes = modes;
    this.#bus = bus;
  }

  awaitKey(): void {
    if (this.#modes.isActive(COMPATIBILITY_GIN)) return;
    this.#cursorWasVisible = this.#cursor.visible;
    this.#cursor.show(true);
    this.#modes.enter(COMPATIBILITY_GIN);
  }

  /** However the wait ended, the cursor is again as it was. */
  waitEnded(): void {
    if (!this.#cursorWasVisible) this.#cursor.show(false);
  }

  /** The host's DC1 comes with its request, long before the key. */
  pick(character: string): void {
    this.#send(character + this.#takeCursor(), true);
  }

  answerEnquiry(): void {
    const modes = this.#modes;
    if (modes.isActive(COMPATIBILITY_GIN)) return this.#send(this.#takeCursor());
    const alpha = !modes.isActive(COMPATIBILITY_GRAPH);
    if (alpha && modes.isActive(GRAPHICS_TEXT)) this.#scaledText.followCursor();
    const { x, y, margin } = this.#beam;
    const status = 1 + (margin === 0 ? FIRST_MARGIN : 0) + (alpha ? ALPHA : 0);
    this.#send(status + encodePosition(x, y));
  }

  /** A read of the cursor leaves the terminal in alpha mode, as it leaves a 4010. */
  #takeCursor(): string {
    this.#modes.leave(COMPATIBILITY_GIN);
    this.#modes.leave(COMPATIBILITY_GRAPH);
    return encodePosition(this.#mapping.addressX(this.#cursor.x), this.#mapping.addressY(this.#cursor.y));
  }

  #send(data: string, keepsTrigger = false): void {
    this.#bus.emit(Reply, {
      kind: 'graphics-status',
      data,
      terminator: this.#straps.terminator,
      keepsTrigger,
    });
  }
}
