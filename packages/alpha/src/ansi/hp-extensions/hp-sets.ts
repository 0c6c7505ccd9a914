import { Ascii, EightBits, fromRoman8, type Setting, type Settings } from '@vecterm/core';
import { languageSetting } from '../../hp/character-sets/character-set-settings.js';
import { nationalGlyph, symbolOf, type NationalSet } from '../../hp/character-sets/glyph-tables.js';
import type { CharacterSets } from '../../hp/character-sets/character-sets.js';
import { keyCode } from '../../hp/keyboard/key-code.js';
import {
  characterSet,
  ERROR_CHARACTER,
  LINE_DRAWING_SET,
  specialGraphic,
  TEXT_SET,
  type CharacterSet,
} from '../characters/character-set.js';
import { Repertoire } from '../characters/repertoire.js';

const HP_LINE_DRAWING_SET = '3';
const FIRST_EXTENDED = 0xa0;

/** Roman 8 or a national set, as HP mode has them, and the two line drawing sets. */
export class HpSets extends Repertoire {
  readonly names = {
    [TEXT_SET]: 'the configured language',
    [LINE_DRAWING_SET]: 'the ANSI line drawing set',
    [HP_LINE_DRAWING_SET]: 'the HP line drawing set',
  };
  readonly #languages: Readonly<Record<string, NationalSet>>;
  readonly #language: Setting<string>;
  readonly #hpSets: CharacterSets;
  readonly #settings: Settings;

  constructor(languages: Readonly<Record<string, NationalSet>>, hpSets: CharacterSets, settings: Settings) {
    super();
    this.#languages = languages;
    this.#language = languageSetting(Object.keys(languages));
    this.#hpSets = hpSets;
    this.#settings = settings;
    settings.watch(this.#language, () => this.forgetSets());
    settings.watch(EightBits, () => this.forgetSets());
  }

  initialSets(): readonly [string, string] {
    return [TEXT_SET, LINE_DRAWING_SET];
  }

  encode(character: string): string {
    const code = keyCode(character, this.#hpSets, this.#settings);
    return code === undefined ? '' : String.fromCharCode(code);
  }

  protected makeSet(designator: string): CharacterSet {
    const national = this.#settings.get(EightBits)
      ? undefined
      : this.#languages[this.#settings.get(this.#language)];
    return characterSet((byte) => {
      if (byte === Ascii.DEL) return ERROR_CHARACTER;
      if (byte >= FIRST_EXTENDED) return fromRoman8(byte);
      if (byte < Ascii.SP || byte > Ascii.DEL) return 0;
      if (designator === HP_LINE_DRAWING_SET) return symbolOf('line-drawing', byte)!;
      const special = designator === LINE_DRAWING_SET ? specialGraphic(byte) : undefined;
      return special ?? nationalGlyph(national, byte) ?? byte;
    });
  }
}
