import { TOP_LABELS, type Interpreter, type LabelEntry, type LabelSet, type SystemKey } from '@vecterm/core';
import { runLocally } from '../../keys/local-sequence.js';
import { Redraw, type Display } from '../paint/display.js';
import type { ViewAction } from './view-keys.js';

const [VIEW_KEYS, REDRAW_MODES] = ['view keys', 'redraw modes'];

export const VIEW_KEYS_ENTRY: LabelEntry = {
  set: TOP_LABELS,
  slot: 4,
  label: 'view\nkeys',
  opens: VIEW_KEYS,
};

/** Of these the reference manual names only `redraw modes` and HALFTONE. The rest are the other view commands. */
export function viewLabels(
  actions: readonly ViewAction[],
  interpreter: Interpreter,
  display: Display,
): LabelSet[] {
  const sending = (label: string, sequence: () => string): SystemKey => ({
    label,
    press: () => runLocally(interpreter, sequence()),
  });
  const mode = (label: string, bit: number): SystemKey => ({
    ...sending(label, () => `e${display.redrawMode ^ bit}${display.autoRedraw ? 'mR' : 'M'}`),
    isOn: () => (display.redrawMode & bit) !== 0,
  });
  return [
    {
      name: VIEW_KEYS,
      keys: [
        ...actions.map(({ label, sequence }) => sending(label, sequence)),
        undefined,
        { label: 'redraw\nmodes', opens: REDRAW_MODES },
      ],
    },
    {
      name: REDRAW_MODES,
      keys: [
        mode('CLEAR\nSCREEN', Redraw.clearsRaster),
        mode('CLEAR\nVIEW', Redraw.fillsViewport),
        mode('DOUBLE\nBUFFER', Redraw.doubleBuffers),
        mode('HALFTONE', Redraw.halftones),
        {
          ...sending('AUTO\nREDRAW', () => `e${Number(!display.autoRedraw)}A`),
          isOn: () => display.autoRedraw,
        },
        sending('REDRAW', () => 'eR'),
        undefined,
        { label: 'view\nkeys', opens: VIEW_KEYS },
      ],
    },
  ];
}
