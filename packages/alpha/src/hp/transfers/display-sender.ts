import { Bell, type Bus, type Settings } from '@vecterm/core';
import { AutoTerminate, ClearTerminator, InhibitDc2, PageMode } from '../configuration/straps.js';
import { fieldAt, isBefore, TOP } from '../forms/fields.js';
import type { Form } from '../forms/form.js';
import { AutoLineFeed } from '../keyboard/keyboard-settings.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import type { Line } from '../memory/line.js';
import { TERMINATOR } from '../memory/marks.js';
import type { Position } from '../memory/workspace.js';
import { asByte } from '../text/as-byte.js';
import { readBlock, type Block } from './block-reader.js';
import { lineEnding } from './handshakes.js';
import type { KeyTransfers } from './key-transfers.js';
import {
  after,
  eraseHiddenTerminator,
  hasHiddenTerminator,
  previousTerminator,
  terminatorsFrom,
  type Terminator,
  type TerminatorSearch,
} from './terminators.js';
import {
  BlockMode,
  BlockTerminator,
  FieldSeparator,
  isBlockPage,
  isModifying,
  LineModify,
  StartColumn,
  TransmitFields,
} from './transfer-settings.js';

export interface DisplaySenderOptions {
  /** The last line of a page is followed by CR LF like the others. */
  readonly endsLastLine: boolean;
  /** Strap J heeds the terminators in the protected parts of a form too. */
  readonly autoTermSeesProtected: boolean;
  /** `ESC d` sends a page under strap D even in character mode. */
  readonly pagesInCharacterMode: boolean;
  /** Strap H takes ENTER to the first column in format mode too. */
  readonly fieldsFromFirstColumn: boolean;
  /** Except in a page, a continued field is sent one line at a time. */
  readonly lineEndsField?: boolean;
}

interface Services {
  readonly memory: DisplayMemory;
  readonly form: Form | undefined;
  readonly transfers: KeyTransfers;
  readonly settings: Settings;
  readonly bus: Bus;
}

interface Plan {
  readonly isPage: boolean;
  /** Where to start, if not at the cursor. */
  readonly from?: Position;
  /** Where the cursor returns to after a line. */
  readonly returnColumn?: number;
  readonly inFieldsOnly?: boolean;
}

/** Sends display memory to the host, for ENTER and `ESC d`. */
export class DisplaySender {
  readonly #options: DisplaySenderOptions;
  readonly #services: Services;
  /** A non-displaying terminator takes no column, so the cursor alone cannot say that it has been passed. */
  #passed: { readonly line: Line | undefined; readonly column: number } | undefined;

