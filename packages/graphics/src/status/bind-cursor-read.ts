import {
  Bus,
  CONTROL_KEYS,
  CursorReads,
  GraphicsCursor,
  HardReset,
  HP_SHARED,
  Interpreter,
  key,
  KeyCodes,
  KEYPAD_KEYS,
  Locators,
  Modes,
  optional,
  ReadTrigger,
  SoftReset,
  typing,
  type Binder,
  type Command,
} from '@vecterm/core';
import { AWAITING_KEY, CursorRead } from './cursor-read.js';
import { StatusReplies } from './status-replies.js';
import { cursorRequests, type CursorReadOptions } from './status-requests.js';

const ANSWER = 'answer the read of the graphics cursor';

function answerKeys(read: CursorRead, codes: KeyCodes | undefined, controlsAnswer: boolean): Command[] {
  const type = (character: string): void => {
    const code = codes ? codes.codeOf(character) : character.codePointAt(0);
    if (code !== undefined) read.type(code);
  };
  const keys = (characters: Readonly<Record<string, string>>, name: string): Command[] =>
    Object.entries(characters).map(([syntax, character]) => key(syntax, name, () => type(character)));
  return [
    typing(ANSWER, type),
    ...keys(KEYPAD_KEYS, ANSWER),
    ...keys(CONTROL_KEYS, controlsAnswer ? ANSWER : 'nothing, during the read'),
  ];
}

/** The reads of the graphics cursor, for a plugin that answers `ESC * s`. */
export function bindCursorRead(bind: Binder, { locators, controlsAnswer }: CursorReadOptions): void {
  bind.modes({ kind: 'overlay', name: AWAITING_KEY, priority: 25 });
  bind.provide(
    CursorRead,
    [GraphicsCursor, StatusReplies, Modes, Interpreter, Locators],
    (...parts) => new CursorRead(controlsAnswer, ...parts),
  );
  bind.provide(CursorReads, [CursorRead], (read) => read);
  bind.commands(HP_SHARED, [StatusReplies, CursorRead], (...parts) => cursorRequests(...parts, locators));
  bind.commands(AWAITING_KEY, [CursorRead, optional(KeyCodes)], (...parts) =>
    answerKeys(...parts, controlsAnswer),
  );
  bind.start([Bus, CursorRead], (bus, read) => {
    bus.listen(ReadTrigger, () => (read.triggered = true));
    for (const reset of [SoftReset, HardReset]) bus.listen(reset, () => read.cancel());
  });
}
