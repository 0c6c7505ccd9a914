/*
 * The part of an HP sequence after its group letter, as the 2393A reference manual describes it for graphics
 * sequences: 0x20 to 0x3F are parameter bytes, a lower-case letter is a command, and a capital is the last one.
 *
 * Where the manuals are silent: controls, DEL and bytes above it are skipped; ESC abandons the sequence; and
 * outside `ESC *` a blank is skipped, while any other stray parameter byte voids the sequence.
 */
import { HpGroup } from '../commands/dispatch-table.js';
import { Ascii } from '../text/ascii.js';
import type { Dispatcher } from './dispatcher.js';
import { FieldList } from './fields.js';
import type { Flow } from './flow.js';
import { HpNumber } from './hp-number.js';
import { MAX_PARAMETERS, type Parameters } from './parameters.js';

/** The 2700's names have 12 characters, and the texts that it measures 250. */
const MAX_NAME_LENGTH = 255;

const [PLUS, COMMA, MINUS, POINT, ZERO, NINE, LESS, GREATER] = [
  0x2b, 0x2c, 0x2d, 0x2e, 0x30, 0x39, 0x3c, 0x3e,
];

/** A plot is nearly all parameter bytes, so they are tested four at a time. */
function endOfParameterBytes(bytes: Uint8Array, start: number, end: number): number {
  let i = start;
  for (; i + 4 <= end; i += 4) {
    const four = (bytes[i]! << 24) | (bytes[i + 1]! << 16) | (bytes[i + 2]! << 8) | bytes[i + 3]!;
    if ((four & 0xe0e0e0e0) !== 0x20202020) break;
  }
  while (i < end && (bytes[i]! & 0xe0) === 0x20) i++;
  return i;
}

export class HpSequenceParser {
  /** False once the sequence has ended. */
  active = false;
  readonly #dispatcher: Dispatcher;
  readonly #flow: Flow;
  readonly #fields = new FieldList();
  readonly #number = new HpNumber();
  #group = new HpGroup(true, false);
  #takesNames = false;
  #name: string | undefined = undefined;
  #void = false;

  constructor(dispatcher: Dispatcher, flow: Flow) {
    this.#dispatcher = dispatcher;
    this.#flow = flow;
  }

  begin(group: HpGroup, takesNames: boolean): void {
    this.active = true;
    this.#group = group;
    this.#takesNames = takesNames && group.streams;
    this.#name = undefined;
    this.#void = false;
    this.#fields.clear();
    this.#number.clear();
    for (let i = 0; i < group.begin.length; i++) this.#dispatcher.control(group.begin[i], 0);
  }

  /** Stops before an ESC, which belongs to the next sequence. */
  write(bytes: Uint8Array, start: number, end: number): number {
    const data = this.#group.data;
    let i = start;
    while (i < end && this.active && !this.#flow.interrupted) {
      const byte = bytes[i]!;
      if (byte === Ascii.ESC) {
        this.#end();
      } else if (data !== undefined && (byte & 0xe0) === 0x20) {
        const from = i;
        i = endOfParameterBytes(bytes, i + 1, end);
        this.#dispatcher.run(data, bytes, from, i);
      } else {
        i++;
        if (byte < Ascii.SP || byte >= Ascii.DEL) continue;
        if (this.#name !== undefined) this.#nameByte(this.#name, byte);
        else if (byte < 0x40) this.#parameterByte(byte);
        else this.#letter(byte);
      }
    }
    return i;
  }

  #parameterByte(byte: number): void {
    const parameters = this.#fields.open;
    if (byte >= ZERO && byte <= NINE) {
      this.#number.digit(byte - ZERO);
    } else if (byte === PLUS || byte === MINUS) {
      this.#number.sign(byte === PLUS ? 1 : -1, parameters);
    } else if (byte === POINT) {
      this.#number.point(parameters);
    } else if (this.#group.streams || byte === COMMA) {
      this.#number.finish(parameters);
      if (byte === LESS && this.#takesNames) this.#name = '';
    } else if (byte !== Ascii.SP) {
      this.#void = true;
    }
  }

  #nameByte(name: string, byte: number): void {
    const parameters = this.#fields.open;
    if (byte === GREATER) {
      if (parameters.names.length < MAX_PARAMETERS) parameters.names = [...parameters.names, name];
      this.#name = undefined;
    } else if (name.length < MAX_NAME_LENGTH) {
      this.#name = name + String.fromCharCode(byte);
    }
  }

  #letter(letter: number): void {
    const group = this.#group;
    const fields = this.#fields;
    const isLast = letter < 0x60;
    this.#number.finish(fields.open);
    fields.open.letter = letter;
    if (group.streams && group.whole === undefined) {
      this.#command(fields.open);
      fields.open.clear();
    } else {
      const unknown = group.whole === undefined && group.letters[letter & 0x1f] === undefined;
      if (!fields.close() || (unknown && group.strict)) this.#void = true;
      if (isLast && !this.#void) this.#sequence();
    }
    if (isLast) this.#end();
  }

  #sequence(): void {
    const fields = this.#fields;
    if (this.#group.whole !== undefined) this.#dispatcher.command(this.#group.whole, fields);
    else for (let i = 0; i < fields.length; i++) this.#command(fields.parametersAt(i));
  }

  #command(parameters: Parameters): void {
    const choice = this.#group.letters[parameters.letter & 0x1f];
    if (choice === undefined) return;
    this.#dispatcher.command(choice.numbered?.get(parameters.integer(0, 0)) ?? choice.general, parameters);
  }

  #end(): void {
    const hooks = this.#group.end;
    this.active = false;
    for (let i = 0; i < hooks.length; i++) this.#dispatcher.control(hooks[i], 0);
  }
}
