// An entry for the command alone, which is bundled from source: it is no part of the published package.
import { composeTerminal, type Clock, type Terminal } from '@vecterm/core';
import type { Model } from './models/model.js';

/** Each model apart from the others, as loading them all would be a fifth of the time of a small conversion. */
const LOADERS = new Map<string | undefined, () => Promise<Model>>([
  ['2393a', async () => (await import('./models/hp239x/index.js')).hp2393a],
  ['2397a', async () => (await import('./models/hp239x/index.js')).hp2397a],
  ['2624a', async () => (await import('./models/hp2624a/index.js')).hp2624a],
  ['2647f', async () => (await import('./models/hp2647f/index.js')).hp2647f],
  ['2700', async () => (await import('./models/hp2700/index.js')).hp2700],
  ['hirez100xl', async () => (await import('./models/hirez100xl/index.js')).hirez100xl],
  ['tek4014', async () => (await import('./models/tek4014/index.js')).tek4014],
]);

export const isModelName = (name: string | undefined): name is string => LOADERS.has(name);

export type TerminalMaker = (clock: Clock) => Terminal;

/** Loads the code of one model, by its exact name, and none of that which reads configs. */
export async function loadModel(exactName: string | undefined): Promise<TerminalMaker | undefined> {
  const model = await LOADERS.get(exactName)?.();
  if (!model) return undefined;
  const { name, terminfo } = model;
  return (clock) => composeTerminal({ model: name, terminfo, plugins: model.plugins(), clock });
}
