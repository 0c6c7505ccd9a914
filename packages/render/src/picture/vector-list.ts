import { clipLine, clipRing, PathBuilder, PLAIN_STYLE } from '@vecterm/core';
import type { Bitmap, Box, Drawing, Ring, Style } from '@vecterm/core';
import { outlineDots } from '../page/dots.js';
import type { Figure } from './figure.js';
import { inkOnBlank, isInk } from './ink.js';

/** What the objects around a figure weigh, in points of eight bytes. */
const POINTS_PER_FIGURE = 64;

/** Looking whether an area is blank is charged to the same allowance, so that a host cannot buy long work with it. */
const PIXELS_PER_POINT = 256;

/** Vertices stand in the middle of their pixels. */
const HALF = 0.5;
const ALMOST_ONE = 0.999;

function boundsOf(rings: readonly Ring[]): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      [box.left, box.right] = [Math.min(box.left, ring[i]!), Math.max(box.right, ring[i]!)];
      [box.bottom, box.top] = [Math.min(box.bottom, ring[i + 1]!), Math.max(box.top, ring[i + 1]!)];
    }
  }
  return box;
}

/**
 * The primitives of one picture, for as long as ink on paper can stand for them. What erases or combines with
 * the raster is still ink where the raster is blank; anywhere else it ends the list.
 */
export class VectorList {
  /** Why the list no longer stands for the picture. */
  lost: string | undefined;
  readonly figures: Figure[] = [];
  readonly #drawing: Drawing;
  /** The pen that the picture was erased to. */
  readonly ground: number;
  #allowance: number;
  /** The style of the open figure of lines, while more can be added to it without a second look. */
  #lineStyle: Style | undefined;
  #lines = new PathBuilder();
  #window: Box = { left: 0, bottom: 0, right: 0, top: 0 };

  constructor(drawing: Drawing, ground: number, maxPoints: number) {
    this.#drawing = drawing;
    this.ground = ground;
    this.#allowance = maxPoints;
  }

  /** It is plain from the figures alone that the picture is not blank. Only a dither could cover a line up again. */
  get hasSolidInk(): boolean {
    const isSolid = ({ kind, style, outline }: Figure): boolean =>
      kind === 'lines' && !style.dash && outline.path.length > 0;
    return this.figures.some(isSolid) && this.figures.every(({ style }) => !style.dither);
  }

  line(x0: number, y0: number, x1: number, y1: number, style: Style): void {
    if (this.lost !== undefined) return;
    if (style !== this.#lineStyle && !this.#openLines(x0, y0, x1, y1, style)) return;
    const { left, bottom, right, top } = this.#window;
    const startsInside = x0 >= left && x0 <= right && y0 >= bottom && y0 <= top;
    if (startsInside && x1 >= left && x1 <= right && y1 >= bottom && y1 <= top) {
      this.#lines.line(x0 + HALF, y0 + HALF, x1 + HALF, y1 + HALF);
    } else {
      const part = clipLine(x0, y0, x1, y1, this.#window);
      if (part) this.#lines.line(part[0] + HALF, part[1] + HALF, part[2] + HALF, part[3] + HALF);
    }
    this.#spend(3);
  }

  dot(x: number, y: number, style: Style): void {
    if (this.lost !== undefined) return;
    const { left, bottom, right, top } = this.#windowOf(style);
    if (x < left || x > right || y < bottom || y > top) return;
    const ink = this.#inkFor(style, { left: x, bottom: y, right: x, top: y }, false);
    if (ink) this.#open('dots', ink).polyline([x + HALF, y + HALF, x + HALF, y + HALF]);
    this.#spend(3);
  }

  rectangle(box: Box, style: Style): void {
    const [left, bottom] = [Math.floor(box.left), Math.floor(box.bottom)];
    const [right, top] = [Math.floor(box.right) + 1, Math.floor(box.top) + 1];
    const ink = this.#inkFor(style, box, style.pattern !== undefined);
    if (ink && left < right && bottom < top)
      this.#area([[left, bottom, right, bottom, right, top, left, top]], ink);
  }

  polygon(rings: readonly Ring[], style: Style): void {
    const ink = this.#inkFor(style, boundsOf(rings), style.pattern !== undefined);
    if (!ink) return;
    this.#area(
      rings.map((ring) => ring.map((coordinate) => coordinate + HALF)),
      ink,
    );
    if (ink.pattern || ink.dither) return;
    // The edges belong to the area, which closes the seams between neighbours.
    const edge = { ...ink, dash: undefined };
    for (const ring of rings) {
      for (let to = 0, from = ring.length - 2; to < ring.length; from = to, to += 2)
        this.line(ring[from]!, ring[from + 1]!, ring[to]!, ring[to + 1]!, edge);
    }
  }

  bitmap(left: number, bottom: number, { width, height, dots }: Bitmap, style: Style): void {
    const [x, y] = [Math.floor(left), Math.floor(bottom)];
    const box = { left: x, bottom: y, right: x + width - 1, top: y + height - 1 };
    const ink = this.#inkFor(style, box, true);
    if (!ink) return;
    const { clip } = style;
    if (clip && (x < clip.left || y < clip.bottom || box.right > clip.right || box.top > clip.top))
      return this.#lose('dots were cut off');
    const pens = ink.mode === 'jam' ? [ink.pen, ink.secondaryPen] : [ink.pen];
    pens.forEach((pen, index) => {
      const outline = this.#open('area', { ...PLAIN_STYLE, pen });
      outlineDots({ x, y, width, height, columns: width, rows: height, pens: dots }, 1 - index, outline);
      this.#spend(outline.path.length / 2);
    });
  }

  erase(pen: number, box: Box): void {
    this.rectangle(box, { ...PLAIN_STYLE, mode: 'clear', backgroundPen: pen });
  }

  /** Makes `#lines` ready for this line, or returns false if nothing more is to be done for it. */
  #openLines(x0: number, y0: number, x1: number, y1: number, style: Style): boolean {
    const { dash, pattern } = style;
    const box = boundsOf([[x0, y0, x1, y1]]);
    if (pattern && !dash && (x0 === x1 || y0 === y1)) {
      this.rectangle(box, { ...style, dither: undefined });
      return false;
    }
    const ink = this.#inkFor(style, box, dash !== undefined);
    if (!ink) return false;
    if (dash && ink.mode === 'jam')
      this.line(x0, y0, x1, y1, { ...PLAIN_STYLE, clip: ink.clip, pen: ink.secondaryPen });
    if (dash?.bits === 0) return false;
    this.#lines = this.#open('lines', ink);
    this.#window = this.#windowOf(style);
    this.#lineStyle = ink === style && !pattern && !(dash && ink.mode === 'jam') ? style : undefined;
    return true;
  }

