import {
  ANSI,
  Bus,
  definePlugin,
  Drawing,
  GraphClear,
  GRAPHICS_TEXT,
  GraphicsCursor,
  GraphicsPen,
  GraphicsReset,
  GraphicsText,
  HardCopyUnit,
  HP_SHARED,
  Interpreter,
  Keyboard,
  KeyCodes,
  ModeChange,
  Modes,
  onPowerUp,
  optional,
  Settings,
  SoftReset,
  type Binder,
  type Box,
} from '@vecterm/core';
import { Cursor } from '../../cursor.js';
import { characterKeys } from '../character-keys.js';
import {
  compatibilityCommands,
  extendedCommands,
  graphCommands,
  pageCommands,
  pageFullKeys,
  scaledTextCommands,
} from './commands.js';
import { Graph } from './graph.js';
import { Mapping } from './mapping.js';
import {
  COMPATIBILITY,
  COMPATIBILITY_4014,
  COMPATIBILITY_GIN,
  COMPATIBILITY_GRAPH,
  COMPATIBILITY_TEXT,
  OVERLAYS,
} from './modes.js';
import { Reads } from './reads.js';
import { ScaledText } from './scaled-text.js';
import {
  ansiSelectionCommands,
  extendedSelectionCommands,
  strapSelectionCommands,
} from './selection-commands.js';
import { Extended, GraphCompat, Scaled, Selection, Unscaled } from './selection.js';
import { strapCommands, Straps } from './straps.js';
import { Submodes } from './submodes.js';

export interface TekCompatibilityOptions {
  /** It has the 4014 submodes, and the Graph Compat field that chooses among them, besides those of the 4010. */
  readonly has4014: boolean;
  /** Compatibility mode begins as if GS had come. */
  readonly startsInGraph: boolean;
  /** The normal position of the Page Full Busy strap is in. */
  readonly pageFullBusy: boolean;
  /** Pixels for each 10-bit unit of Y in the scaled submodes. */
  readonly yScale: number;
  /** The pixel at which scaled text begins after its 35th line. */
  readonly secondMargin: number;
  /** The pixels that vectors may reach. */
  readonly viewport: Box;
}

/** The bottom of the first line's cell, 22 units of a 4010 below the top of its screen. */
const HOME_Y = 4 * (780 - 22);

/** 12-bit units for each pixel of X in the scaled submodes. */
const UNITS_PER_PIXEL = 8;

export const tekCompatibility = definePlugin<TekCompatibilityOptions>({
  name: 'tek-compatibility',
  description: 'Compatibility mode: Tektronix plots, drawn with HP graphics',
  defaults: {
    has4014: true,
    startsInGraph: true,
    pageFullBusy: false,
    yScale: 1 / 2,
    secondMargin: 259,
    viewport: { left: 0, bottom: 0, right: 511, top: 389 },
  },
  configurable: {
    has4014: { kind: 'flag' },
    startsInGraph: { kind: 'flag' },
    pageFullBusy: { kind: 'flag' },
  },
  bind(bind, options) {
    bind.settings(Scaled, Unscaled);
    bind.modes(...OVERLAYS);
    bindServices(bind, options);
    bind.commands(HP_SHARED, [Selection, Settings], strapSelectionCommands);
    bind.commands(HP_SHARED, [Straps], strapCommands);
    bind.commands(COMPATIBILITY, [Submodes, Reads, optional(HardCopyUnit)], compatibilityCommands);
    bind.commands(COMPATIBILITY, [Submodes, Drawing, Modes, Interpreter], pageCommands);
    bind.commands(COMPATIBILITY, [ScaledText], pageFullKeys);
    bind.commands(COMPATIBILITY_GRAPH, [Graph, Submodes, ScaledText, Selection], graphCommands);
    bind.commands(COMPATIBILITY_TEXT, [ScaledText], scaledTextCommands);
    bind.commands(COMPATIBILITY_GIN, [Reads, optional(KeyCodes)], (reads, codes) =>
      characterKeys('send the key and the graphics cursor', (character) => {
        const code = codes ? codes.codeOf(character) : character.charCodeAt(0);
        if (code !== undefined) reads.pick(String.fromCharCode(code));
      }),
    );
    if (options.has4014) {
      bind.settings(Extended, GraphCompat);
      bind.commands(HP_SHARED, [Settings], extendedSelectionCommands);
      bind.commands(ANSI, [Settings], ansiSelectionCommands);
      bind.commands(COMPATIBILITY_4014, [Submodes, GraphicsPen], extendedCommands);
    }
    bindEvents(bind);
  },
});

function bindServices(
  bind: Binder,
  { startsInGraph, pageFullBusy, yScale, secondMargin, viewport }: TekCompatibilityOptions,
): void {
  bind.provide(Cursor, [], () => new Cursor(HOME_Y, UNITS_PER_PIXEL * secondMargin));
  bind.provide(Straps, [], () => new Straps(pageFullBusy));
  bind.provide(Selection, [Settings], (settings) => new Selection(settings));
  bind.provide(Mapping, [Selection, GraphicsPen], (...services) => new Mapping(yScale, ...services));
  bind.provide(
    Graph,
    [Cursor, Mapping, GraphicsPen, Drawing],
    (...services) => new Graph(viewport, ...services),
  );
  bind.provide(
    ScaledText,
    [Cursor, Mapping, Straps, GraphicsText, GraphicsCursor, Keyboard, Bus],
    (...services) => new ScaledText(...services),
  );
  bind.provide(
    Reads,
    [Cursor, Mapping, Straps, ScaledText, GraphicsCursor, Modes, Bus],
    (...services) => new Reads(...services),
  );
  bind.provide(
    Submodes,
    [Selection, Cursor, Graph, ScaledText, GraphicsText, GraphicsCursor, Modes],
    (selection, beam, graph, scaledText, text, cursor, modes) =>
      new Submodes({ startsInGraph, selection, beam, graph, scaledText, text, cursor, modes }),
  );
}

function bindEvents(bind: Binder): void {
  bind.start(
    [Selection, Submodes, Straps, Reads, ScaledText, Modes, Bus],
    (selection, submodes, straps, reads, scaledText, modes, bus) => {
      selection.watch(() => submodes.followSelection());
      onPowerUp(bus, () => submodes.powerOn());
      bus.listen(GraphClear, () => selection.on && submodes.beginPage());
      bus.listen(GraphicsReset, (extent) => extent !== 'attributes' && straps.reset());
      bus.listen(SoftReset, () => {
        modes.leave(COMPATIBILITY_GIN);
        scaledText.release();
      });
      bus.listen(ModeChange, ({ name, active }) => {
        if (name === GRAPHICS_TEXT) submodes.followTextMode();
        if (name === COMPATIBILITY_GIN && !active) reads.waitEnded();
      });
    },
  );
}
