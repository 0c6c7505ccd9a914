import { describeType, StoreSlot, VirtualClock, type Terminal } from '@vecterm/core';
import { createTerminal, findModel, MODELS } from '@vecterm/models';
import { configFrom, type TerminalOptions } from '../common/terminal-options.js';
import { table } from '../common/table.js';

/** Shows a control character in a default value as its escape. */
const literal = (value: unknown): string => JSON.stringify(value).replace(/^"([\w.-]+)"$/, '$1');

function describe({ model, terminfo, plugins, commands }: Terminal): string {
  const settings = plugins
    .flatMap((plugin) => plugin.settings)
    .toSorted((a, b) => a.name.localeCompare(b.name));
  const slots = [StoreSlot, ...plugins.flatMap((plugin) => plugin.devices)];
  const commandRows = (isKey: boolean): string[][] =>
    commands
      .filter((command) => command.isKey === isKey)
      .map(({ syntax, name, modes, plugin }) => [syntax, name, `${plugin}: ${modes.join(', ')}`]);
  const sections = {
    Plugins: plugins.map(({ name, description }) => [name, description]),
    Devices: slots.map(({ name, description }) => [name, description]),
    Settings: settings.map((setting) => [
      setting.name,
      literal(setting.default),
      `${setting.description} (${describeType(setting.type)})`,
    ]),
    Commands: commandRows(false),
    Keys: commandRows(true),
  };
  const body = Object.entries(sections).map(([title, rows]) => `${title}\n${table(rows, '  ')}`);
  return [`${findModel(model)?.title ?? 'A terminal of your own'} (TERM=${terminfo})`, ...body].join('\n\n');
}

export async function models(name: string | undefined, options: TerminalOptions): Promise<void> {
  const config = await configFrom({ ...options, model: name ?? options.model });
  if (!config) {
    console.log(table(MODELS.map((model) => [model.name, model.title, model.summary])));
    return;
  }
  const terminal = createTerminal({ ...config, clock: new VirtualClock() });
  console.log(describe(terminal));
  terminal.dispose();
}
