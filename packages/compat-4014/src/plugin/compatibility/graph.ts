import type { Box, Drawing, GraphicsPen } from '@vecterm/core';
import { AddressDecoder } from '../../address.js';
import type { Cursor } from '../../cursor.js';
import { PEN_DOWN, PEN_UP, STEPS } from '../../incremental.js';
import { onAxis } from '../../screen.js';
import type { Mapping } from './mapping.js';

export type GraphMode = 'vector' | 'point' | 'special-point' | 'incremental';

/** The graph submodes: they move the beam, and draw with the HP pen in its line type, drawing mode and colour. */
export class Graph {
  readonly #viewport: Box;
  readonly #beam: Cursor;
  readonly #mapping: Mapping;
  readonly #pen: GraphicsPen;
  readonly #drawing: Drawing;
  #address = new AddressDecoder();
  #mode: GraphMode = 'vector';
  #penDown = false;
  #awaitsIntensity = false;

  constructor(viewport: Box, beam: Cursor, mapping: Mapping, pen: GraphicsPen, drawing: Drawing) {
    this.#viewport = viewport;
    this.#beam = beam;
    this.#mapping = mapping;
    this.#pen = pen;
    this.#drawing = drawing;
  }

  begin(mode: GraphMode): void {
    this.#mode = mode;
    this.#address.restart();
    this.#awaitsIntensity = mode === 'special-point';
    if (mode === 'vector') this.#penDown = false;
  }

  reset(): void {
    this.#address = new AddressDecoder();
  }

  take(byte: number): void {
    if (byte < PEN_UP) return;
    if (this.#mode === 'incremental') this.#increment(byte);
    else if (this.#awaitsIntensity) this.#awaitsIntensity = false;
    else if (this.#address.push(byte)) this.#plot();
  }

  #plot(): void {
    const x = this.#mapping.x((this.#beam.x = this.#address.x));
    const y = this.#mapping.y((this.#beam.y = this.#address.y));
    if (this.#address.selectsFirstMargin) this.#beam.margin = 0;
    if (this.#mode !== 'vector') this.#dot(x, y);
    else if (this.#penDown) this.#line(x, y);
    else this.#pen.moveTo(x, y);
    this.#penDown = true;
    this.#awaitsIntensity = this.#mode === 'special-point';
  }

  #increment(byte: number): void {
    if (byte === PEN_UP || byte === PEN_DOWN) this.#penDown = byte === PEN_DOWN;
    const step = STEPS.get(byte);
    if (!step) return;
    const beam = this.#beam;
    const x = this.#mapping.x((beam.x = onAxis(beam.x + step.dx)));
    const y = this.#mapping.y((beam.y = onAxis(beam.y + step.dy)));
    if (this.#penDown) this.#dot(x, y);
    else this.#pen.moveTo(x, y);
  }

  #dot(x: number, y: number): void {
    this.#pen.moveTo(x, y);
    if (this.#isInside(x, y)) this.#pen.dot();
  }

  /** The pen clips to the raster, which at the higher resolution is larger than the viewport. */
  #line(x: number, y: number): void {
    const pen = this.#pen;
    const clip = this.#viewport;
    const fillsRaster = clip.right >= this.#drawing.width - 1;
    if (fillsRaster || (this.#isInside(x, y) && this.#isInside(pen.x, pen.y))) return pen.drawTo(x, y);
    this.#drawing.line(pen.x, pen.y, x, y, { ...pen.lineStyle, clip }, false);
    pen.moveTo(x, y);
  }

  #isInside(x: number, y: number): boolean {
    return x <= this.#viewport.right && y <= this.#viewport.top;
  }
}
