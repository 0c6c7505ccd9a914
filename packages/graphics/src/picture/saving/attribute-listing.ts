import { COLOR_MODES } from '../../plot/line-attributes.js';
import type { PrimitiveAttributes } from '../file/primitives.js';
import { changed, sequence, word, type Sequence } from './sequences.js';

const SOLID_ROWS = [255, 255, 255, 255, 255, 255, 255, 255];

/** Selects attributes, or those of them that differ from the ones before. */
type AttributeListing = (attributes: PrimitiveAttributes, before?: PrimitiveAttributes) => Sequence[];

function listingOf(sequencesOf: (attributes: PrimitiveAttributes) => readonly Sequence[]): AttributeListing {
  return (attributes, before) => {
    const known = before && sequencesOf(before);
    return sequencesOf(attributes).flatMap(({ group, words }, i) =>
      sequence(group, changed(words, known?.[i]!.words)),
    );
  };
}

/** Those that the header of a list is saved with. */
export const drawingAttributeListing = listingOf((attributes) => {
  const { boundaryPen, userDash, userArea, userSymbol } = attributes;
  const words = [
    word('x', attributes.primaryPen),
    word('y', attributes.secondaryPen),
    word('i', attributes.pickId),
    word('a', COLOR_MODES.indexOf(attributes.mode)),
    word('b', attributes.lineType),
    word('g', attributes.fillType),
    word('c', userDash?.bits ?? 255, userDash?.scale ?? 1),
    boundaryPen === undefined ? 'h' : word('h', boundaryPen),
    word('d', ...(userArea?.rows ?? SOLID_ROWS)),
    word('s', attributes.symbolSize),
    word('t', attributes.symbolMode),
    word('u', Number(attributes.virtualSymbols)),
  ];
  return [
    { group: 'm', words },
    { group: 'n', words: [word('u', userSymbol.code, userSymbol.font)] },
  ];
});

/** Those that are saved before a label. */
export const textAttributeListing = listingOf(
  ({ textOrigin, textSize, textDirection, slant, spacing, font, textPen }) => [
    { group: 'm', words: [word('q', textOrigin), word('m', textSize.x, textSize.y)] },
    { group: 'n', words: [word('r', textDirection.x, textDirection.y)] },
    { group: 'm', words: [word('o', slant)] },
    {
      group: 'n',
      words: [word('w', spacing), word('f', font), textPen === undefined ? 'x' : word('x', textPen)],
    },
  ],
);
