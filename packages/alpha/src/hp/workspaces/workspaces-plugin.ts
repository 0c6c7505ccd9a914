import { Bus, definePlugin, HP, key, onPowerUp, toBytes, Workspaces } from '@vecterm/core';
import { DisplayMemory, WorkspaceChange } from '../memory/display-memory.js';

export interface WorkspacesOptions {
  readonly count: number;
  /** What the first workspace says at power-on and after a hard reset. */
  readonly greeting: string;
}

function switchAmong(memory: DisplayMemory, count: number, bus: Bus): Workspaces {
  while (memory.workspaces.length < count) memory.addWorkspace();
  return {
    count,
    get shown() {
      return memory.workspaces.indexOf(memory.current) + 1;
    },
    show(number) {
      memory.current = memory.workspaces[number - 1] ?? memory.current;
      bus.emit(WorkspaceChange);
    },
  };
}

/** The other workspaces start out locked, so that the first cannot take their lines. */
function begin({ workspaces: [first, ...others] }: DisplayMemory, greeting: string): void {
  for (const workspace of others) workspace.lock();
  if (greeting === '') return;
  first!.openLine()?.write(0, toBytes(greeting), 0, greeting.length);
  first!.newLine();
}

export const workspaces = definePlugin<WorkspacesOptions>({
  name: 'workspaces',
  description: 'Several workspaces that share display memory, each with its own cursor, margins and tabs',
  defaults: { count: 4, greeting: '' },
  bind(bind, { count, greeting }) {
    bind.provide(Workspaces, [DisplayMemory, Bus], (memory, bus) => switchAmong(memory, count, bus));
    bind.commands(HP, [Workspaces], (all) => [
      key('NextWorkspace', 'show the next workspace', () => all.show((all.shown % count) + 1)),
    ]);
    bind.start([DisplayMemory, Bus], (memory, bus) => {
      onPowerUp(bus, () => begin(memory, greeting));
    });
  },
});
