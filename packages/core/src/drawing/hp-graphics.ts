/* What the HP graphics plugins offer to compatibility mode and to the HP-HIL devices. */
import { topic, type Topic } from '../bus/bus.js';
import { contributionPoint, token } from '../composition/token.js';
import type { Style } from './style.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The pen of `ESC * p`, which draws in the current drawing mode, line type and colour. */
export interface GraphicsPen extends Point {
  /** The relocatable origin. */
  readonly origin: Point;
  readonly lineStyle: Style;
  /** As in `ESC * m B`. */
  selectLineType(type: number): void;
  moveTo(x: number, y: number): void;
  drawTo(x: number, y: number): void;
  /** Plots a dot where the pen is. */
  dot(): void;
}
export const GraphicsPen = token<GraphicsPen>('GraphicsPen');

export interface GraphicsCursor extends Point {
  readonly visible: boolean;
  moveTo(x: number, y: number): void;
  show(visible: boolean): void;
}
export const GraphicsCursor = token<GraphicsCursor>('GraphicsCursor');

/** The graphics cursor was turned on or off, even if it was so already. */
export const GraphicsCursorSwitch = topic<boolean>('graphics-cursor-switch');

/** The overlay, of priority 10, that sends text and its controls to graphics memory: `ESC * d S` and `T`. */
export const GRAPHICS_TEXT = 'graphics-text';

export interface GraphicsText {
  /** While this holds, text is upright, of size 1 and placed by its bottom left, and nothing else can be selected. */
  fixed: boolean;
  /** Draws the character that a byte stands for, with its cell's bottom left corner at `x`, `y`. Nothing moves. */
  draw(byte: number, x: number, y: number): void;
}
export const GraphicsText = token<GraphicsText>('GraphicsText');

/** A command has switched a display or changed the zoom, which a 264X does only between two frames. */
export const VideoChange = topic('video-change');

/** The operator has erased graphics memory with the Graph clear key. */
export const GraphClear = topic('graph-clear');

/** `ESC * m 1 R` resets the `attributes`, `ESC * m R` all `defaults`; `hard` is `ESC * w R` or a hard reset. */
export const GraphicsReset: Topic<'attributes' | 'defaults' | 'hard'> = topic('graphics-reset');

/** The reads of the cursor that wait for the operator: `ESC * s 4 ^` and `ESC * s 33 ^`. */
export interface CursorReads {
  /** Answers a waiting read with the code 128. Returns false if none waits. */
  pick(): boolean;
}
export const CursorReads = token<CursorReads>('CursorReads');

/** What positions the graphics cursor, other than the keyboard. */
export interface Locator {
  /** A device is plugged in, as `ESC * s 32 ^` reports. */
  readonly attached: boolean;
  /** The answer to a read of the cursor in other units or in binary, or nothing to leave it as it is. */
  report?(cursor: Point, code: number | undefined): string | undefined;
}
export const Locators = contributionPoint<Locator>('Locators');
