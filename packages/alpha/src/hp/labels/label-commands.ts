import { countedReader, hpCommand, key, toByteString, USER_LABELS, type Command } from '@vecterm/core';
import { cellsWithSequences } from '../text/cells.js';
import { MODE_LABELS, type LabelBoard } from './label-board.js';
import { KEY_COUNT } from './label-catalog.js';

/** Several times what the manuals allow, so that a garbled count swallows little of what follows. */
export const MAX_COUNT = 1024;

const MESSAGE_LENGTH = 160;

export interface SystemKeyOptions {
  /** From the user keys, System goes back to the last system labels before it goes to the top. */
  readonly systemResumes: boolean;
  readonly shiftedSystem: 'user-keys' | 'remove-labels';
}

const unlessLocked = (board: LabelBoard, name: string, description: string, act: () => void): Command =>
  key(name, description, () => board.unlessLocked(act));

export function labelCommands(board: LabelBoard): Command[] {
  return [
    hpCommand('&j@', 'remove the labels', () => board.hide()),
    hpCommand('&jB', 'show the user keys', () => board.show(USER_LABELS)),
    ...Array.from({ length: KEY_COUNT }, (_, i) =>
      key(`F${i + 1}`, 'do what its label says', () => board.press(i + 1)),
    ),
    unlessLocked(board, 'UserKeys', 'show the user keys', () => board.show(USER_LABELS)),
    unlessLocked(board, 'Menu', 'hide or show the labels', () => board.toggle()),
  ];
}

/** For the models that have a tree of system labels. */
export function systemLabelCommands(board: LabelBoard, options: SystemKeyOptions): Command[] {
  const showMessage = (payload: Uint8Array): void =>
    board.setMessage(cellsWithSequences(toByteString(payload)).slice(0, MESSAGE_LENGTH));
  return [
    hpCommand('&jA', 'show the modes keys', () => board.show(MODE_LABELS)),
    hpCommand('&jS', 'lock the keys that change the labels', () => (board.isLocked = true)),
    hpCommand('&jR', 'unlock the keys that change the labels', () => (board.isLocked = false)),
    hpCommand('&jL', 'show a message in place of the labels', (count, input) =>
      input.capture(countedReader(Math.min(count.integer(0, 0), MAX_COUNT), showMessage)),
    ),
    hpCommand('&jC', 'remove the message', () => board.setMessage(undefined)),
    unlessLocked(board, 'System', 'show the system keys', () => board.showSystem(options.systemResumes)),
    unlessLocked(board, 'Modes', 'show the modes keys', () => board.show(MODE_LABELS)),
    ...(options.shiftedSystem === 'remove-labels'
      ? [unlessLocked(board, 'Shift+System', 'remove the labels', () => board.hide())]
      : ['Shift+System', 'Ctrl+System'].map((name) =>
          unlessLocked(board, name, 'show the user keys', () => board.show(USER_LABELS)),
        )),
  ];
}
