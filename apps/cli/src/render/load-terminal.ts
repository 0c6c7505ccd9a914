import { loadModel, type TerminalMaker } from '@vecterm/models/load-model';
import type { TerminalOptions } from '../common/terminal-options.js';

/** Loads no more code than is needed for the terminal that `--model` or `--config` describes. */
export async function loadTerminal(options: TerminalOptions): Promise<TerminalMaker> {
  const alone = options.config === undefined && (await loadModel(options.model));
  return alone || (await import('./configured-terminal.js')).configuredTerminal(options);
}
