import { GRAPHICS_TEXT, type GraphicsCursor, type GraphicsText, type Modes } from '@vecterm/core';
import type { Cursor } from '../../cursor.js';
import type { Graph, GraphMode } from './graph.js';
import {
  COMPATIBILITY,
  COMPATIBILITY_4014,
  COMPATIBILITY_GIN,
  COMPATIBILITY_GRAPH,
  COMPATIBILITY_TEXT,
} from './modes.js';
import type { ScaledText } from './scaled-text.js';
import type { Selection } from './selection.js';

export interface SubmodeParts {
  /** Compatibility mode begins as if GS had come. */
  readonly startsInGraph: boolean;
  readonly selection: Selection;
  readonly beam: Cursor;
  readonly graph: Graph;
  readonly scaledText: ScaledText;
  readonly text: GraphicsText;
  readonly cursor: GraphicsCursor;
  readonly modes: Modes;
}

/** Turns the overlays on and off, as the selection changes and as the host goes between graph and alpha. */
export class Submodes {
  readonly #parts: SubmodeParts;
  #scaled = false;
  #everScaled = false;

  constructor(parts: SubmodeParts) {
    this.#parts = parts;
  }

  /** The Tektronix page, text and all, is in graphics memory. Otherwise its text is in alphanumeric memory. */
  get pageIsGraphic(): boolean {
    return this.#scaled || this.#parts.modes.isActive(GRAPHICS_TEXT);
  }

  powerOn(): void {
    const { selection, graph, beam, text } = this.#parts;
    // Restoring the settings one by one may have passed through any submode.
    this.#scaled = this.#everScaled = text.fixed = false;
    graph.reset();
    beam.home();
    selection.powerOn();
  }

  followSelection(): void {
    const { selection, modes, startsInGraph } = this.#parts;
    const begins = selection.on && !modes.isActive(COMPATIBILITY);
    modes.turn(COMPATIBILITY, selection.on);
    modes.turn(COMPATIBILITY_4014, selection.extended);
    if (!selection.on) for (const overlay of [COMPATIBILITY_GRAPH, COMPATIBILITY_GIN]) modes.leave(overlay);
    if (selection.scaled !== this.#scaled) this.#setScaled(selection.scaled);
    if (begins && startsInGraph) this.enterGraph('vector');
  }

  /** `ESC * d T` sends scaled text to alphanumeric memory, and `ESC * d S` brings it back. */
  followTextMode(): void {
    const { modes } = this.#parts;
    modes.turn(COMPATIBILITY_TEXT, this.#scaled && modes.isActive(GRAPHICS_TEXT));
  }

  enterGraph(mode: GraphMode): void {
    const { graph, modes } = this.#parts;
    modes.leave(COMPATIBILITY_GIN);
    modes.enter(COMPATIBILITY_GRAPH);
    graph.begin(mode);
  }

  enterAlpha(): void {
    const { modes, scaledText } = this.#parts;
    if (!modes.isActive(COMPATIBILITY_GRAPH)) return;
    modes.leave(COMPATIBILITY_GRAPH);
    if (this.pageIsGraphic) scaledText.showBeam();
  }

  /** Graphics memory has been erased. */
  beginPage(): void {
    const { beam, scaledText, modes } = this.#parts;
    modes.leave(COMPATIBILITY_GIN);
    modes.leave(COMPATIBILITY_GRAPH);
    beam.home();
    scaledText.release();
    if (this.pageIsGraphic) scaledText.showBeam();
  }

  #setScaled(scaled: boolean): void {
    const { beam, scaledText, text, cursor, modes } = this.#parts;
    this.#scaled = text.fixed = scaled;
    if (scaled && !this.#everScaled) {
      beam.home();
      scaledText.showBeam();
    } else if (scaled) {
      scaledText.followCursor();
    }
    this.#everScaled ||= scaled;
    scaledText.release();
    cursor.show(scaled);
    modes.turn(GRAPHICS_TEXT, scaled);
    this.followTextMode();
  }
}
