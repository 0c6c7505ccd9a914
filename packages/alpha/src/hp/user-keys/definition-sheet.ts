import { LABEL_WIDTH } from '../labels/label-layer.js';
import { choiceControl, type Binding } from '../menus/controls.js';
import type { Caption, Control, FormField, Sheet } from '../menus/sheet.js';
import { padded, textOfCells, type Cell } from '../text/cells.js';
import {
  DEFINITION_LENGTH,
  labelHalf,
  RETURN_KEY,
  type KeyDefinition,
  type KeyType,
} from './key-definition.js';
import type { UserKeys } from './user-keys.js';

/** A row for its type and label, and one for its definition. */
export const ROWS_PER_KEY = 2;

export interface SheetOptions {
  /** The type is typed as its letter, besides being chosen. */
  readonly typesAreTyped: boolean;
}

const TYPES: readonly KeyType[] = ['L', 'T', 'N'];
const [TYPE_COLUMN, CAPTION_COLUMN, LABEL_COLUMN, AUTO_EXECUTE_COLUMN] = [4, 8, 14, 21];

function partOf<K extends keyof KeyDefinition>(
  keys: UserKeys,
  number: number,
  part: K,
): Binding<KeyDefinition[K]> {
  return {
    get: () => keys.get(number)[part],
    set: (value) => keys.define(number, { ...keys.get(number), [part]: value }),
  };
}

function typeControl(type: Binding<KeyType>, isTyped: boolean): Control {
  const enter = (cells: readonly Cell[]): void =>
    type.set(TYPES.find((letter) => letter === textOfCells(cells).toUpperCase()) ?? type.get());
  return { ...choiceControl(TYPES, String, type), ...(isTyped && { enter }) };
}

function labelControl(keys: UserKeys, number: number, half: number): Control {
  const cellsOf = (which: number): readonly Cell[] => labelHalf(keys.get(number), which);
  return {
    width: LABEL_WIDTH,
    cells: () => cellsOf(half),
    enter(cells) {
      const [upper, lower] = half === 0 ? [cells, cellsOf(1)] : [cellsOf(0), cells];
      partOf(keys, number, 'label').set(lower.length > 0 ? [...padded(upper, LABEL_WIDTH), ...lower] : upper);
    },
  };
}

/** The fields are the active definitions themselves, since these take effect however the menu is left. */
export function definitionSheet(
  keys: UserKeys,
  numbers: readonly number[],
  { typesAreTyped }: SheetOptions,
): Sheet {
  const captions: Caption[] = [];
  const fields: FormField[] = [];
  numbers.forEach((number, i) => {
    const row = i * ROWS_PER_KEY;
    const caption = (text: string): unknown => captions.push({ row, column: CAPTION_COLUMN, text });
    const field = (column: number, control: Control): unknown => fields.push({ row, column, control });
    captions.push({ row, column: 0, text: `f${number}` });
    field(TYPE_COLUMN, typeControl(partOf(keys, number, 'type'), typesAreTyped));
    if (number === RETURN_KEY) {
      caption('RETURN');
    } else if (keys.saved.includes(number)) {
      caption('Auto Execute');
      field(
        AUTO_EXECUTE_COLUMN,
        choiceControl([false, true], (is) => (is ? 'Yes' : 'No'), partOf(keys, number, 'autoExecute')),
      );
    } else {
      caption('LABEL');
      for (let half = 0; half < keys.labelHalves; half++)
        field(LABEL_COLUMN + half * (LABEL_WIDTH + 1), labelControl(keys, number, half));
    }
    const text = partOf(keys, number, 'text');
    fields.push({
      row: row + 1,
      column: 0,
      control: { width: DEFINITION_LENGTH, cells: text.get, enter: text.set },
    });
  });
  return { captions, fields };
}
