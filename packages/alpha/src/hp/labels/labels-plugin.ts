import {
  Bus,
  CoveringLayers,
  definePlugin,
  HardReset,
  HP_SHARED,
  key,
  LabelEntries,
  Labels,
  LabelSets,
  Modes,
  optional,
  PASS,
  SoftReset,
  TextLayers,
  TOP_LABELS,
} from '@vecterm/core';
import { ColorPairs } from '../color/color-pairs.js';
import { NoticeBoard } from '../notices/notice-board.js';
import { Typesetter } from '../text/typesetter.js';
import { LABEL_MESSAGE, LabelBoard, MODE_LABELS, type BoardOptions } from './label-board.js';
import { LabelCatalog } from './label-catalog.js';
import { labelCommands, systemLabelCommands, type SystemKeyOptions } from './label-commands.js';
import { CenterPieces, LabelLayer, type LabelRows } from './label-layer.js';
import { ActionGroups, type LabelTree } from './label-tree.js';

export interface LabelsOptions extends BoardOptions, LabelRows, SystemKeyOptions {
  /** Without a set named `system` there are no System and Modes keys, and `ESC & j` has only `B` and `@`. */
  readonly tree: LabelTree;
  /** RETURN removes the host's message. */
  readonly returnClearsMessage: boolean;
}

export const labels = definePlugin<LabelsOptions>({
  name: 'labels',
  description: 'The labels of f1 to f8, the keys that choose among them, and ESC & j',
  defaults: {
    tree: {},
    top: 24,
    rows: 2,
    initial: { set: MODE_LABELS, visible: true },
    whenRemoved: 'user-keys',
    refusal: 'Functions Locked',
    systemResumes: true,
    shiftedSystem: 'user-keys',
    returnClearsMessage: true,
  },
  bind(bind, options) {
    bind.modes({ kind: 'overlay', name: LABEL_MESSAGE, priority: 19 });
    bind.provide(
      LabelBoard,
      [LabelSets, LabelEntries, ActionGroups, Modes, Bus],
      (sets, entries, groups, modes, bus) => {
        const catalog = new LabelCatalog(options.tree, { sets, entries, groups }, modes);
        const board = new LabelBoard(options, catalog, modes, bus);
        bus.listen(HardReset, () => board.reset());
        bus.listen(SoftReset, () => (board.isLocked = false));
        return board;
      },
    );
    bind.provide(Labels, [LabelBoard], (board) => board);
    bind.provide(
      LabelLayer,
      [LabelBoard, Typesetter, CenterPieces, optional(ColorPairs), optional(NoticeBoard)],
      (board, typesetter, center, pairs, notices) =>
        new LabelLayer(options, { board, typesetter, center, pairs, notices }),
    );
    for (const layers of [TextLayers, CoveringLayers])
      bind.contribute(layers, [LabelLayer], (layer) => [layer]);
    bind.commands(HP_SHARED, [LabelBoard], labelCommands);
    if (TOP_LABELS in options.tree)
      bind.commands(HP_SHARED, [LabelBoard], (board) => systemLabelCommands(board, options));
    if (!options.returnClearsMessage) return;
    bind.commands(LABEL_MESSAGE, [LabelBoard], (board) => [
      key('Return', 'remove the message, and act as usual', () => {
        board.setMessage(undefined);
        return PASS;
      }),
    ]);
  },
});
