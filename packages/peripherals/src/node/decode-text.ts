/** The encoding of a text file, from its first two bytes. */
export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero half of the first character, which is nearly always a Latin one.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. A code page cannot be told from its bytes, so it is refused. */
export function decodeText(bytes: Uint8Array, refuse: (line: number, problem: string) => never): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  const bad = text.search(/[\ufffd\0]/);
  if (bad >= 0)
    refuse(text.slice(0, bad).split('\n').length, 'this is not UTF-8 or UTF-16 text; save the file as UTF-8');
  return text;
}
