import { createTerminal } from '@vecterm/models';
import type { TerminalMaker } from '@vecterm/models/load-model';
import { configFrom, type TerminalOptions } from '../common/terminal-options.js';

/** For a config file, or a model by any of its names. This loads all the models. */
export async function configuredTerminal(options: TerminalOptions): Promise<TerminalMaker> {
  const config = await configFrom(options);
  return (clock) => createTerminal({ ...config, clock });
}
