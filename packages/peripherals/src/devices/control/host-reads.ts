import type { Link, Origin } from '@vecterm/core';
import { SOURCE } from '../assignments.js';
import type { Copier } from '../copier.js';
import type { Datacomm } from '../datacomm.js';
import { FILE_MARK, type Device, type DeviceRecord } from '../device.js';

/** By the number before `R`. The 2393A counts a file's records with 5, and the 2647F with 6. */
const READS: readonly (readonly [what: 'record' | 'again' | 'file', counted: boolean])[] = [
  ['record', false],
  ['again', false],
  ['record', true],
  ['again', true],
  ['file', false],
  ['file', true],
  ['file', true],
];

/** `ESC & p R` and `ESC e`: the host reads from the source device. */
export class HostReads {
  readonly #sevenBits: boolean;
  readonly #copier: Copier;
  readonly #datacomm: Datacomm;
  readonly #link: Link;
  /** The record that can be asked for again, until the copier does anything else. */
  #last: { readonly record: DeviceRecord; readonly count: number } | undefined;

  constructor(sevenBits: boolean, copier: Copier, datacomm: Datacomm, link: Link) {
    this.#sevenBits = sevenBits;
    this.#copier = copier;
    this.#datacomm = datacomm;
    this.#link = link;
  }

  /** A failure looks to the host like the end of a file. */
  read(code: number, mayRead: boolean, origin: Origin): void {
    const [what, counted] = READS[code] ?? [];
    if (!what) return;
    const to = [this.#host(counted!, what !== 'file')];
    const sendAlone = (record: DeviceRecord): void =>
      this.#copier.copy({ from: [holderOf(record)], to, amount: 'record', origin }, () => undefined);
    if (!mayRead) return sendAlone(FILE_MARK);
    if (what === 'again')
      return sendAlone(this.#last?.count === this.#copier.count ? this.#last.record : FILE_MARK);
    this.#copier.copy(
      { from: [SOURCE], to, amount: what, origin },
      ({ kind }) => kind === 'failed' && sendAlone(FILE_MARK),
    );
  }

  /** A file as it is, and then two bytes that tell whether all went well. */
  fastRead(origin: Origin): void {
    const to = [this.#datacomm.framed({ isBare: true })];
    this.#copier.copy({ from: [SOURCE], to, amount: 'file', type: 'binary', origin }, ({ kind }) =>
      this.#link.send(kind === 'done' ? '\0\0' : '\xff\xff'),
    );
  }

  #host(counted: boolean, isRepeatable: boolean): Device {
    return this.#datacomm.framed({
      counted,
      sevenBits: this.#sevenBits,
      reportsEnd: true,
      onRecord: (record) => (this.#last = isRepeatable ? { record, count: this.#copier.count } : undefined),
    });
  }
}

function holderOf(record: DeviceRecord): Device {
  return { name: '', openSource: () => ({ read: () => record }) };
}
