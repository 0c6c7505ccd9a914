import { accessSync, constants, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { describeError, UsageError } from './errors.js';
import { STANDARD_STREAM, writeOutput } from './files.js';

/** Fails now, and not after a long conversion, if the output cannot be written or would replace the input. */
export function checkOutput(path: string, input: string): void {
  if (path === STANDARD_STREAM) return;
  let existing;
  try {
    existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder');
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new Error(`cannot write ${path}: ${describeError(error)}`, { cause: error });
  }
  const source = existing?.isFile() && statSync(input, { throwIfNoEntry: false });
  if (source && source.ino === existing!.ino && source.dev === existing!.dev)
    throw new UsageError(`${path} is also the input`);
}

/** One file under its plain name, or several under numbered names. Only the first is held back to find out which. */
export class OutputFiles {
  readonly #path: string;
  #count = 0;
  #first: Uint8Array | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  add(data: Uint8Array): void {
    if (++this.#count === 1) return void (this.#first = data);
    if (this.#path === STANDARD_STREAM)
      throw new UsageError('there are several pictures, and standard output takes one: pick it with --page');
    if (this.#first) writeOutput(this.#numbered(1), this.#first);
    this.#first = undefined;
    writeOutput(this.#numbered(this.#count), data);
  }

  /** Gives the names, in words. */
  close(): string {
    if (!this.#first)
      return `${this.#numbered(1)} ${this.#count > 2 ? 'to' : 'and'} ${this.#numbered(this.#count)}`;
    writeOutput(this.#path, this.#first);
    return this.#path;
  }

  #numbered(number: number): string {
    const extension = extname(this.#path);
    return `${this.#path.slice(0, this.#path.length - extension.length)}-${number}${extension}`;
  }
}
