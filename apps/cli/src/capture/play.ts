import type { Terminal, VirtualClock } from '@vecterm/core';

/** A hold that outlasts this many timers is waiting for something else. */
const MAX_TIMERS_PER_BYTE = 1000;

/**
 * Gives a terminal a chunk with nobody at its keyboard: pauses pass at once, and a hold that only an operator
 * could end is ended as an operator would, by a soft reset, which keeps the screen.
 */
export function play(terminal: Terminal, clock: VirtualClock, chunk: Uint8Array): void {
  terminal.write(chunk);
  for (let timers = 0; terminal.backlog > 0;) {
    const { backlog } = terminal;
    const wait = clock.untilNext;
    if (wait !== undefined && timers < MAX_TIMERS_PER_BYTE) {
      clock.advance(wait);
      timers = terminal.backlog < backlog ? 0 : timers + 1;
    } else {
      terminal.setSetting('datacomm.remote', true);
      if (terminal.backlog === backlog) terminal.reset('soft');
      if (terminal.backlog === backlog) return;
    }
  }
}
