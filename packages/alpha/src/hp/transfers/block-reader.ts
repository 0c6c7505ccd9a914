/* Reads a block out of a workspace, as the table "ENTER Key Block Transfer Summary" of the 2393A manual lays down. */
import {
  endOf,
  fieldsFrom,
  isBefore,
  isModified,
  restOf,
  startOf,
  textOf,
  type Field,
  type Spans,
} from '../forms/fields.js';
import type { Position, Workspace } from '../memory/workspace.js';
import { MarkEncoder } from './mark-encoder.js';
import { after, type Terminator } from './terminators.js';

export interface BlockRequest {
  readonly from: Position;
  /** All that follows, and not just one line or field. */
  readonly isPage: boolean;
  /** The first terminator at or after a position. */
  terminatorFrom(position: Position): Terminator | undefined;
  readonly fieldSeparator: string;
  readonly modifiedOnly: boolean;
  /** The last line of a page is followed by CR LF like the others. */
  readonly endsLastLine: boolean;
  /** Except in a page, a continued field is read only to the end of its line. */
  readonly lineEndsField: boolean;
}

export interface Block {
  /** Without the characters that end the transfer. */
  readonly text: string;
  /** What stopped it. `memory` is also for a block that found nothing to send. */
  readonly endedBy: 'line' | 'field' | 'memory' | Terminator;
  /** Just after the last that was read. */
  readonly end: Position;
}

function readLines(
  workspace: Workspace,
  { from, isPage, terminatorFrom, endsLastLine }: BlockRequest,
): Block {
  const last = workspace.usedLines - 1;
  const stop = terminatorFrom(from);
  const isAtEnd = from.index === last && from.column > 0 && from.column >= workspace.lineAt(last)!.length;
  if (!stop && (from.index > last || isAtEnd)) return { text: '', endedBy: 'memory', end: from };

  const encoder = new MarkEncoder();
  let text = '';
  for (let { index, column } = from; ; index++, column = 0) {
    const line = workspace.lineAt(index)!;
    if (stop?.index === index) {
      text += encoder.encode(line, column, stop.column, after(stop).column);
      return { text, endedBy: stop, end: after(stop) };
    }
    text += encoder.encode(line, column, line.length, line.length + 1);
    const end = { index, column: Math.min(line.length, workspace.columns - 1) };
    if (!isPage) return { text, endedBy: 'line', end };
    if (index < last || endsLastLine) text += '\r\n';
    if (index === last) return { text, endedBy: 'memory', end };
  }
}

/** The part before `stop`. */
function upTo(spans: Spans, stop: Position | undefined): Spans {
  if (!stop) return spans;
  return spans
    .filter(({ index }) => index <= stop.index)
    .map((span) => (span.index === stop.index ? { ...span, end: Math.min(span.end, stop.column) } : span));
}

/** With modified data tags trailing blanks are cut, though never the only one, and a page skips the rest. */
function contentOf(field: Field, spans: Spans, { isPage, modifiedOnly }: BlockRequest): string | undefined {
  if (!modifiedOnly) return textOf(spans);
  if (isPage && !field.isTransmitOnly && !isModified(field)) return undefined;
  return textOf(spans).replace(/(?<=.) +$/s, '');
}

function readFields(workspace: Workspace, request: BlockRequest): Block {
  const { from, isPage, terminatorFrom, fieldSeparator, lineEndsField } = request;
  const contents: (string | undefined)[] = [];
  let stop = isPage ? terminatorFrom(from) : undefined;
  let end = from;
  for (const field of fieldsFrom(workspace, from)) {
    const spans = restOf(field.spans, from).slice(0, lineEndsField && !isPage ? 1 : undefined);
    if (!isPage) stop = terminatorFrom(startOf(spans));
    if (stop && isBefore(stop, startOf(spans))) break;
    end = endOf(spans);
    const isCut = stop !== undefined && isBefore(stop, end);
    contents.push(contentOf(field, isCut ? upTo(spans, stop) : spans, request));
    if (isCut) break;
    if (!isPage) return { text: contents[0]!, endedBy: 'field', end };
  }
  const sent = contents.slice(0, contents.findLastIndex((content) => content !== undefined) + 1);
  const text = sent.map((content) => content ?? '').join(fieldSeparator);
  return { text, endedBy: stop ?? 'memory', end: stop ? after(stop) : end };
}

export function readBlock(workspace: Workspace, request: BlockRequest): Block {
  return workspace.formatMode ? readFields(workspace, request) : readLines(workspace, request);
}
