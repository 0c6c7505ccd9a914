import type { Point } from '@vecterm/core';
import type { ClosedRing } from '../../plot/polygon.js';
import { POWER_ON_ATTRIBUTES, type Figure, type PrimitiveAttributes } from '../file/primitives.js';
import { RECORD, Step, type VectorList } from '../file/vector-list.js';
import { edgesOf } from '../geometry.js';
import { drawingAttributeListing, textAttributeListing } from './attribute-listing.js';
import { label, sequence, word, type Sequence } from './sequences.js';

const pointWord = ({ x, y }: Point): string => `${x} ${y}`;
const moveListing = (to: Point): Sequence[] => sequence('p', ['a', pointWord(to), 'z']);

/** Lists one vector list after another. Coordinates are ASCII absolute, whatever they came in. */
export class ListLister {
  #drawing = POWER_ON_ATTRIBUTES;
  #text = POWER_ON_ATTRIBUTES;
  /** Each list can be read back alone, so its first label is given all the text attributes. */
  #hasLabel = false;

  /** Opens a list and fills it. */
  list(list: VectorList, hidden: boolean): Sequence[] {
    const { words, length, header } = list;
    const sequences = [
      ...sequence('h', hidden ? ['a'] : []),
      ...drawingAttributeListing(header),
      ...moveListing({ x: 0, y: 0 }),
      ...sequence('h', ['b']),
    ];
    this.#drawing = header;
    this.#hasLabel = false;
    let points: string[] = [];
    const endPoints = (): void => {
      if (points.length > 0) sequences.push(...sequence('p', [...points, 'z']));
      points = [];
    };
    for (let at = 0; at < length; at += RECORD) {
      const step = words[at];
      if (step === Step.attributes || step === Step.figure) {
        endPoints();
        sequences.push(
          ...(step === Step.figure ? this.#figure(list.figureAt(at)) : this.#draw(list.attributesAt(at))),
        );
      } else {
        const point = pointWord({ x: words[at + 1]!, y: words[at + 2]! });
        points.push(step === Step.draw ? point : `a${point}${step === Step.dot ? 'd' : ''}`);
      }
    }
    endPoints();
    return sequences;
  }

  /** Selects the attributes that are to be in force afterwards. */
  finish(attributes: PrimitiveAttributes): Sequence[] {
    return [...this.#draw(attributes), ...textAttributeListing(attributes, this.#text)];
  }

  #draw(attributes: PrimitiveAttributes): Sequence[] {
    const changes = drawingAttributeListing(attributes, this.#drawing);
    this.#drawing = attributes;
    return changes;
  }

  #figure(figure: Figure): Sequence[] {
    if (figure.kind !== 'label') return fillListing(figure, this.#drawing.boundaryPen !== undefined);
    const changes = textAttributeListing(this.#drawing, this.#hasLabel ? this.#text : undefined);
    this.#text = this.#drawing;
    this.#hasLabel = true;
    return [...changes, ...moveListing(figure.at), label(figure.text)];
  }
}

/** Where there is a boundary pen, a fill says when that is down, and leaves it down. */
function fillListing(fill: Exclude<Figure, { kind: 'label' }>, hasBoundary: boolean): Sequence[] {
  const boundaryPen = (isDown: boolean): string[] => (hasBoundary ? [isDown ? 'v' : 'u'] : []);
  if (fill.kind === 'rectangle') {
    return [
      ...sequence('p', boundaryPen(fill.outlined)),
      ...sequence('m', [word('e', ...edgesOf(fill.box))]),
      ...sequence('p', fill.outlined ? [] : boundaryPen(true)),
    ];
  }
  // A ring's last side is made by the command that closes it.
  const ringWords = (ring: ClosedRing): string[] =>
    ring.flatMap((vertex, i) => [
      ...(i === 0 ? ['a'] : []),
      ...(vertex.outlined === ring[i - 1]?.outlined ? [] : boundaryPen(vertex.outlined)),
      ...(i < ring.length - 1 ? [pointWord(vertex)] : []),
    ]);
  return sequence('p', ['s', ...fill.rings.flatMap(ringWords), 't', ...boundaryPen(true)]);
}
