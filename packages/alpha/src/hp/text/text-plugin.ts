import {
  Bell,
  Bus,
  control,
  CoveringLayers,
  definePlugin,
  HardReset,
  HP,
  ModeChange,
  Modes,
  Notice,
  optional,
  Settings,
  StatusBits,
  text,
  TextLayers,
} from '@vecterm/core';
import { CharacterSets } from '../character-sets/character-sets.js';
import { LocalWatchers } from '../keyboard/typist.js';
import { DisplayMemory } from '../memory/display-memory.js';
import type { MemorySize, Shortage } from '../memory/memory-pool.js';
import { cursorCommands, type CursorOptions } from './cursor.js';
import { DisplayLayer, RowStylers } from './display-layer.js';
import { editingCommands, wraparoundCommands } from './editing.js';
import { marginCommands } from './margins.js';
import { rollingCommands } from './rolling.js';
import { tabCommands } from './tabs.js';
import { deleteSymbol, TextWriter } from './text-writer.js';
import { Typesetter } from './typesetter.js';

export interface HpTextOptions extends CursorOptions {
  readonly memory: MemorySize;
  /** What the operator is told when there is no room. Without a message the bell rings. */
  readonly messages: Partial<Record<Shortage, string>>;
  /** It has `ESC N` and `ESC O`. */
  readonly wraparound: boolean;
  /** It has `ESC 9`. */
  readonly clearsMargins: boolean;
  /** The space overwrite latch acts on the host's blanks as well as on typed ones. */
  readonly spowForHost: boolean;
}

export const hpText = definePlugin<HpTextOptions>({
  name: 'text',
  description: 'Display memory: the cursor, rolling, memory lock, margins, tabs and editing',
  defaults: {
    memory: { lines: (columns) => Math.floor((288 * 80) / columns) },
    messages: { memory: 'MEMORY FULL' },
    wraparound: true,
    clearsMargins: true,
    spowForHost: false,
    screenColumns: true,
    rowsBeyondMemory: 'discard',
    rowsUnderLock: false,
    relativeRowsRoll: false,
    cursorReturn: 'left-margin',
    backspaceWraps: true,
  },
  bind(bind, options) {
    bind.provide(DisplayMemory, [Bus], (bus) => {
      const memory = new DisplayMemory(options.memory, (shortage) => {
        const message = options.messages[shortage];
        if (message === undefined) bus.emit(Bell);
        else bus.emit(Notice, { kind: 'error', text: message });
      });
      bus.listen(HardReset, () => memory.reset());
      return memory;
    });
    bind.provide(
      TextWriter,
      [DisplayMemory, Settings],
      (...needs) => new TextWriter(...needs, options.spowForHost),
    );
    bind.contribute(
      TextLayers,
      [DisplayMemory, Modes, Settings, RowStylers, CoveringLayers, LocalWatchers],
      (memory, modes, settings, stylers, covers, watchers) => [
        new DisplayLayer({ memory, modes, settings, stylers, covers, watchers }),
      ],
    );
    bind.provide(Typesetter, [RowStylers, optional(CharacterSets)], (...needs) => new Typesetter(...needs));
    bind.contribute(StatusBits, [DisplayMemory], (memory) => [
      { byte: 13, bit: 1, isSet: () => memory.current.lockedRows > 0 },
      { byte: 13, bit: 2, isSet: () => memory.current.isLocked },
      { byte: 13, bit: 4, isSet: () => memory.current.isFull },
    ]);
    bind.commands(HP, [DisplayMemory, TextWriter, Bus], (memory, writer, bus) => [
      text('write at the cursor', (bytes, start, end, input) =>
        writer.write(bytes, start, end, input.origin),
      ),
      deleteSymbol(writer),
      control('BEL', 'ring the bell', () => bus.emit(Bell)),
      ...cursorCommands(memory, writer, options),
      ...rollingCommands(memory),
      ...marginCommands(memory, bus, options.clearsMargins),
      ...tabCommands(memory, writer),
      ...editingCommands(memory, writer),
      ...(options.wraparound ? wraparoundCommands(memory, writer) : []),
    ]);
    bind.start([DisplayMemory, TextWriter, Bus], (memory, writer, bus) => {
      bus.listen(HardReset, () => (writer.insertMode = 'off'));
      bus.listen(ModeChange, ({ name, active }) => {
        if (name !== HP || active) return;
        memory.current.clear();
        writer.insertMode = 'off';
      });
    });
  },
});
