import type { Interpreter, Modes } from '@vecterm/core';

/** The overlay in which the alphanumeric display shows sequences instead of obeying them. */
const DISPLAY_FUNCTIONS = 'display-functions';

export type Runner = Pick<Interpreter, 'run'>;

/** A graphics key acts through its `ESC *` sequence, so that Display Functions mode can record it. */
export function runLocally(runner: Runner, ...sequences: string[]): void {
  runner.run(sequences.map((sequence) => `\x1b*${sequence}`).join(''), 'keyboard');
}

export function isRecording(modes: Modes): boolean {
  return modes.isActive(DISPLAY_FUNCTIONS);
}

/** On the 2647F a key that is recorded still acts, so that the operator sees the picture that is being written down. */
export function recordingRunner(interpreter: Interpreter, modes: Modes): Runner {
  return {
    run(data, origin) {
      interpreter.run(data, origin);
      if (!isRecording(modes)) return;
      modes.leave(DISPLAY_FUNCTIONS);
      interpreter.run(data, origin);
      modes.enter(DISPLAY_FUNCTIONS);
    },
  };
}
