import type { LabelTree } from '@vecterm/alpha';
import { LABEL_TREE as TREE_2624A, MENU_KEYS } from '../hp2624a/labels.js';

const TEMP_SAVE = 'TEMP\nSAVE';

/** The 2624A's, but for the way to f9 to f16 and for the menus (reference manual, "Configuration Menu Function Keys"). */
export const LABEL_TREE: LabelTree = {
  ...TREE_2624A,
  'user key menu': TREE_2624A['user key menu']!.with(0, 'other\nkeys'),
  'config menu': [...MENU_KEYS, 'ACTIVE\nVALUES', TEMP_SAVE, 'config\nkeys'],
  'menu list': ['show\nmenu', '', '', '', '', '', '', 'config\nkeys'],
  'terminal menu': [...MENU_KEYS, { label: 'DSPYFNC', as: 'DISPLAY FUNCTNS' }, TEMP_SAVE, 'config\nkeys'],
};
