/** One versioned value in the browser's storage. */
export class Stored<T extends object> {
  readonly #key: string;
  readonly #version: number;
  /** A disc is a third of a megabyte, and is asked for many times a second. */
  #parsed: { readonly text: string; readonly value: Partial<T> } | undefined;

  constructor(name: string, version: number) {
    this.#key = `vecterm.${name}`;
    this.#version = version;
  }

  /** Throws if there is a value that cannot be read, as one from a later release cannot. */
  load(): Partial<T> | undefined {
    const text = localStorage.getItem(this.#key);
    if (text === null) return undefined;
    if (text === this.#parsed?.text) return this.#parsed.value;
    const { version, ...value } = JSON.parse(text) as { version?: unknown };
    if (version !== this.#version)
      throw new Error(`${this.#key} has version ${String(version)}, and only ${this.#version} is known`);
    this.#parsed = { text, value: value as Partial<T> };
    return this.#parsed.value;
  }

  /** Throws rather than overwrite a value that cannot be read. */
  save(value: T): void {
    this.load();
    localStorage.setItem(this.#key, JSON.stringify({ version: this.#version, ...value }));
  }
}
