import { PLAIN_STYLE, type AreaPattern, type Dash, type DrawingMode, type Style } from '@vecterm/core';
import { FillType, LineType, NAMED_AREAS, PREDEFINED_AREAS, PREDEFINED_DASHES } from './patterns.js';

/** What the host has selected for the primitives that follow. */
export interface Selection {
  readonly mode: DrawingMode;
  readonly lineType: number;
  /** Without one, the user's pattern is solid. */
  readonly userDash?: Dash | undefined;
  readonly fillType: number;
  readonly userArea?: AreaPattern | undefined;
  readonly dither?: readonly number[] | undefined;
  readonly primaryPen: number;
  readonly secondaryPen: number;
  readonly backgroundPen: number;
  /** Without one, areas have no outline. */
  readonly boundaryPen?: number | undefined;
  /** Without one, text is in the primary pen. */
  readonly textPen?: number | undefined;
}

export interface Styles {
  /** The primary pen without a pattern. */
  readonly solid: Style;
  readonly line: Style;
  readonly area: Style;
  readonly text: Style;
  readonly boundary: Style | undefined;
}

/** The selection, and the style that it gives to each kind of primitive. */
export class Attributes {
  selected!: Selection;
  line!: Style;
  area!: Style;
  text!: Style;
  boundary: Style | undefined;
  readonly #highestPen: number;

  constructor(planes: number) {
    this.#highestPen = (1 << planes) - 1;
    this.reset();
  }

  reset(): void {
    this.#derive({
      mode: 'set',
      lineType: LineType.solid,
      userDash: undefined,
      fillType: FillType.user,
      userArea: undefined,
      dither: this.selected?.dither,
      primaryPen: this.#highestPen,
      secondaryPen: 0,
      backgroundPen: 0,
      boundaryPen: undefined,
      textPen: undefined,
    });
  }

  select<K extends keyof Selection>(attribute: K, value: Selection[K]): void {
    // Programs repeat themselves, and a new style would break the polyline that is being drawn.
    if (this.selected[attribute] !== value) this.#derive({ ...this.selected, [attribute]: value });
  }

  #derive(selected: Selection): void {
    const { line, area, text, boundary } = stylesOf(selected, PLAIN_STYLE, NAMED_AREAS);
    this.selected = selected;
    this.line = line;
    this.area = area;
    this.text = text;
    this.boundary = boundary;
  }
}

/** `base` gives what a selection does not: the planes and the clip box. */
export function stylesOf(selected: Selection, base = PLAIN_STYLE, areas = PREDEFINED_AREAS): Styles {
  const { mode, primaryPen, secondaryPen, backgroundPen, lineType, fillType, boundaryPen } = selected;
  const solid: Style = { ...base, mode, pen: primaryPen, secondaryPen, backgroundPen };
  const pattern = fillType === FillType.user ? selected.userArea : areas[fillType];
  return {
    solid,
    line: {
      ...solid,
      dash: lineType === LineType.user ? selected.userDash : PREDEFINED_DASHES[lineType],
      pattern: lineType === LineType.areaPattern ? pattern : undefined,
    },
    area: { ...solid, pattern, dither: fillType === FillType.dither ? selected.dither : undefined },
    text: { ...solid, pen: selected.textPen ?? primaryPen },
    boundary: boundaryPen === undefined ? undefined : { ...solid, pen: boundaryPen },
  };
}
