import type { Rgb } from '@vecterm/core';
import { componentsOf } from '../../color/color-models.js';
import type { Palettes } from '../../color/palettes.js';
import type { Character, Fonts } from '../file/fonts.js';
import type { PictureFile } from '../file/picture-file.js';
import { DEFAULT_OBJECT, type ObjectAttributes, type PictureObject } from '../file/picture-object.js';
import type { View, Views } from '../file/views.js';
import { edgesOf } from '../geometry.js';
import { CharacterStep } from '../text/character-definition.js';
import { ListLister } from './list-listing.js';
import { changed, sequence, word, type Sequence } from './sequences.js';

/** The bits of the save mask. The system fonts have one too, but no sequence could define them. */
const Save = {
  allPalettes: 1,
  activePalette: 2,
  userFonts: 8,
  currentFont: 16,
  allViews: 32,
  activeView: 64,
  lists: 128,
  objects: 256,
  activeObject: 512,
  systemObject: 1024,
} as const;

const FIRST_SYSTEM_VIEW = 128;

/** The chosen elements in the form of the reference manual's "How To Interpret The Picture File". */
export function pictureListing(
  file: PictureFile,
  views: Views,
  palettes: Palettes,
  fonts: Fonts,
): Sequence[] {
  const saves = (bits: number): boolean => (file.saveMask & bits) !== 0;
  /** All of a kind or only the active one, which comes last so that it is active again. */
  const chosen = (all: number, one: number, numbers: readonly number[], active: number): number[] => [
    ...(saves(all) ? numbers.filter((number) => number !== active) : []),
    ...(saves(all | one) && numbers.includes(active) ? [active] : []),
  ];
  const active = saves(Save.activeObject) ? file.active : undefined;
  const savedViews = [...views.all.keys()].filter((number) => number < FIRST_SYSTEM_VIEW);
  const objects = [...file.objects.values()].filter((object) => saves(Save.objects) || object === active);
  const lists = [...file.lists].filter(([name]) => saves(Save.lists) || name === active?.listName);
  const savesSystem = saves(Save.systemObject) || active?.name === '';
  const lister = new ListLister();
  return [
    ...chosen(Save.allPalettes, Save.activePalette, palettes.numbers, palettes.loaded).flatMap((number) =>
      paletteListing(palettes, number),
    ),
    ...sequence('e', [
      '0a',
      ...chosen(Save.allViews, Save.activeView, savedViews, views.activeNumber).flatMap((number) =>
        viewWords(number, views.all.get(number)!),
      ),
    ]),
    ...chosen(Save.userFonts, Save.currentFont, fonts.userFonts, file.attributes.font).flatMap((font) =>
      [...fonts.charactersOf(font)].flatMap(([code, character]) => characterListing(code, font, character)),
    ),
    ...sequence('w', ['0t', ...(saves(Save.objects) && file.fence !== 0 ? [word('v', file.fence)] : [])]),
    ...lists.flatMap(([name, list]) => [...lister.list(list, true), ...sequence('h', [word('c', name)])]),
    ...objectListing(objects, savesSystem ? file.system : undefined),
    ...(savesSystem ? [...lister.list(file.open, file.openIsHidden), ...lister.finish(file.attributes)] : []),
    ...sequence('e', ['1r', '1a']),
  ];
}

/** Defines the pens of the selected palette. The terminal keeps a gun from pen to pen, but a printer may not. */
export function colorWords(colors: readonly Rgb[], guns: 'every-gun' | 'changed-guns'): string[] {
  const gunWords = (color: Rgb): string[] =>
    componentsOf(color).map((value, gun) => word('abc'[gun]!, value));
  return colors.map((color, pen) => {
    const before = guns === 'every-gun' ? [] : gunWords(colors[pen - 1] ?? 0);
    return changed(gunWords(color), before).join('') + word('i', pen);
  });
}

/** The loaded palette has the colours of the screen, which may have been changed since it was loaded. */
function paletteListing(palettes: Palettes, number: number): Sequence[] {
  const isLoaded = number === palettes.loaded;
  const { mixes } = isLoaded ? palettes.system : palettes.find(number)!;
  return sequence('v', [
    '0m',
    word('p', number),
    ...colorWords(mixes, 'changed-guns'),
    ...(isLoaded ? ['l'] : []),
  ]);
}

function viewWords(number: number, { backgroundPen, highlightPen, viewport, window }: View): string[] {
  const pens = [word('b', backgroundPen), ...(highlightPen === undefined ? [] : [word('h', highlightPen)])];
  const limits = [word('v', ...edgesOf(viewport)), word('w', ...edgesOf(window))];
  return [word('i', number), 'q', ...pens, ...limits];
}

function characterListing(code: number, font: number, { cell, parts }: Character): Sequence[] {
  const pathWords = (path: readonly number[]): string[] =>
    path.flatMap((x, i) => (i % 2 === 0 ? [word('d', x, path[i + 1]!)] : []));
  const strokes = parts.flatMap(({ filled, paths }, part) => [
    ...(filled || part > 0 ? [word('c', filled ? CharacterStep.beginFill : CharacterStep.endFill)] : []),
    ...paths.flatMap((path, i) => [...(i > 0 ? [word('c', CharacterStep.move)] : []), ...pathWords(path)]),
  ]);
  return sequence('n', [
    word('a', code, font),
    word('b', ...edgesOf(cell)),
    ...strokes,
    word('c', CharacterStep.finish),
  ]);
}

function attributeWords(attributes: ObjectAttributes): string[] {
  const { shift, direction, scale, center } = attributes;
  return [
    word('t', shift.x, shift.y),
    word('r', direction.x, direction.y),
    word('s', scale.x, scale.y),
    word('x', center.x, center.y),
    word('h', Number(attributes.highlighted)),
    word('p', attributes.pickPriority),
    word('v', attributes.visibility),
    word('w', attributes.writeMask),
  ];
}

/** An object is given the default attributes, and then those that differ. The system object is left active. */
function objectListing(objects: readonly PictureObject[], system: ObjectAttributes | undefined): Sequence[] {
  const ownWords = (attributes: ObjectAttributes): string[] => [
    'b',
    ...changed(attributeWords(attributes), attributeWords(DEFAULT_OBJECT)),
  ];
  const named = objects.map(({ name, listName, attributes }) => [
    word('a', name) + word('c', listName),
    ...ownWords(attributes),
  ]);
  if (named.length === 0 && !system) return [];
  const last = [...(named.pop() ?? []), 'a', ...(system ? ownWords(system) : [])];
  return [...named, last].flatMap((words) => sequence('g', words));
}
