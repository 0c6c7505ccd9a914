import {
  ANSI,
  key,
  LineSignal,
  Remote,
  type Bus,
  type Command,
  type Modes,
  type Settings,
} from '@vecterm/core';
import { TransmitFunctions } from '../../hp/configuration/straps.js';
import { CSI } from '../commands/declare.js';
import type { Display } from '../display/display.js';
import { Extent } from '../display/editor.js';
import type { AnsiKeyboard } from '../keyboard/ansi-keyboard.js';
import { BackspaceDefinition } from './hp-ansi-settings.js';
import type { Window } from './window.js';

const LONG_BREAK: LineSignal = { kind: 'break', milliseconds: 3500 };

/** A key acts on the display, unless strap A has it send its sequence in ANSI mode. */
export function sendOrAct(
  sequence: string,
  act: () => void,
  keyboard: AnsiKeyboard,
  modes: Modes,
  settings: Settings,
): void {
  if (modes.personality === ANSI && settings.get(TransmitFunctions)) keyboard.send(sequence);
  else act();
}

export function displayKeys(
  window: Window,
  display: Display,
  keyboard: AnsiKeyboard,
  modes: Modes,
  settings: Settings,
): Command[] {
  const { cursor, tabs } = display;

  function local(
    names: string[],
    description: string,
    sequence: string,
    act: () => void,
    isLive = () => true,
  ): Command[] {
    const press = (): void => {
      if (isLive()) sendOrAct(CSI + sequence, act, keyboard, modes, settings);
    };
    return names.map((name) => key(name, description, press));
  }

  const isMultipage = (): boolean => window.isMultipage;
  return [
    local(['Home'], 'home up', '>0s', () => window.homeUp()),
    local(['HomeDown', 'Shift+Home'], 'home down', '>1s', () => window.homeDown()),
    local(['RollUp', 'Shift+Up'], 'roll up', 'S', () => window.rollUp(1), isMultipage),
    local(['RollDown', 'Shift+Down'], 'roll down', 'T', () => window.rollDown(1), isMultipage),
    local(['NextPage'], 'next page', 'U', () => window.turnPages(1), isMultipage),
    local(['PrevPage'], 'previous page', 'V', () => window.turnPages(-1), isMultipage),
    local(['Shift+Left'], 'roll left', ' @', () => window.rollSideways(1)),
    local(['Shift+Right'], 'roll right', ' A', () => window.rollSideways(-1)),
    local(['BackTab', 'Shift+Tab'], 'back tab', 'Z', () => cursor.toColumn(tabs.before(cursor.column))),
    local(['ClearLine'], 'clear to the end of the line', 'K', () => display.editor.eraseInLine(Extent.toEnd)),
    local(['Shift+ClearLine'], 'clear the line', '2K', () => display.editor.eraseInLine(Extent.all)),
    local(['ClearDisplay'], 'clear to the end of the screen', 'J', () =>
      display.editor.eraseInDisplay(Extent.toEnd),
    ),
    local(['Shift+ClearDisplay'], 'clear the screen', '2J', () => display.editor.eraseInDisplay(Extent.all)),
  ].flat();
}

export function lineKeys(keyboard: AnsiKeyboard, settings: Settings, bus: Bus): Command[] {
  function backspace(shifted: boolean): void {
    const deletes = shifted === (settings.get(BackspaceDefinition) === 'backspace/del');
    keyboard.send(deletes ? '\x7f' : '\b');
  }

  return [
    key('Backspace', 'send DEL or BS', () => backspace(false)),
    key('Shift+Backspace', 'send the other of DEL and BS', () => backspace(true)),
    key('Enter', 'as Return', () => keyboard.send(keyboard.returnCodes)),
    key('Ctrl+Stop', 'send a long break', () => settings.get(Remote) && bus.emit(LineSignal, LONG_BREAK)),
  ];
}
