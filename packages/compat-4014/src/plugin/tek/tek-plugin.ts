import {
  Ascii,
  Bus,
  Clock,
  definePlugin,
  Drawing,
  HardCopyUnit,
  HardReset,
  key,
  Link,
  ModeChange,
  ModeDeclarations,
  Modes,
  optional,
  PASS,
  RasterLayers,
  RasterOverlays,
  RasterVideo,
  Screen,
  Settings,
  StrokeFont,
  type Binder,
  type RasterLayer,
} from '@vecterm/core';
import { characterKeys } from '../character-keys.js';
import { showAlphaCursor } from './alpha-cursor.js';
import { CrossHair } from './cross-hair.js';
import { Extensions } from './extensions.js';
import { Gin } from './gin.js';
import { Lettering } from './lettering.js';
import { TEK, TEK_GIN, TEK_KEYS, TEK_PAGE_FULL } from './modes.js';
import { ARROWS, KEYPAD, movementKeys } from './movement-keys.js';
import { PageFull } from './page-full.js';
import { tekReference } from './reference.js';
import * as straps from './settings.js';
import { Shades } from './shades.js';
import { TekTerminal } from './tek-terminal.js';
import { Tube } from './tube.js';
import { layerWithPens, WriteThrough } from './write-through.js';

export interface TekOptions {
  /** `ESC ENQ` under the cross hair is answered with the status byte too, which a 4014 leaves out. */
  readonly statusWithCrossHair: boolean;
}

export const tek = definePlugin<TekOptions>({
  name: 'tek',
  description: 'The Tektronix 4014 personality: vectors, plot modes, text and graphics input',
  defaults: { statusWithCrossHair: false },
  configurable: { statusWithCrossHair: { kind: 'flag' } },
  bind(bind, options) {
    bind.settings(...Object.values(straps));
    bindServices(bind, options);
    bindModes(bind);
    bindDisplay(bind);
    bind.start([TekTerminal, CrossHair, Bus], (terminal, crossHair, bus) => {
      bus.listen(ModeChange, ({ name }) => name === TEK && terminal.followMode());
      bus.listen(HardReset, () => {
        terminal.reset();
        crossHair.center();
      });
    });
  },
});

function bindServices(bind: Binder, { statusWithCrossHair }: TekOptions): void {
  bind.provide(Extensions, [], () => new Extensions());
  bind.provide(WriteThrough, [Drawing, Clock], (...services) => new WriteThrough(...services));
  bind.provide(Tube, [Drawing, WriteThrough, Bus], (...services) => new Tube(...services));
  bind.provide(Lettering, [Tube, StrokeFont], (...services) => new Lettering(...services));
  bind.provide(
    Shades,
    [Tube, Drawing, RasterVideo, Screen],
    (tube, drawing, video, { monitor }) => new Shades(tube, drawing, video, monitor.phosphor),
  );
  bind.provide(CrossHair, [Drawing], (drawing) => new CrossHair(drawing));
  bind.provide(PageFull, [Link, Modes, Bus], (...services) => new PageFull(...services));
  bind.provide(
    Gin,
    [Tube, CrossHair, Settings, Bus, optional(HardCopyUnit)],
    (...services) => new Gin(statusWithCrossHair, ...services),
  );
  bind.provide(
    TekTerminal,
    [Tube, Lettering, Shades, Gin, PageFull, Extensions, optional(HardCopyUnit), Modes, Settings, Bus],
    (tube, lettering, shades, gin, pageFull, extensions, copier, modes, settings, bus) =>
      new TekTerminal({ tube, lettering, shades, gin, pageFull, extensions, copier, modes, settings, bus }),
  );
}

function bindModes(bind: Binder): void {
  bind.contribute(ModeDeclarations, [TekTerminal], (terminal) => [
    {
      kind: 'personality',
      name: TEK,
      includes: [TEK_KEYS],
      passes: [Ascii.NUL, Ascii.ENQ, Ascii.DEL],
      parser: (input) => terminal.parserFor(input),
    },
    { kind: 'overlay', name: TEK_GIN, priority: 25 },
    { kind: 'overlay', name: TEK_PAGE_FULL, priority: 30 },
  ]);
  bind.commands(TEK, [TekTerminal], (terminal) => [
    ...tekReference(),
    key('Ctrl+Home', 'PAGE: erase the screen and home', () => terminal.decoder.page()),
  ]);
  bind.commands(TEK_GIN, [TekTerminal, CrossHair], (terminal, crossHair) =>
    characterKeys(
      'send the key and the position of the cross hair',
      (character) => terminal.pick(character),
      movementKeys({ ...ARROWS, ...KEYPAD }, 'the cross hair', crossHair),
    ),
  );
  bind.commands(TEK_PAGE_FULL, [TekTerminal], (terminal) =>
    characterKeys('erase the full page and go on', () => {
      terminal.decoder.page();
      return PASS;
    }),
  );
}

function bindDisplay(bind: Binder): void {
  bind.contribute(
    RasterOverlays,
    [TekTerminal, Tube, CrossHair, Modes],
    (terminal, tube, crossHair, modes) => [
      (dot) => {
        const { state } = terminal.decoder;
        if (modes.personality !== TEK) return;
        if (state.mode === 'gin') crossHair.show(dot);
        else if (state.mode === 'alpha') showAlphaCursor(state, tube.projection, dot);
      },
    ],
  );
  bind.contribute(RasterLayers, [RasterLayers, WriteThrough, Tube], (layers, writeThrough, tube) => {
    const layer: RasterLayer = layerWithPens(
      () => layers()[layers().indexOf(layer) - 1]!,
      () => writeThrough.pens(tube.projection.view),
    );
    return [layer];
  });
}
