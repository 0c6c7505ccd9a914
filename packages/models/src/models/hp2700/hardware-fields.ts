import { choiceSetting, definePlugin, type Setting } from '@vecterm/core';

function kept(name: string, subject: string, choices: readonly string[], initial: string): Setting<string> {
  const description = `${subject}; it is kept for the menu, and changes nothing`;
  return choiceSetting({ name, description, choices, default: initial });
}

const TONES = ['low', 'high'].flatMap((octave) => [...'cdefgab'].map((note) => `${octave} ${note}`));
const SPEEDS = ['slow', 'medium', 'fast'];

/** The reference manual's figures show one value of each field. The other choices are the project's. */
export const hardwareFields = definePlugin({
  name: 'hardware-fields',
  description: "The fields of the 2700's menus that are about its bell, its key repeat and its memory boards",
  bind: (bind) =>
    bind.settings(
      kept('keyboard.bellTone', 'The pitch of the bell', TONES, 'high d'),
      kept('keyboard.bellVolume', 'How loud the bell is', ['low', 'medium', 'high'], 'medium'),
      kept('keyboard.bellDuration', 'How long the bell rings', ['short', 'medium', 'long'], 'medium'),
      kept('keyboard.repeatRate', 'How fast a held key repeats', SPEEDS, 'slow'),
      kept('keyboard.repeatDelay', 'How soon a held key repeats', SPEEDS, 'slow'),
      kept('memory.discBuffer', 'The memory set aside for discs', ['1K', '2K', '4K', '8K'], '1K'),
      kept('memory.alphaDisplay', 'The memory set aside for text', ['8K', '16K', '32K'], '16K'),
    ),
});
