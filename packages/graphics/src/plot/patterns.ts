import type { AreaPattern, Dash } from '@vecterm/core';

export const LineType = { solid: 1, user: 2, areaPattern: 3, pointPlot: 11 } as const;
export const FillType = { dither: 0, solid: 1, user: 2, last: 10 } as const;

function dash(dots: string, scale: number): Dash {
  return { bits: parseInt(dots, 2), length: dots.length, scale };
}

function area(...rows: number[]): AreaPattern {
  return { rows, scale: 1 };
}

export const PREDEFINED_DASHES: Readonly<Record<number, Dash>> = {
  4: dash('11111010', 2),
  5: dash('11111100', 2),
  6: dash('11111000', 1),
  7: dash('10', 1),
  8: dash('11111010', 3),
  9: dash('1000', 1),
  10: dash('11101010', 2),
};

type AreaPatterns = Readonly<Record<number, AreaPattern>>;

/** The 2700's reference manual gives the rows. */
export const PREDEFINED_AREAS: AreaPatterns = {
  3: area(128, 0, 32, 0, 8, 0, 2, 0),
  4: area(0, 0, 0, 16, 8, 4, 2, 1),
  5: area(128, 64, 32, 16, 8, 4, 2, 1),
  6: area(129, 66, 36, 24, 24, 36, 66, 129),
  7: area(136, 68, 34, 17, 136, 68, 34, 17),
  8: area(153, 102, 153, 102, 153, 102, 153, 102),
  9: area(85, 170, 85, 170, 85, 170, 85, 170),
  10: area(187, 238, 187, 238, 187, 238, 187, 238),
};

/** The 2393A's manual gives only names. Two, fine cross hatching and a medium checkerboard, fit no rows above. */
export const NAMED_AREAS: AreaPatterns = {
  ...PREDEFINED_AREAS,
  7: area(136, 85, 34, 85, 136, 85, 34, 85),
  8: area(204, 204, 51, 51, 204, 204, 51, 51),
};
