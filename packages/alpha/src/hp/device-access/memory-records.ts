import type { Cancel, DisplayField, DisplayLine, DisplayRecords, Settings } from '@vecterm/core';
import { STRAPS } from '../configuration/straps.js';
import { replaceText } from '../forms/field-edits.js';
import {
  anyField,
  endOf,
  fieldsFrom,
  nextField,
  restOf,
  startOf,
  textOf,
  TOP,
  type Spans,
} from '../forms/fields.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import type { Line } from '../memory/line.js';
import { SCREEN_ROWS } from '../memory/window.js';
import type { Position } from '../memory/workspace.js';
import { MarkEncoder } from '../transfers/mark-encoder.js';
import { terminatorsFrom } from '../transfers/terminators.js';
import { BlockTerminator } from '../transfers/transfer-settings.js';

export interface MemoryRecordsOptions {
  /** COPY LINE prints nothing for an empty line, and not even its ending. */
  readonly skipsEmptyLine: boolean;
}

const HOOKS = { left: 'onLeave', lost: 'onLose' } as const;

/** What takes a printer from `head` through the text of a field. */
function placed(spans: Spans, head: Position): string {
  let { index, column } = head;
  let text = '';
  for (const span of spans) {
    if (span.index > index) [text, column] = [text + '\r\n'.repeat(span.index - index), 0];
    text += ' '.repeat(Math.max(span.start - column, 0)) + textOf([span]);
    [index, column] = [span.index, span.end];
  }
  return text;
}

export class MemoryRecords implements DisplayRecords {
  readonly #options: MemoryRecordsOptions;
  readonly #memory: DisplayMemory;
  readonly #settings: Settings;

  constructor(options: MemoryRecordsOptions, memory: DisplayMemory, settings: Settings) {
    this.#options = options;
    this.#memory = memory;
    this.#settings = settings;
  }

  get formatMode(): boolean {
    return this.#memory.current.formatMode;
  }

  home(): void {
    this.#memory.current.top = 0;
    this.#memory.current.moveTo(TOP);
  }

  *lines(extent: 'line' | 'screen' | 'memory', stopsAtTerminator = false): Generator<DisplayLine> {
    const workspace = this.#memory.current;
    const { index, row, usedLines } = workspace;
    const search = { code: this.#terminator.charCodeAt(0), inFieldsOnly: false };
    const [stop] = stopsAtTerminator ? terminatorsFrom(workspace, { index, column: 0 }, search) : [];
    const stopLine = stop && workspace.lineAt(stop.index);
    // Counted beforehand, since a command in a copied line may write more lines.
    const count = { line: 1, screen: SCREEN_ROWS - row, memory: usedLines - index }[extent];
    for (let i = 0; i < count && workspace.index < workspace.usedLines; i++) {
      const line = workspace.line!;
      const isLast = line === stopLine;
      const text = this.#read(line, isLast ? stop!.column : line.length);
      if (extent === 'screen' && workspace.row < SCREEN_ROWS - 1) workspace.row++;
      else workspace.moveToLine(workspace.index + 1);
      workspace.column = 0;
      const isSkipped =
        text.encoded === '' && (isLast || (extent === 'line' && this.#options.skipsEmptyLine));
      if (!isSkipped) yield text;
      if (isLast) return;
    }
  }

  *fields(): Generator<DisplayField> {
    const workspace = this.#memory.current;
    const from = workspace.position;
    const fields = [...fieldsFrom(workspace, from)].map(({ spans }) => restOf(spans, from));
    let head = { index: from.index, column: 0 };
    for (const [i, spans] of fields.entries()) {
      const next = fields[i + 1];
      workspace.moveTo(next ? startOf(next) : endOf(spans));
      yield { text: textOf(spans), placed: placed(spans, head) + (next ? '' : '\r\n') };
      head = endOf(spans);
    }
  }

  fillField(text: string): void {
    const workspace = this.#memory.current;
    const [field] = fieldsFrom(workspace, workspace.position);
    if (!field) return;
    replaceText(field.spans, text.padEnd(textOf(field.spans).length));
    const next = nextField(workspace, endOf(field.spans), anyField) ?? nextField(workspace, TOP, anyField)!;
    workspace.moveTo(startOf(next.spans));
  }

  watch(event: 'left' | 'lost', report: (line: DisplayLine) => void): Cancel {
    const hook = (handler?: (line: Line | undefined) => void): void => {
      for (const workspace of this.#memory.workspaces) workspace[HOOKS[event]] = handler;
    };
    hook((line) => report(line ? this.#read(line, line.length) : { encoded: '', plain: '' }));
    return () => hook();
  }

  get #terminator(): string {
    return this.#settings.get(BlockTerminator);
  }

  #read(line: Line, end: number): DisplayLine {
    const encoded = new MarkEncoder().encode(line, 0, end, end + 1);
    const text = this.#settings.get(STRAPS.N!) ? encoded : line.text(0, end);
    return { encoded, plain: text.replaceAll(this.#terminator, '') };
  }
}
