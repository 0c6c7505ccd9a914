import { Ascii, choiceSetting, flagSetting, type Cell, type Settings } from '@vecterm/core';
import { CapsLock } from '../ansi-settings.js';
import {
  characterSet,
  ERROR_CHARACTER,
  LINE_DRAWING_SET,
  specialGraphic,
  TEXT_SET,
  type CharacterSet,
} from '../characters/character-set.js';
import { Repertoire } from '../characters/repertoire.js';

export const Language = choiceSetting({
  name: 'keyboard.language',
  description: 'The national keyboard and character set',
  choices: ['us-uk', 'german', 'swedish', 'french'],
  default: 'us-uk',
});

export const StartsInUs = flagSetting({
  name: 'ansi.usAtPowerOn',
  description: 'G0 and G1 start as the US set; otherwise as the UK set',
  default: true,
});

type LanguageName = typeof Language.default;

const UK_SET = 'A';

/** Pairs each character of one string with the one that stands in its place in the other. */
function pairs(from: string, to: string): ReadonlyMap<string, string> {
  return new Map([...from].map((character, i) => [character, to[i]!]));
}

/** The ASCII characters that each language replaces with its own. */
const REPLACEMENTS: Record<LanguageName, ReadonlyMap<string, string>> = {
  'us-uk': new Map(),
  german: pairs('@[\\]{|}~', '§ÄÖÜäöüß'),
  swedish: pairs('@[\\]^`{|}~', 'ÉÄÖÅÜéäöåü'),
  french: pairs('#@[\\]{|}~', '£à°ç§éùè¨'),
};

/** On the French keyboard Caps Lock holds Shift down, which among other things gives the digits. */
const FRENCH_SHIFT = pairs('&é"\'(§è!çà)ù$,;:=<', '1234567890°%£?./+>');

/** The terminal has seven-bit codes, and takes the eighth bit for parity. */
function nationalSet(language: LanguageName, designator: string): CharacterSet {
  return characterSet((byte) => {
    if (byte === Ascii.DEL) return ERROR_CHARACTER;
    const code = byte & 0x7f;
    if (code < Ascii.SP || code === Ascii.DEL) return 0;
    const ascii = String.fromCharCode(code);
    const special = designator === LINE_DRAWING_SET ? specialGraphic(code) : undefined;
    const shown = designator === UK_SET && ascii === '#' ? '£' : REPLACEMENTS[language].get(ascii);
    return special ?? shown?.charCodeAt(0) ?? code;
  });
}

/** The US, UK and line drawing sets, in each of the national variants of ISO 646 that the keyboard came in. */
export class NationalSets extends Repertoire {
  readonly names = {
    [UK_SET]: 'the UK set',
    [TEXT_SET]: 'the US set',
    [LINE_DRAWING_SET]: 'the line drawing set',
  };
  readonly #settings: Settings;
  readonly #language: Cell<LanguageName>;

  constructor(settings: Settings) {
    super();
    this.#settings = settings;
    this.#language = settings.cell(Language);
    settings.watch(Language, () => this.forgetSets());
  }

  initialSets(): readonly [string, string] {
    const designator = this.#settings.get(StartsInUs) ? TEXT_SET : UK_SET;
    return [designator, designator];
  }

  encode(typed: string): string {
    const character = this.#settings.get(CapsLock) ? this.#shifted(typed) : typed;
    if (character <= '\x7f') return character;
    const replaced = [...REPLACEMENTS[this.#language.value]].find(([, national]) => national === character);
    return replaced?.[0] ?? (character === '£' ? '#' : '');
  }

  protected makeSet(designator: string): CharacterSet {
    return nationalSet(this.#language.value, designator);
  }

  #shifted(character: string): string {
    const shifted = this.#language.value === 'french' ? FRENCH_SHIFT.get(character) : undefined;
    return shifted ?? (/[a-zäöåüé]/.test(character) ? character.toUpperCase() : character);
  }
}
