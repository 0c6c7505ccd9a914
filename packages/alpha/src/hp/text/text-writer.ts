import { Ascii, control, type Command, type Cell, type Origin, type Settings } from '@vecterm/core';
import { InhibitWrap, SpaceOverwrite, SpowLatch } from '../configuration/straps.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import type { Workspace } from '../memory/workspace.js';
import { openGap, wrapOverflow } from './character-edits.js';

export type InsertMode = 'off' | 'insert' | 'wraparound';

const DEL = Uint8Array.of(Ascii.DEL);

/** A DEL that the link lets through is data, or marks a receive error. The DEL key writes nothing. */
export function deleteSymbol(writer: Pick<TextWriter, 'write'>): Command {
  return control('DEL', 'show a DEL that was received', ({ origin }) => {
    if (origin === 'host') writer.write(DEL, 0, 1, origin);
  });
}

/** Puts characters in display memory at the cursor, outside format mode. */
export class TextWriter {
  insertMode: InsertMode = 'off';
  readonly #memory: DisplayMemory;
  readonly #settings: Settings;
  readonly #spowForHost: boolean;
  readonly #inhibitWrap: Cell<boolean>;
  readonly #spow: Cell<boolean>;
  readonly #latch: Cell<boolean>;

  constructor(memory: DisplayMemory, settings: Settings, spowForHost: boolean) {
    this.#memory = memory;
    this.#settings = settings;
    this.#spowForHost = spowForHost;
    this.#inhibitWrap = settings.cell(InhibitWrap);
    this.#spow = settings.cell(SpaceOverwrite);
    this.#latch = settings.cell(SpowLatch);
  }

  write(bytes: Uint8Array, start: number, end: number, origin: Origin): void {
    const workspace = this.#memory.current;
    const skipsBlanks = this.skipsBlanks(origin);
    const singly = skipsBlanks || this.insertMode !== 'off';
    for (let i = start; i < end;) {
      const { column, limit } = workspace;
      const stop = singly ? i + 1 : Math.min(end, i + limit + 1 - column);
      if (!skipsBlanks || bytes[i] !== Ascii.SP) {
        if (this.insertMode === 'wraparound') wrapOverflow(workspace);
        const line = workspace.openLine();
        if (line === undefined) return;
        if (this.insertMode !== 'off') openGap(line, column, limit, workspace.columns);
        line.write(column, bytes, i, stop);
      }
      this.#advance(workspace, column + stop - i, limit);
      i = stop;
    }
  }

  /** While the space overwrite latch is set, a blank only moves the cursor. */
  skipsBlanks(origin: Origin): boolean {
    return this.#latch.value && this.#spow.value && (this.#spowForHost || origin !== 'host');
  }

  setLatch(isSet: boolean): void {
    if (this.#spow.value) this.#settings.set(SpowLatch, isSet);
  }

  #advance(workspace: Workspace, column: number, limit: number): void {
    if (column <= limit) workspace.column = column;
    else if (this.#inhibitWrap.value) workspace.column = limit;
    else workspace.newLine();
  }
}
