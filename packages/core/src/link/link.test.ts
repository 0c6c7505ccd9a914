import { describe, expect, it } from '@jest/globals';
import {
  Bus,
  countedReader,
  escape,
  HP,
  link,
  Link,
  Reply,
  text,
  toByteString,
  TransferRules,
} from '../index.js';
import type { Cancel, Handshake, TransferKind } from '../index.js';
import { plugin, testTerminal } from '../testing/test-terminal.js';

const [ENQ, ACK, DC1, DC2, DC3] = '\x05\x06\x11\x12\x13';

type Options = Parameters<typeof link>[0] & { handshake?: Handshake; settings?: Record<string, unknown> };

function setUp({ handshake = 'dc1', settings = {}, ...options }: Options = {}) {
  const seen = { text: '', payload: '', release: undefined as Cancel | undefined };
  const probe = plugin('probe', (bind) => {
    bind.provide(TransferRules, [], () => ({
      handshake: () => handshake,
      terminator: () => '\r',
      afterDc2: () => '',
    }));
    bind.commands(HP, [Link, Bus], (line, bus) => {
      const reply = (letter: string, kind: TransferKind) =>
        escape(letter, '', () => bus.emit(Reply, { kind, data: kind }));
      return [
        text('', (bytes, start, end) => (seen.text += toByteString(bytes, start, end))),
        escape('@', '', () => (seen.release = line.hold())),
        escape('W', '', (input) =>
          input.capture(countedReader(4, (data) => (seen.payload = toByteString(data)), 'after-enquiry')),
        ),
        reply('^', 'primary-status'),
        reply('~', 'secondary-status'),
        reply('a', 'cursor-sense'),
        escape('e', '', () => bus.emit(Reply, { kind: 'enter', data: 'enter', handshake: 'dc2' })),
      ];
    });
  });
  return { seen, ...testTerminal([link(options), probe], { settings }) };
}

describe('the link', () => {
  it('takes padding and handshakes out of the stream, even inside a sequence', () => {
    const { terminal, seen, takeSent } = setUp({ handshake: 'none' });
    terminal.write(`a\0b\x7f${DC1}c\x1b${ENQ}\0^`);
    expect([seen.text, takeSent()]).toEqual(['abc', `${ACK}primary-status\r`]);
  });

  it('answers ENQ only when all before it is done', () => {
    const { terminal, seen, takeSent } = setUp();
    terminal.write(`a\x1b@b${ENQ}`);
    terminal.write('c');
    expect([seen.text, takeSent(), terminal.backlog]).toEqual(['a', '', 3]);
    seen.release!();
    expect([seen.text, takeSent(), terminal.backlog]).toEqual(['abc', ACK, 0]);
  });

  it('keeps its own copy of what must wait', () => {
    const { terminal, seen } = setUp();
    const buffer = Buffer.from('\x1b@abc');
    terminal.write(buffer);
    buffer.fill(0x3f);
    seen.release!();
    expect(seen.text).toBe('abc');
  });

  it('strips parity, except from a binary payload', () => {
    const { terminal, seen, takeSent } = setUp({ settings: { 'datacomm.eightBits': false } });
    terminal.write(`\xe1\x9b\xd7\x85${ENQ}\0\xff\x1b\xe2`);
    expect([seen.text, seen.payload, takeSent()]).toEqual(['ab', `${ENQ}\0\xff\x1b`, ACK]);
  });

  it('stops sending at XOFF, and does not take the XON for a trigger', () => {
    const { terminal, takeSent } = setUp({ settings: { 'datacomm.transmitPacing': 'xon-xoff' } });
    terminal.write(`\x1b^${DC3}${ENQ}`);
    expect(takeSent()).toBe('');
    terminal.write(DC1);
    expect(takeSent()).toBe(ACK);
    terminal.write(DC1);
    expect(takeSent()).toBe('primary-status\r');
  });

  it('paces the host while it is held, and loses nothing', () => {
    const { terminal, seen, takeSent } = setUp({ settings: { 'datacomm.receivePacing': 'xon-xoff' } });
    terminal.write(`\x1b@${'x'.repeat(1000)}`);
    expect(takeSent()).toBe(DC3);
    seen.release!();
    expect([takeSent(), seen.text.length]).toEqual([DC1, 1000]);
  });

  it('keeps a bufferful of what comes in local mode, less the last byte if more came', () => {
    const { terminal, seen } = setUp({ keptInLocal: 3, settings: { 'datacomm.remote': false } });
    terminal.write('abcde');
    expect(seen.text).toBe('');
    terminal.setSetting('datacomm.remote', true);
    expect(seen.text).toBe('ab');
  });

  it('finishes a chunk before it takes the answer of a host that replies at once', () => {
    const { terminal, seen } = setUp();
    terminal.output$.subscribe(() => terminal.write('late'));
    terminal.write(`a${ENQ}b`);
    expect(seen.text).toBe('ablate');
  });
});

describe('the transfer queue', () => {
  it('forgets a DC1 that came before a status request', () => {
    const { terminal, takeSent } = setUp();
    terminal.write(`${DC1}\x1b^`);
    expect(takeSent()).toBe('');
  });

  it('sends one transfer of each kind for each trigger, the most urgent first', () => {
    const { terminal, takeSent } = setUp();
    terminal.write('\x1ba\x1ba\x1b^');
    const answers = [1, 2, 3].map(() => (terminal.write(DC1), takeSent()));
    expect(answers).toEqual(['primary-status\r', 'cursor-sense\r', '']);
  });

  it('warns with DC2 between two triggers', () => {
    const { terminal, takeSent } = setUp({ handshake: 'dc2' });
    terminal.write(`\x1b^${DC1}`);
    expect(takeSent()).toBe(DC2);
    terminal.write(DC1);
    expect(takeSent()).toBe('primary-status\r');
  });

  it('lets the host sense the cursor between a DC2 and the block that it announced', () => {
    const { terminal, takeSent } = setUp();
    const answers = ['\x1be', `\x1ba${DC1}`, DC1].map((data) => (terminal.write(data), takeSent()));
    expect(answers).toEqual([DC2, 'cursor-sense\r', 'enter\r']);
  });

  it('gives each of two requests a whole DC2 handshake', () => {
    const { terminal, takeSent } = setUp({ handshake: 'dc2' });
    terminal.write('\x1ba\x1b^');
    const answers = [1, 2, 3, 4].map(() => (terminal.write(DC1), takeSent()));
    expect(answers).toEqual([DC2, 'primary-status\r', DC2, 'cursor-sense\r']);
  });

  it('as on the 264x, keeps an early DC1, answers the last status request and locks the keyboard', () => {
    const { terminal, takeSent } = setUp({ requests: 'latest' });
    terminal.write('\x1ba\x1b^\x1b~');
    expect([takeSent(), terminal.keyboardLocked]).toEqual(['cursor-sense\r', true]);
    terminal.write(DC1 + DC1);
    expect([takeSent(), terminal.keyboardLocked]).toEqual(['secondary-status\r', false]);
  });

  it('drops what waits at a reset', () => {
    const { terminal, takeSent } = setUp();
    terminal.write('\x1b^');
    terminal.reset('soft');
    terminal.write(DC1);
    expect(takeSent()).toBe('');
  });
});
