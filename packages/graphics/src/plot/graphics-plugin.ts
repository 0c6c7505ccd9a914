import {
  Bus,
  definePlugin,
  Drawing,
  GraphicsCursor,
  GraphicsPen,
  HP_SHARED,
  RasterOverlays,
  RasterVideo,
  Video,
} from '@vecterm/core';
import { areaAttributeCommands, rectangleCommands } from './area-fill.js';
import { Attributes } from './attributes.js';
import { cursorOverlay } from './cursor-overlay.js';
import { Cursor } from './cursor.js';
import { cursorCommands, memoryCommands, videoCommands } from './display-control.js';
import { lineAttributeCommands } from './line-attributes.js';
import { Pen } from './pen.js';
import { Plotter } from './plotter.js';
import { plottingCommands } from './plotting.js';
import { originCommands } from './relocatable-origin.js';
import { resetCommands, resetDisplay, resetPlotting } from './resets.js';

export interface GraphicsOptions {
  /** The pen is down after a reset. */
  readonly penDown: boolean;
  /** The most pixels that a bit of the user's line pattern may last. */
  readonly largestLineScale: number;
  /** There are polygons, fill types and a boundary pen. Otherwise rectangles are filled with the line type. */
  readonly areaFills: boolean;
  /** There are `ESC * m 1 R` and `ESC * w R`, and `ESC * m R` also homes the graphics cursor. */
  readonly gradedResets: boolean;
}

export const graphics = definePlugin<GraphicsOptions>({
  name: 'graphics',
  description: 'HP graphics: display control, vectors, area fills and the graphics cursor',
  defaults: { penDown: true, largestLineScale: 255, areaFills: true, gradedResets: true },
  configurable: { penDown: { kind: 'flag' }, areaFills: { kind: 'flag' } },
  bind(bind, { penDown, largestLineScale, areaFills, gradedResets }) {
    bind.provide(Attributes, [Drawing], ({ planes }) => new Attributes(planes));
    bind.provide(Pen, [Drawing, Attributes], (...parts) => new Pen(...parts));
    bind.provide(Plotter, [Drawing, Attributes, Pen], (...parts) => new Plotter(...parts));
    bind.provide(Cursor, [Bus], (bus) => new Cursor(bus));
    bind.provide(GraphicsPen, [Pen], (pen) => pen);
    bind.provide(GraphicsCursor, [Cursor], (cursor) => cursor);
    bind.contribute(RasterOverlays, [Cursor, Pen, Drawing, RasterVideo], (...parts) => [
      cursorOverlay(...parts),
    ]);

    bind.commands(HP_SHARED, [Drawing, RasterVideo, Pen], memoryCommands);
    bind.commands(HP_SHARED, [RasterVideo, Bus], videoCommands);
    bind.commands(HP_SHARED, [Cursor], cursorCommands);
    bind.commands(HP_SHARED, [Pen, Cursor], originCommands);
    bind.commands(HP_SHARED, [Plotter, Pen, Cursor], (...parts) => plottingCommands(...parts, areaFills));
    bind.commands(HP_SHARED, [Attributes, Drawing], (attributes, { planes }) => [
      ...lineAttributeCommands(attributes, planes, largestLineScale),
      ...(areaFills ? areaAttributeCommands(attributes, planes) : []),
    ]);
    bind.commands(HP_SHARED, [Pen, Plotter], (pen, plotter) =>
      rectangleCommands(pen, (a, b) =>
        areaFills ? plotter.fillRectangle(a, b) : plotter.shadeRectangle(a, b),
      ),
    );
    bind.commands(HP_SHARED, [Bus, Drawing], (...parts) => resetCommands(...parts, gradedResets));

    bind.start([Bus, Plotter, Pen, Attributes], (...parts) => resetPlotting(...parts, penDown));
    bind.start([Bus, Cursor, RasterVideo, Video], (...parts) => resetDisplay(...parts, gradedResets));
  },
});
