import { expect, it } from '@jest/globals';
import { VirtualClock, type Terminal } from '@vecterm/core';
import { createTerminal, MODELS } from './index.js';
import { loadModel } from './load-model.js';

const outline = ({ model, terminfo, plugins }: Terminal) => ({
  model,
  terminfo,
  plugins: plugins.map(({ name }) => name),
});

it.each(MODELS.map(({ name }) => name))('the %s, loaded alone, is the one of the catalog', async (model) => {
  const clock = new VirtualClock();
  const make = await loadModel(model);
  expect(outline(make!(clock))).toEqual(outline(createTerminal({ model, clock })));
});

it('leaves any other spelling to createTerminal', async () => {
  expect(await loadModel('HP 2397A')).toBeUndefined();
});
