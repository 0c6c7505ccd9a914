import { StrokeFont, type Page } from '@vecterm/core';
import { createTerminal } from '@vecterm/models';
import { PenPlotter } from '@vecterm/peripherals';
import { pageToPng } from '@vecterm/render';
import { warn } from '../common/errors.js';
import type { Album } from './album.js';
import type { Capture } from '../capture/capture.js';

/** Draws a file of HP-GL on the pen plotter, in the font of the terminals. */
export async function renderHpgl({ chunks }: Capture, album: Album, scale: number): Promise<void> {
  const terminal = createTerminal('tek4014');
  const refused = new Set<string>();
  const plotter = new PenPlotter({
    font: terminal.find(StrokeFont)!,
    paper: 'fit',
    onError: (_, instruction) => refused.add(instruction),
    onPage(page: Page) {
      const scaled = { ...page, unitsPerInch: page.unitsPerInch / scale };
      album.add({ toPage: () => scaled, toPng: () => pageToPng(scaled) });
    },
  });
  for await (const { bytes } of chunks) {
    plotter.write(bytes);
    if (album.isClosed) break;
  }
  plotter.end();
  terminal.dispose();
  if (refused.size > 0) warn(`the plotter refused these instructions: ${[...refused].join(' ')}`);
  if (plotter.overflowed) warn('a page has more lines than the plotter keeps, and is cut short');
  if (album.count === 0) throw new Error('the HP-GL draws nothing');
}