  constructor(options: DisplaySenderOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  enter(): void {
    const { form, transfers, settings } = this.#services;
    if (form && !form.isReadyToSend()) return;
    const { preamble } = transfers;
    const isPage = isBlockPage(settings);
    const autoTerminates = settings.get(BlockMode) && settings.get(AutoTerminate);
    // Strap J moves the cursor before the handshake; everything else waits for it.
    const hasData = !autoTerminates || this.#autoTerminate();
    const data = (): string => {
      if (!hasData) return this.#ending(isPage, true);
      if (autoTerminates) return this.#send({ isPage, inFieldsOnly: this.#autoTermSearch.inFieldsOnly });
      return this.#send(this.#enterPlan(isPage));
    };
    transfers.request({ kind: 'enter', data: () => preamble + data(), terminator: '' });
  }

  sendDisplay(): void {
    const { transfers, settings } = this.#services;
    const isPage = (): boolean =>
      this.#options.pagesInCharacterMode ? settings.get(PageMode) : isBlockPage(settings);
    transfers.request({ kind: 'send-display', data: () => this.#send({ isPage: isPage() }), terminator: '' });
  }

  /** Writes a non-displaying terminator, unless the cursor is in the protected part of a form. */
  terminate(): boolean {
    const workspace = this.#services.memory.current;
    if (workspace.formatMode && !fieldAt(workspace, workspace.position)) return false;
    workspace.flag(TERMINATOR);
    this.#passed = undefined;
    return true;
  }

  get #terminatorCode(): number {
    return asByte(this.#services.settings.get(BlockTerminator)).charCodeAt(0);
  }

  get #autoTermSearch(): TerminatorSearch {
    const inFieldsOnly = this.#services.memory.current.formatMode && !this.#options.autoTermSeesProtected;
    return { code: this.#terminatorCode, inFieldsOnly };
  }

  #autoTerminate(): boolean {
    const workspace = this.#services.memory.current;
    if (hasHiddenTerminator(workspace, workspace.position)) return false;
    if (!this.terminate()) {
      this.#services.bus.emit(Bell);
      return false;
    }
    const skipsLocked = !workspace.formatMode && workspace.row >= workspace.lockedRows;
    const top = skipsLocked ? { index: workspace.lockedRows, column: 0 } : TOP;
    const previous = previousTerminator(workspace, top, this.#autoTermSearch);
    workspace.moveTo(previous ? after(previous) : top);
    this.#pass(previous);
    return true;
  }

  #enterPlan(isPage: boolean): Plan {
    const { memory, settings } = this.#services;
    const { index, line, formatMode, columns } = memory.current;
    const lineStart = { index, column: 0 };
    if (settings.get(BlockMode)) {
      if (!settings.get(InhibitDc2)) return { isPage };
      if (isPage) return { isPage, from: TOP };
      return formatMode && !this.#options.fieldsFromFirstColumn ? { isPage } : { isPage, from: lineStart };
    }
    const modifies = isModifying(settings);
    settings.set(LineModify, false);
    if (formatMode) return { isPage };
    const column = modifies ? (line?.textStart ?? Math.min(settings.get(StartColumn), columns) - 1) : 0;
    return { isPage, from: { index, column }, returnColumn: column };
  }

  #send({ isPage, from, returnColumn = 0, inFieldsOnly = false }: Plan): string {
    const { memory, settings } = this.#services;
    const workspace = memory.current;
    const start = from ?? workspace.position;
    const resumes = !from && this.#passed?.column === start.column && this.#passed.line === workspace.line;
    const search = { code: this.#terminatorCode, inFieldsOnly };
    const block = readBlock(workspace, {
      from: start,
      isPage,
      terminatorFrom(position) {
        for (const found of terminatorsFrom(workspace, position, search)) {
          if (!resumes || found.isDisplayed || isBefore(start, found)) return found;
        }
        return undefined;
      },
      fieldSeparator: asByte(settings.get(FieldSeparator)),
      modifiedOnly: settings.get(TransmitFields) === 'modified',
      endsLastLine: this.#options.endsLastLine,
      lineEndsField: this.#options.lineEndsField ?? false,
    });
    this.#moveAfter(block, returnColumn);
    return block.text + this.#ending(isPage, block.endedBy !== 'line' && block.endedBy !== 'field');
  }

  #moveAfter({ endedBy, end }: Block, returnColumn: number): void {
    const { memory, settings } = this.#services;
    const workspace = memory.current;
    if (typeof endedBy === 'object') {
      if (settings.get(ClearTerminator) && !endedBy.isDisplayed) eraseHiddenTerminator(workspace, endedBy);
      this.#pass(endedBy);
    }
    workspace.moveTo(endedBy === 'line' ? { index: end.index, column: returnColumn } : end);
    if (endedBy === 'line' && settings.get(AutoLineFeed)) workspace.lineFeed();
  }

  #pass(terminator: Terminator | undefined): void {
    const workspace = this.#services.memory.current;
    this.#passed =
      terminator?.isDisplayed === false
        ? { line: workspace.lineAt(terminator.index), column: terminator.column }
        : undefined;
  }

  #ending(isPage: boolean, isTerminated: boolean): string {
    const { settings } = this.#services;
    return (isTerminated ? asByte(settings.get(BlockTerminator)) : '') + (isPage ? '' : lineEnding(settings));
  }
}
