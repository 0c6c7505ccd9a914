import {
  Bell,
  Notice,
  toBytes,
  type Bus,
  type Bytes,
  type MessageWindow,
  type Setting,
  type Settings,
} from '@vecterm/core';
import { markOfSet, type CharacterSets } from '../character-sets/character-sets.js';
import { InhibitDatacommTest, InhibitSelfTest } from '../configuration/straps.js';
import type { DisplayMemory } from '../memory/display-memory.js';
import { CharacterSet, ColorPair, Enhancement } from '../memory/marks.js';
import type { TerminalStatus } from './terminal-status.js';

export interface SelfTestOptions {
  /** The message when a strap inhibits a test. */
  readonly refusal: string;
  /** The strap that inhibits the datacomm test. */
  readonly datacommStrap: 'L' | 'W';
  /** Where the datacomm test says that it has passed. */
  readonly verdict: 'message' | 'next-line';
  /** What it says then. By default `TEST PASSED`. */
  readonly passed?: string;
  /** The message that either test shows while it runs, if any. */
  readonly testing?: string;
  /** Each group of characters in the pattern is in one of the sixteen text pens. */
  readonly showsPens: boolean;
}

interface Services {
  readonly memory: DisplayMemory;
  readonly sets: CharacterSets | undefined;
  readonly status: TerminalStatus;
  readonly messages: MessageWindow | undefined;
  readonly settings: Settings;
  readonly bus: Bus;
}

const GROUP = 8;

/** A test takes no time here, so its message stays for long enough to be read. */
const MESSAGE_MILLISECONDS = 1000;

/** Half of a character set, in groups of eight. */
function codesFrom(first: number): Uint8Array {
  const group = (start: number): string =>
    String.fromCharCode(...Array.from({ length: GROUP }, (_, i) => start + i));
  return toBytes(Array.from({ length: GROUP }, (_, i) => group(first + GROUP * i)).join(' '));
}
const HALVES = [codesFrom(0), codesFrom(0x40)];

/** The tests write nothing in format mode, where they would overwrite a form's protected text. */
export class SelfTest {
  readonly #options: SelfTestOptions;
  readonly #services: Services;

  constructor(options: SelfTestOptions, services: Services) {
    this.#options = options;
    this.#services = services;
  }

  testTerminal(): void {
    this.unlessInhibited(() => {
      this.#announce();
      this.#services.bus.emit(Bell);
      this.showPattern();
    });
  }

  testDatacomm(): void {
    const { datacommStrap, verdict, passed = 'TEST PASSED' } = this.#options;
    const { memory, bus } = this.#services;
    const pass = (): void => {
      this.#announce();
      if (verdict === 'next-line' && !memory.current.formatMode) this.report([passed]);
      else bus.emit(Notice, { kind: 'information', text: passed });
    };
    this.unlessInhibited(pass, datacommStrap === 'W' ? InhibitDatacommTest : InhibitSelfTest);
  }

  unlessInhibited(test: () => void, strap: Setting<boolean> = InhibitSelfTest): void {
    const { settings, bus } = this.#services;
    if (settings.get(strap)) bus.emit(Notice, { kind: 'error', text: this.#options.refusal });
    else test();
  }

  /** Writes lines below the cursor's. */
  report(lines: readonly string[]): void {
    const workspace = this.#services.memory.current;
    if (workspace.formatMode) return;
    for (const text of lines) this.#writeLine(text);
    workspace.newLine();
  }

  /** Each character set, each enhancement on its own letter, and the status bytes. */
  showPattern(): void {
    const { memory, sets, status } = this.#services;
    const workspace = memory.current;
    if (workspace.formatMode) return;
    for (const set of (sets?.letters ?? ['@']).toReversed()) {
      HALVES.forEach((codes, half) => {
        this.#writeLine(codes, set);
        for (let i = 0; this.#options.showsPens && i < GROUP; i++)
          workspace.line?.mark(i * (GROUP + 1), ColorPair, half * GROUP + i);
      });
    }
    this.#writeLine(`@ABCDEFGHIJKLMNO ${status.primary} ${status.secondary}`);
    for (let column = 0; column <= 16; column++) workspace.line?.mark(column, Enhancement, column % 16);
    workspace.newLine();
  }

  #announce(): void {
    const { testing } = this.#options;
    if (testing) this.#services.messages?.show(testing, MESSAGE_MILLISECONDS);
  }

  #writeLine(text: Bytes, set = '@'): void {
    const workspace = this.#services.memory.current;
    workspace.newLine();
    const line = workspace.openLine();
    line?.reset();
    line?.write(0, toBytes(text), 0, text.length);
    if (set !== '@') line?.mark(0, CharacterSet, markOfSet(set));
  }
}