  /** The style in which ink does what this one does within the box; or nothing, if no ink is needed or none can. */
  #inkFor(style: Style, box: Box, hasGaps: boolean): Style | undefined {
    if (this.lost !== undefined || style.mode === 'none') return undefined;
    const all = (1 << this.#drawing.planes) - 1;
    if (isInk(style, hasGaps, this.ground, all)) return style;
    const ink = this.#isBlank(box) ? inkOnBlank(style, hasGaps, this.ground, all) : undefined;
    if (!ink) this.#lose('it was erased in part, or drawn in a combining mode');
    return ink?.mode === 'none' ? undefined : ink;
  }

  #isBlank(box: Box): boolean {
    if (this.figures.length === 0) return true;
    const { width, height, pens } = this.#drawing;
    const [left, right] = [Math.max(Math.floor(box.left), 0), Math.min(box.right, width - 1)];
    for (let y = Math.max(Math.floor(box.bottom), 0); y <= box.top && y < height; y++) {
      for (let x = left; x <= right; x++) if (pens[y * width + x] !== this.ground) return false;
      this.#spend(Math.max(0, right - left) / PIXELS_PER_POINT);
    }
    return true;
  }

  #area(rings: readonly Ring[], ink: Style): void {
    const { left, bottom, right, top } = this.#windowOf(ink);
    const window = { left, bottom, right: Math.ceil(right), top: Math.ceil(top) };
    const outline = this.#open('area', ink);
    for (const ring of rings) outline.polyline(clipRing(ring, window));
    this.#spend(outline.path.length / 2);
  }

  /** Areas stay apart, as the even-odd rule would take their overlap out. */
  #open(kind: Figure['kind'], style: Style): PathBuilder {
    const last = this.figures.at(-1);
    this.#lineStyle = undefined;
    if (
      kind !== 'area' &&
      last?.kind === kind &&
      last.style.pen === style.pen &&
      last.style.dash === style.dash
    )
      return last.outline;
    const outline = new PathBuilder();
    this.figures.push({ kind, style, outline });
    this.#spend(POINTS_PER_FIGURE);
    return outline;
  }

  /** The coordinates that fall on a pixel of both the raster and the clip box. */
  #windowOf({ clip }: Style): Box {
    const { width, height } = this.#drawing;
    return {
      left: Math.max(0, clip?.left ?? 0),
      bottom: Math.max(0, clip?.bottom ?? 0),
      right: Math.min(width - 1, clip?.right ?? width) + ALMOST_ONE,
      top: Math.min(height - 1, clip?.top ?? height) + ALMOST_ONE,
    };
  }

  #spend(points: number): void {
    if ((this.#allowance -= points) < 0) this.#lose('it has too many vectors');
  }

  #lose(reason: string): void {
    this.lost ??= reason;
    this.figures.length = 0;
    this.#lines = new PathBuilder();
  }
}
