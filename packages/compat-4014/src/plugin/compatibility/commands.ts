import {
  ANSI,
  Ascii,
  control,
  escape,
  key,
  PASS,
  text,
  type Command,
  type Drawing,
  type GraphicsPen,
  type HardCopyUnit,
  type Interpreter,
  type Modes,
} from '@vecterm/core';
import { lineStyleOf, type LineStyle } from '../../styles.js';
import type { Graph } from './graph.js';
import type { Reads } from './reads.js';
import type { ScaledText } from './scaled-text.js';
import type { Selection } from './selection.js';
import type { Submodes } from './submodes.js';

/** The numbers of `ESC * m B` that look most like each. */
const LINE_TYPES: Readonly<Record<LineStyle, number>> = {
  solid: 1,
  'dot-dash': 4,
  'long-dash': 5,
  'short-dash': 6,
  dotted: 7,
};

const ignore = (): void => undefined;

export function compatibilityCommands(
  submodes: Submodes,
  reads: Reads,
  copier: HardCopyUnit | undefined,
): Command[] {
  return [
    control('GS', 'enter graph mode', () => submodes.enterGraph('vector')),
    control('US', 'enter alpha mode', () => submodes.enterAlpha()),
    control('ENQ', 'ignored: there is no ENQ/ACK handshake', ignore),
    escape('\x17', 'make a hard copy', () => copier?.copy()),
    escape('\x05', 'read status and position; after ESC SUB, the graphics cursor', () =>
      reads.answerEnquiry(),
    ),
    escape('\x1a', 'read the graphics cursor when a key is struck', () => reads.awaitKey()),
  ];
}

export function pageCommands(
  submodes: Submodes,
  drawing: Drawing,
  modes: Modes,
  interpreter: Interpreter,
): Command[] {
  return [
    escape('\f', 'end graph mode, clear the screen and home', () => {
      drawing.erase(0);
      submodes.beginPage();
      if (submodes.pageIsGraphic) return;
      interpreter.run(modes.personality === ANSI ? '\x1b[H\x1b[J' : '\x1bH\x1bJ', 'host');
    }),
  ];
}

export function extendedCommands(submodes: Submodes, pen: GraphicsPen): Command[] {
  const lineTypes = [...'`abcdhijklpqrst'].map((letter) => {
    const style = lineStyleOf(letter.charCodeAt(0));
    return escape(letter, `select ${style} lines`, () => pen.selectLineType(LINE_TYPES[style]));
  });
  return [
    control('FS', 'enter point plot', () => submodes.enterGraph('point')),
    control('RS', 'enter incremental plot', () => submodes.enterGraph('incremental')),
    escape('\x1c', 'enter special point plot, without intensities', () =>
      submodes.enterGraph('special-point'),
    ),
    ...lineTypes,
    ...[...'89:;'].map((size) => escape(size, 'ignored: text has one size', ignore)),
  ];
}

export function graphCommands(
  graph: Graph,
  submodes: Submodes,
  scaledText: ScaledText,
  selection: Selection,
): Command[] {
  return [
    text('take addresses', (bytes, start, end) => {
      for (let i = start; i < end; i++) graph.take(bytes[i]! & 0x7f);
    }),
    control('DEL', 'low Y of 31', () => graph.take(Ascii.DEL)),
    control('CR', 'end graph mode', () => {
      submodes.enterAlpha();
      if (selection.scaled) scaledText.carriageReturn();
    }),
    ...(['BS', 'HT', 'LF', 'VT', 'FF', 'SO', 'SI'] as const).map((code) =>
      control(code, 'ignored in graph mode', ignore),
    ),
  ];
}

/** Graph clear must get through the lock that it ends. The graphics keys then erase as usual. */
export function pageFullKeys(scaledText: ScaledText): Command[] {
  const unlock = (): symbol => {
    scaledText.release();
    return PASS;
  };
  return ['GraphClear', 'Ctrl+ClearDisplay'].map((name) =>
    key(name, 'unlock the keyboard after a full page', unlock, { whileLocked: true }),
  );
}

export function scaledTextCommands(scaledText: ScaledText): Command[] {
  return [
    text('draw text at the beam', (bytes, start, end) => scaledText.print(bytes, start, end)),
    control('BS', 'move 14 units left', () => scaledText.backspace()),
    control('HT', 'move 14 units right', () => scaledText.tab()),
    control('LF', 'move 22 units down', () => scaledText.lineFeed()),
    control('VT', 'move 22 units up', () => scaledText.verticalTab()),
    control('CR', 'return to the margin', () => scaledText.carriageReturn()),
  ];
}
