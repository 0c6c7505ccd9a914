import { describe, expect, it } from '@jest/globals';
import { Attribute, NO_COLOR, type LineSignal } from '@vecterm/core';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const after = (text: string, settings = {}, model = '2393a') => onBench({ model, settings }).host(esc(text));
const numbered = (count: number) => Array.from({ length: count }, (_, i) => `L${i}`).join('\r\n');

describe('display memory', () => {
  it.each([
    ['', 'L112'],
    ['␛&w6f160X', 'L256'],
  ])('keeps as many lines as its width allows (%s)', (width, first) =>
    expect(after(`${width}${numbered(400)}␛H`).row(0)).toBe(first),
  );

  it('reports a full memory over the labels until RETURN', () => {
    const bench = after(`␛l${numbered(300)}␛&s1g1H␛~`);
    expect([bench.row(24), bench.terminal.keyboardLocked, bench.sent().at(-2)]).toEqual([
      'MEMORY FULL',
      true,
      '6',
    ]);
    bench.press('Return');
    expect([bench.row(24).includes('FULL'), bench.terminal.keyboardLocked, bench.sent()]).toEqual([
      false,
      false,
      '',
    ]);
  });

  it('keeps locked rows when the lines below them overflow', () => {
    const bench = after(`HEAD\r\n␛l${numbered(400)}␛H`);
    expect([bench.row(0), bench.row(1)]).toEqual(['HEAD', 'L113']);
  });

  it('carries looks and whole fields round with an insertion', () => {
    const bench = after('abc␛&dB␛[d␛]␛&a4C␛5␛&a0C␛NXY␛R␛W');
    expect([bench.row(0), bench.row(1), bench.attributes(1, 0)]).toEqual(['XYabc', 'd', ['inverse']]);
    expect(bench.press('Enter').sent()).toBe('d\r');
  });

  it('pulls one character up with a deletion that wraps', () => {
    const bench = after('abcde\r\n␛&dBf␛&d@g␛&a4C␛5␛H␛O');
    expect([bench.row(0), bench.row(1), bench.attributes(0, 4), bench.attributes(1, 0)]).toEqual([
      'bcdef',
      'g',
      ['inverse'],
      [],
    ]);
  });

  it('is emptied, and leaves block and format mode, when ANSI mode begins', () => {
    const bench = after('a␛[ ␛]␛W␛&k1B␛&k1\\␛&k0\\xy').type('z');
    expect([bench.row(0), bench.sent()]).toEqual(['xy', 'z']);
  });

  it('can be blanked without losing its text', () => {
    const bench = after('a␛&w13F');
    expect([bench.row(0), bench.host(esc('␛&w12F')).row(0)]).toEqual(['', 'a']);
  });
});

describe('character sets', () => {
  it('shows bold and italic as attributes, up to the next enhancement', () => {
    const { attributes } = after('␛)F\x0ea␛)E\x0eb␛&d@c').readRow(0);
    expect([...attributes.slice(0, 3)]).toEqual([Attribute.bold, Attribute.italic, 0]);
  });

  it('maps national characters both ways in 7-bit mode', () => {
    const bench = after('␛&k0I[~', { 'keyboard.language': 'german' }).type('öé');
    expect([bench.row(0), bench.sent()]).toEqual(['Äß', '|']);
  });

  it.each([
    ['e', '\xd7'],
    ['re', '\xc5'],
    ['uO', '\xda'],
    ['y ', '\xaa'],
    ['rx', 'x'],
  ])('types Extend char and "%s"', (keys, code) =>
    expect(after('').press('ExtendChar').type(keys).sent()).toBe(code),
  );
});

describe('colour pairs', () => {
  it.each([
    ['␛&v1S', 0xff0000, NO_COLOR],
    ['␛&v7S', 0, 0xffff00],
    ['␛&v1S␛&dH', 0xffff00, NO_COLOR],
    ['␛&v1m1a1b1c.66x1y1z4i4S', 0xff0000, 0x0000ff],
    ['␛&v.8a.39b.4c2i1x3I␛&v2S', 0xff00ff, NO_COLOR],
    ['␛&v1b1Z', 0x00ff00, 0x0000ff],
    ['␛&v1a0I␛E', 0xffffff, NO_COLOR],
  ])('colours text after %s', (sequence, foreground, background) => {
    const row = after(`${sequence}x`, {}, '2397a').readRow(0);
    expect([row.foreground[0], row.background[0]]).toEqual([foreground, background]);
  });

  it('reports a pair as its definition', () =>
    expect(after('␛&v7^\x11', {}, '2397a').sent()).toBe(esc('␛&v0m0a0b0c1x1y0z7I\r')));
});

