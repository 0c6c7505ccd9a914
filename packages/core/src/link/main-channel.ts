import { Ascii } from '../text/ascii.js';
import { toBytes, toByteString } from '../text/bytes.js';
import type { LineState, MainChannelRules } from './port-rules.js';
import { MAX_WAITING_BYTES, type Transmitter } from './transmitter.js';

/** A turn carries one block, so a host that asks for more than this many has stopped reading. */
const MAX_WAITING_PIECES = 4096;

interface Piece {
  readonly text: string;
  readonly endsBlock: boolean;
}

/** In character mode the terminal's turn ends with a line, or with an end-of-data character that is typed. */
function typedPieces(text: string, end: string): Piece[] {
  return text
    .split(/(?<=\r\n|\r(?!\n))/)
    .flatMap((line) =>
      line
        .split(end)
        .map((part, i, parts) => ({ text: part, endsBlock: i < parts.length - 1 || /\r\n?$/.test(part) })),
    )
    .filter((piece) => piece.endsBlock || piece.text !== '');
}

/** A half-duplex line that carries one framed block each way by turns (2624A reference manual, "Half Duplex Operation"). */
export class MainChannel {
  readonly rules: MainChannelRules;
  state: LineState;
  readonly #transmitter: Transmitter;
  /** The start-of-data character of this turn has gone by. */
  #isInFrame = false;
  readonly #waiting: Piece[] = [];
  #waitingBytes = 0;

  constructor(rules: MainChannelRules, transmitter: Transmitter) {
    this.rules = rules;
    this.state = rules.initialState;
    this.#transmitter = transmitter;
  }

  /** What is sent in the receive state waits for the terminal's turn. */
  send(bytes: Uint8Array, isBlock: boolean): void {
    if (this.#waiting.length >= MAX_WAITING_PIECES || this.#waitingBytes + bytes.length > MAX_WAITING_BYTES)
      return;
    const text = toByteString(bytes);
    for (const piece of isBlock ? [{ text, endsBlock: true }] : typedPieces(text, this.rules.transmit.end)) {
      this.#waiting.push(piece);
      this.#waitingBytes += piece.text.length;
    }
    this.#transmit();
  }

  /**
   * Calls `accept` for a character that is data, and with a DC1 for an end of data that stands for one. What comes
   * out of turn or before the start of data is lost.
   */
  receive(code: number, accept: (substitute?: number) => void): void {
    if (this.state === 'transmit') return;
    const { receive, turnTriggers } = this.rules;
    const character = String.fromCharCode(code);
    if (character === receive.end) {
      if (turnTriggers) accept(Ascii.DC1);
      this.#turn('transmit');
      this.#transmit();
    } else if (!this.#isInFrame && receive.start !== '') {
      this.#isInFrame = character === receive.start;
    } else if (!turnTriggers || code !== Ascii.DC1) {
      accept();
    }
  }

  #transmit(): void {
    const { start, end } = this.rules.transmit;
    for (let piece; this.state === 'transmit' && (piece = this.#waiting.shift());) {
      const framed = (this.#isInFrame ? '' : start) + piece.text + (piece.endsBlock ? end : '');
      this.#waitingBytes -= piece.text.length;
      this.#isInFrame = true;
      if (piece.endsBlock) this.#turn('receive');
      this.#transmitter.send(toBytes(framed));
    }
  }

  #turn(state: LineState): void {
    this.state = state;
    this.#isInFrame = false;
  }
}
