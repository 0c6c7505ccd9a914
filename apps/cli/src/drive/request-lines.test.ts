import { expect, it } from '@jest/globals';
import { Readable } from 'node:stream';
import { requestLines } from './request-lines.js';

const SCRIPT = '{"type":"é"}\r\n\r\n  {"read":"screen"}';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(SCRIPT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${SCRIPT}`)],
  ['UTF-16', utf16(`\ufeff${SCRIPT}`)],
  ['UTF-16 without a mark', utf16(SCRIPT)],
  ['big-endian UTF-16', utf16(`\ufeff${SCRIPT}`).swap16()],
])('reads a script in %s, a byte at a time', async (_, bytes) => {
  const chunks = Readable.from([...bytes].map((byte) => Buffer.of(byte)));
  expect(await Readable.from(requestLines(chunks)).toArray()).toEqual(['{"type":"é"}', '{"read":"screen"}']);
});
