import {
  anyKey,
  Bus,
  definePlugin,
  EightBits,
  HP,
  key,
  KeyInput,
  Modes,
  PASS,
  RowDecorators,
  Settings,
  typing,
  type Command,
} from '@vecterm/core';
import { DisplayMemory } from '../memory/display-memory.js';
import { CharacterKeys } from './character-keys.js';
import { Typist } from './typist.js';

/** The `Extend char` key has been pressed, for the next character. */
export const EXTENDING = 'extend-char';
const ACCENT_PENDING = 'accent-pending';
const CODE_DIGITS = 3;

/** What keys give with `Extend char` (reference manual, "Roman 8 Character Set Codes"). */
const EXTENDED = new Map(
  "aå AÅ b■ cç CÇ dð DÐ eæ EÆ fƒ g¤ h¥ j$ k¢ l£ mº nª oø OØ pþ PÞ sß v§ xš XŠ w~ 1¡ 2@ 3# 4¼ 5½ 6« ^» 7\\ 8[ *{ 9] (} 0¿ -— _‾ =± [° ]| ;₤ '` \"' ,< .> /_"
    .split(' ')
    .map(([own, extended]) => [own!, extended!]),
);

/** For each mute key, its accent alone and as a combining mark. */
const ACCENTS = new Map([
  ['r', '´\u0301'],
  ['t', 'ˋ\u0300'],
  ['y', 'ˆ\u0302'],
  ['u', '¨\u0308'],
  ['i', '˜\u0303'],
]);

/** What the numeric pad gives with Shift in 8-bit mode, so that every language has these symbols. */
const SHIFTED_PAD = [...[...'^{|}[\\]#`@'].entries(), ['Period', '~'] as const];

/** A blank gives the accent itself. A character that cannot take the accent replaces it. */
function accented(character: string, [alone, combining]: string, keys: CharacterKeys): string {
  if (character === ' ') return alone!;
  const combined = (character + combining!).normalize('NFC');
  return /[aeiouny]/i.test(character) && combined.length === 1 && keys.codeOf(combined) !== undefined
    ? combined
    : character;
}

/** Holds the accent between its key and the next. */
class MuteAccent {
  accent = '';
}

/** An overlay for one character. Any named key ends it and then acts as usual. */
function forNextCharacter(
  mode: string,
  name: string,
  modes: Modes,
  take: (character: string) => void,
): Command[] {
  return [
    typing(name, (character) => {
      modes.leave(mode);
      take(character);
    }),
    anyKey('cancel', () => {
      modes.leave(mode);
      return PASS;
    }),
  ];
}

/** Three digits on the numeric pad, with Ctrl, type the character of that decimal code. */
function decimalCodeKeys(typist: Typist, settings: Settings, bus: Bus): Command[] {
  let digits = '';
  bus.listen(KeyInput, ({ key: name }) => name?.startsWith('Ctrl+Keypad') || (digits = ''));
  const add = (digit: string): void => {
    digits += digit;
    if (digits.length < CODE_DIGITS) return;
    const code = Number(digits);
    digits = '';
    if (code < (settings.get(EightBits) ? 0x100 : 0x80)) typist.type(String.fromCharCode(code));
  };
  return [...'0123456789'].map((digit) =>
    key(`Ctrl+Keypad${digit}`, "add a digit to a character's code", () => add(digit)),
  );
}

export const extendedCharacters = definePlugin({
  name: 'extended-characters',
  description: 'The Extend char key and its mute accents, which reach all of Roman 8 from any keyboard',
  bind(bind) {
    bind.modes(
      { kind: 'overlay', name: EXTENDING, priority: 21 },
      { kind: 'overlay', name: ACCENT_PENDING, priority: 20 },
    );
    bind.provide(MuteAccent, [], () => new MuteAccent());
    bind.commands(HP, [Modes, Settings], (modes, settings) => [
      key(
        'ExtendChar',
        'take the next character from the Roman Extension set',
        () => settings.get(EightBits) && modes.enter(EXTENDING),
      ),
    ]);
    bind.commands(EXTENDING, [CharacterKeys, MuteAccent, Modes], (keys, mute, modes) =>
      forNextCharacter(EXTENDING, 'type an extended character', modes, (character) => {
        mute.accent = ACCENTS.get(character.toLowerCase()) ?? '';
        const extended =
          character < ' ' ? character : (EXTENDED.get(character) ?? EXTENDED.get(character.toLowerCase()));
        if (mute.accent) modes.enter(ACCENT_PENDING);
        else if (extended) keys.press(extended);
      }),
    );
    bind.commands(ACCENT_PENDING, [CharacterKeys, MuteAccent, Modes], (keys, mute, modes) =>
      forNextCharacter(ACCENT_PENDING, 'type a character under the accent', modes, (character) =>
        keys.press(accented(character, mute.accent, keys)),
      ),
    );
    bind.commands(HP, [Typist, Settings, Bus], decimalCodeKeys);
    bind.contribute(
      RowDecorators,
      [MuteAccent, Typist, DisplayMemory, Modes],
      (mute, typist, memory, modes) => [
        (index, row) => {
          const { row: cursorRow, column, left } = memory.current;
          if (index === cursorRow && modes.isActive(ACCENT_PENDING) && typist.isShowing)
            row.codes[column - left] = mute.accent.charCodeAt(0);
        },
      ],
    );
    bind.commands(HP, [CharacterKeys, Settings], (keys, settings) =>
      SHIFTED_PAD.map(([name, symbol]) =>
        key(`Shift+Keypad${name}`, `type ${symbol}`, () => settings.get(EightBits) && keys.press(symbol)),
      ),
    );
  },
});
