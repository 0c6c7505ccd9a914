import {
  Bus,
  definePlugin,
  flagSetting,
  GraphicsCursor,
  HP_SHARED,
  hpCommand,
  key,
  KeyInput,
  Modes,
  onPowerUp,
  Settings,
  type Command,
} from '@vecterm/core';

const GRAPHICS_KEYPAD = 'graphics-keypad';

const KeypadIsGraphics = flagSetting({
  name: 'keypad.graphics',
  description: 'The numeric keypad works as the graphics keypad',
  default: false,
});

const LAYOUT: Readonly<Record<string, string>> = {
  Keypad5: 'GraphUp',
  Keypad1: 'GraphLeft',
  Keypad2: 'GraphDown',
  Keypad3: 'GraphRight',
  Keypad4: 'GraphMove',
  Keypad6: 'GraphDraw',
  Keypad0: 'GraphCursor',
  KeypadPeriod: 'RubberBand',
  KeypadComma: 'GraphDevice',
  KeypadEnter: 'GraphCopy',
};
const ARROWS = ['Keypad5', 'Keypad1', 'Keypad2', 'Keypad3'];
const DEAD = ['KeypadMinus', 'Keypad7', 'Keypad8', 'Keypad9'];

function keypadKeys(bus: Bus): Command[] {
  const actAs = (syntax: string, other: string): Command =>
    key(syntax, `the same as ${other}`, () => bus.emit(KeyInput, { key: other }));
  return [
    ...Object.entries(LAYOUT).map(([syntax, other]) => actAs(syntax, other)),
    ...ARROWS.map((arrow) => actAs(`Shift+${arrow}`, `Shift+${LAYOUT[arrow]}`)),
    ...DEAD.map((syntax) => key(syntax, 'nothing, on the graphics keypad', () => undefined)),
  ];
}

/** The choice is kept in non-volatile memory as soon as it is made. */
function keypadSwitches(settings: Settings): Command[] {
  const choose = (graphics: boolean): void => {
    settings.set(KeypadIsGraphics, graphics);
    settings.save([KeypadIsGraphics]);
  };
  return [
    hpCommand('&kO', 'select the numeric or the graphics keypad', (parameters) => {
      const choice = parameters.integer(0, 0);
      if (choice === 0 || choice === 1) choose(choice === 1);
    }),
    ...['Shift+KeypadMinus', 'Ctrl+KeypadMinus'].map((syntax) =>
      key(syntax, 'switch between the numeric and the graphics keypad', () =>
        choose(!settings.get(KeypadIsGraphics)),
      ),
    ),
  ];
}

export interface GraphicsKeypadOptions {
  /** `ESC & k O` and the NUM key switch it. Otherwise only its setting does. */
  readonly switchable: boolean;
}

export const graphicsKeypad = definePlugin<GraphicsKeypadOptions>({
  name: 'graphics-keypad',
  description: 'The second function of the numeric keypad',
  defaults: { switchable: true },
  bind(bind, { switchable }) {
    bind.settings(KeypadIsGraphics);
    // Above the reads that wait for a key, which would take its arrows for digits.
    bind.modes({ kind: 'overlay', name: GRAPHICS_KEYPAD, priority: 30 });
    // It asks for the cursor only so that it goes when graphics does.
    bind.commands(GRAPHICS_KEYPAD, [Bus, GraphicsCursor], keypadKeys);
    if (switchable) bind.commands(HP_SHARED, [Settings], keypadSwitches);
    bind.start([Settings, Modes, Bus], (settings, modes, bus) => {
      const follow = (): void =>
        settings.get(KeypadIsGraphics) ? modes.enter(GRAPHICS_KEYPAD) : modes.leave(GRAPHICS_KEYPAD);
      settings.watch(KeypadIsGraphics, follow);
      onPowerUp(bus, follow);
    });
  },
});
