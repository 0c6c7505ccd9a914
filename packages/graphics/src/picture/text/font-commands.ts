import { Ascii, GraphicsReset, hpGroup, type Box, type Bus, type Command } from '@vecterm/core';
import type { CheckedCommands } from '../checks/checked-commands.js';
import { four, integer, orNone } from '../checks/parameters.js';
import { FIRST_USER_FONT, LAST_FONT, type Fonts } from '../file/fonts.js';
import type { PictureFile } from '../file/picture-file.js';
import type { Display } from '../paint/display.js';
import { CharacterDefinition, CharacterStep } from './character-definition.js';

const REACH = 63;
const DEFAULT_CELL: Box = { left: -REACH, bottom: -REACH, right: REACH, top: REACH };

const CODE = integer(Ascii.SP, Ascii.DEL - 1);
const FONT = integer(1, LAST_FONT);
const USER_FONT = integer(FIRST_USER_FONT, LAST_FONT);
const UNIT = integer(-REACH, REACH);

/** Without a number, all user fonts go. */
function deleteFont(
  font: number | undefined,
  checked: CheckedCommands,
  file: PictureFile,
  fonts: Fonts,
  display: Display,
): void {
  if (font === undefined) fonts.deleteAll();
  else if (font < FIRST_USER_FONT || font > LAST_FONT) return checked.fail('out-of-range');
  else if (fonts.table[font]) fonts.delete(font);
  else return checked.fail('undefined-font');
  if (!fonts.table[file.attributes.font]) file.select('font', 1);
  display.noteChange();
}

export function fontLibraryCommands(
  checked: CheckedCommands,
  file: PictureFile,
  fonts: Fonts,
  display: Display,
): Command[] {
  const orStandard = (font: number): number => {
    if (!fonts.table[font]) checked.fail('undefined-font');
    return fonts.table[font] ? font : 1;
  };
  return [
    checked.command('*nF', 'select the text font', [FONT], (font) => file.select('font', orStandard(font))),
    checked.command('*nU', 'choose the user symbol', [CODE, FONT], (code, font) => {
      const userSymbol = { code, font: orStandard(font) };
      if (!fonts.table[userSymbol.font]!.characterAt(code)) checked.fail('undefined-character');
      file.select('userSymbol', userSymbol);
    }),
    checked.command('*nE', 'delete a user font, or all of them', [orNone(USER_FONT)], (font) =>
      deleteFont(font, checked, file, fonts, display),
    ),
  ];
}

/** A character is defined within one sequence. Its cell lasts until another is given. */
export function characterCommands(
  checked: CheckedCommands,
  file: PictureFile,
  fonts: Fonts,
  display: Display,
  bus: Bus,
): Command[] {
  let cell = DEFAULT_CELL;
  let definition: CharacterDefinition | undefined;
  bus.listen(GraphicsReset, (depth) => depth === 'hard' && (cell = DEFAULT_CELL));

  const extend = (change: (open: CharacterDefinition) => void): void => {
    if (!definition) return checked.fail('undefined-operand');
    change(definition);
    if (!definition?.isTooLong) return;
    definition = undefined;
    checked.fail('parameter-count');
  };
  const finish = (open: CharacterDefinition): void => {
    definition = undefined;
    if (file.protected && fonts.charactersOf(open.font).has(open.code)) checked.fail('illegal-operand');
    else fonts.define(open.font, open.code, open.finish(cell));
  };
  return [
    hpGroup('*n', 'text and fonts', { begin: () => (definition = undefined) }),
    checked.command(
      '*nA',
      'begin a character of a user font',
      [CODE, USER_FONT],
      (code, font) => (definition = new CharacterDefinition(code, font)),
    ),
    checked.command('*nB', 'set the character cell', four(UNIT), (left, bottom, right, top) => {
      if (left < right && bottom < top) cell = { left, bottom, right, top };
      else checked.fail('illegal-parameter');
    }),
    checked.command(
      '*nC',
      'finish the character, move, or begin or end a fill',
      [integer(0, CharacterStep.endFill)],
      (step) =>
        extend((open) => {
          if (step === CharacterStep.finish) finish(open);
          else if (step === CharacterStep.move) open.move();
          else open.beginPart(step === CharacterStep.beginFill);
        }),
    ),
    // The manual's text deletes a font with D, and its list of sequences with E.
    checked.command(
      '*nD',
      'give a point of the character, or delete a font',
      [UNIT, orNone(UNIT)],
      (x, y) => {
        if (y !== undefined) extend((open) => open.addPoint(x, y));
        else if (definition) checked.fail('parameter-count');
        else deleteFont(x, checked, file, fonts, display);
      },
    ),
  ];
}
