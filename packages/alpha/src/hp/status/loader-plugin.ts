import { Bus, definePlugin, HP, hpGroup, hpSequence, Reply, type Fields, type Notice } from '@vecterm/core';
import { NoticeBoard } from '../notices/notice-board.js';

const LOADING: Notice = { kind: 'information', text: 'LOADER' };
const [DEFAULT_BANK, LAST_BANK] = [2, 3];
/** Each bank is fully fitted. */
const BANK_BYTES = 48 * 1024;

function reportBank(fields: Fields, bus: Bus): void {
  const bank = fields.integer('P', DEFAULT_BANK);
  if (fields.find('^') && bank >= 0 && bank <= LAST_BANK)
    bus.emit(Reply, { kind: 'identity', data: String(BANK_BYTES) });
}

/** What is loaded is code for the terminal's own processor, so it is read and dropped. */
export const loader = definePlugin({
  name: 'loader',
  description: 'The loader for diagnostic programs, and the sizes of the memory banks that it loads',
  bind(bind) {
    bind.commands(HP, [NoticeBoard, Bus], (board, bus) => [
      ...['&b', '&c'].map((group) =>
        hpSequence(group, 'send the size of a memory bank, or skip a program', (fields) =>
          reportBank(fields, bus),
        ),
      ),
      hpGroup('&b', 'show LOADER meanwhile', {
        begin: () => board.show(LOADING),
        end: () => board.notice === LOADING && board.clear(),
      }),
    ]);
  },
});