describe('transfers', () => {
  it('sends marks that rebuild the same screen', () => {
    const text = esc('a␛&v2S␛&dJ␛[␛7b␛]␛&d@c␛)A\x0ed\x0fe');
    expect(after(text, {}, '2397a').press('Enter').sent()).toBe(`${text}\r`);
  });

  it('reads on past a terminator that has stopped one block', () => {
    const bench = after('␛&s1g1Hab␛_cd\r␛d␛d');
    expect(bench.sent()).toBe('ab\x1e\rcd\r');
  });

  it('erases an enhancement with its field only if it came after the start', () => {
    const bench = after('␛&dB␛[a␛]␛&d@ ␛[␛&dBb␛]␛W␛J');
    expect([bench.attributes(0, 0), bench.attributes(0, 2)]).toEqual([['inverse'], []]);
  });

  it('takes two tabs to reach a field behind the locked rows', () => {
    const bench = after(`␛&k1B␛[ ␛]\r\n␛l␛[ ␛]${'\r\n.'.repeat(30)}␛W␛&r5U`);
    expect([bench.press('Tab').cursor(), bench.press('Tab').cursor()]).toEqual([
      [0, 0],
      [1, 0],
    ]);
  });

  it('ends line modify with its line, and keeps the prompt out of it', () => {
    const bench = after('␛&k1L: ').type('lst');
    bench.terminal.setSetting('transfer.lineModify', true);
    bench.sent();
    expect(bench.host(esc('␛&a2C␛K')).type('list').press('Return').type('x').sent()).toBe('list\rx');
  });
});

describe('the keyboard', () => {
  it.each([
    ['␛&s1A', ['Home', 'NextPage', 'Shift+InsertChar', 'Select'], '␛h␛U␛N␛&P'],
    ['', ['Home', 'Select', 'Keypad7', 'Shift+Keypad1'], '7{'],
    ['␛&k1A', ['Return', 'Ctrl+M'], '\r\n\r\n'],
    ['␛&k1C', ['a', '{', '~'], 'A['],
    ['', ['Caps', 'a', 'Shift+a'], 'Aa'],
    ['␛&q8te1{1Rab', ['Return'], 'ab\r'],
    ['', ['Stop', 'Stop'], '\x13\x11'],
  ])('after "%s" sends for %j', (setup, keys, sent) =>
    expect(
      after(setup)
        .press(...keys)
        .sent(),
    ).toBe(esc(sent)),
  );

  it('types blanks and backspaces for tabs, and rings where there is no stop', () => {
    const bench = after('␛&a3C␛1\r␛&k1L', { 'keyboard.tabIsSpaces': true }).press('Tab', 'Tab', 'BackTab');
    expect([bench.sent(), bench.bells()]).toEqual(['   \b\b\b', 1]);
  });

  it.each([
    ['␛&k1L', 1],
    ['␛&k1l0D', 0],
  ])('warns of the right margin after %s', (setup, bells) =>
    expect(after(setup).type('x'.repeat(79)).bells()).toBe(bells),
  );

  it('still breaks and resets while it is locked', () => {
    const bench = after('␛c');
    const signals: LineSignal[] = [];
    bench.terminal.signal$.subscribe((signal) => signals.push(signal));
    bench.type('a').press('Break', 'Shift+Reset').type('b').host(esc('␛f'));
    expect(bench.sent()).toBe('b');
    expect(signals).toEqual([
      { kind: 'break', milliseconds: 160 },
      { kind: 'disconnect', milliseconds: 2000 },
    ]);
  });
});

it('shows the test pattern with the status bytes', () =>
  expect(after('␛z').screen.text()).toContain('@ABCDEFGHIJKLMNO ?008020 0500000'));
