import type { Point } from '@vecterm/core';
import { inTurn, rotation, scaling, translation, type Transform } from '../geometry.js';
import type { VectorList } from './vector-list.js';

export interface ObjectAttributes {
  readonly center: Point;
  readonly scale: Point;
  /** A run and a rise. */
  readonly direction: Point;
  readonly shift: Point;
  readonly highlighted: boolean;
  readonly pickPriority: number;
  readonly visibility: number;
  readonly writeMask: number;
}

export const DEFAULT_OBJECT: ObjectAttributes = {
  center: { x: 0, y: 0 },
  scale: { x: 1, y: 1 },
  direction: { x: 1, y: 0 },
  shift: { x: 0, y: 0 },
  highlighted: false,
  pickPriority: 1,
  visibility: 1,
  writeMask: 15,
};

/** It is replaced rather than changed, so that a redraw can wait. The system object has blank names. */
export interface PictureObject {
  readonly name: string;
  readonly attributes: ObjectAttributes;
  readonly listName: string;
  /** None until a list of that name is closed. */
  readonly list: VectorList | undefined;
}

/** A visibility of 0 hides an object wherever the fence is. */
export function clearsFence({ visibility }: ObjectAttributes, fence: number): boolean {
  return visibility > fence && visibility !== 0;
}

/** From vector space to virtual space. */
export function objectTransform({ center, scale, direction, shift }: ObjectAttributes): Transform {
  return inTurn(
    translation(-center.x, -center.y),
    scaling(scale),
    rotation(direction),
    translation(center.x + shift.x, center.y + shift.y),
  );
}
