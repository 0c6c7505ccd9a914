import { Bus, definePlugin, escape, HP, MessageWindow, optional, Settings } from '@vecterm/core';
import { CharacterSets } from '../character-sets/character-sets.js';
import { DisplayMemory } from '../memory/display-memory.js';
import { SelfTest, type SelfTestOptions } from './self-test.js';
import { TerminalStatus } from './terminal-status.js';

export const selfTest = definePlugin<SelfTestOptions>({
  name: 'self-test',
  description: 'The test pattern and the datacomm test',
  defaults: { refusal: 'Functions Locked', datacommStrap: 'W', verdict: 'message', showsPens: false },
  bind(bind, options) {
    bind.provide(
      SelfTest,
      [DisplayMemory, optional(CharacterSets), TerminalStatus, optional(MessageWindow), Settings, Bus],
      (memory, sets, status, messages, settings, bus) =>
        new SelfTest(options, { memory, sets, status, messages, settings, bus }),
    );
    bind.commands(HP, [SelfTest], (test) => [
      escape('z', 'run the self-test', () => test.testTerminal()),
      escape('x', 'run the datacomm test', () => test.testDatacomm()),
    ]);
  },
});
