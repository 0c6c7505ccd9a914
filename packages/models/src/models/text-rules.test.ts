import { describe, expect, it } from '@jest/globals';
import { onBench, type Bench } from '../testing/bench-terminal.js';
import { esc } from '../testing/esc.js';

const after = (model: string, text: string) => onBench(model).host(esc(`␛H␛J␛&s1g1H${text}`));
const LINES = Array.from({ length: 40 }, (_, i) => `L${i}`).join('\r\n');

describe('where the models differ', () => {
  it.each([
    ['2647f', 'ESC G ignores the margin', '␛&a5C␛4␛&a9C␛G', [0, 0]],
    ['2624a', 'ESC G keeps to the margin', '␛&a5C␛4␛&a9C␛G', [0, 5]],
    ['2624a', 'BS wraps to the row above', '\n\n\b\b', [1, 78]],
    ['2397a', 'BS wraps to the row above', '\n\n\b\b', [1, 78]],
    ['2397a', 'BS stops at the top of the screen', '\b', [0, 0]],
    ['2647f', 'BS stops in the first column', '\n\n\b', [2, 0]],
  ])('%s: %s', (model, _rule, text, cursor) => {
    expect(after(model, text).cursor()).toEqual(cursor);
  });

  it.each([
    ['2624a', 'L9'],
    ['2393a', 'L16'],
    ['2647f', 'L16'],
  ])('%s: a relative screen row above the screen leaves %s on top', (model, top) => {
    const bench = after(model, `${LINES}␛&a-30Y`);
    expect([bench.row(0), bench.cursor()]).toEqual([top, [0, 3]]);
  });

  it.each([
    ['2393a', '␛&dBa\x0eb', []],
    ['2393a', '␛&dBa␛&dB\x0eb', ['inverse']],
    ['2393a', '␛&dB\x0eab', ['inverse']],
    ['2624a', '␛&dBa\x0eb', ['inverse']],
  ])(
    '%s: after %j the second cell has %j, also when the line is sent and read again',
    (model, text, looks) => {
      const bench = after(model, text);
      expect(bench.attributes(0, 1)).toEqual(looks);
      expect(after(model, bench.press('Enter').sent()).attributes(0, 1)).toEqual(looks);
    },
  );
});

it.each([
  ['2647f', 'abc\rde\r'],
  ['2624a', 'abcde\r\x1e\r'],
])('the %s sends a continued field by lines as %j', (model, sent) => {
  expect(after(model, '␛&a77C␛[abc␛[de␛]␛W␛d␛d').sent()).toBe(sent);
});

it.each([
  ['2393a', 'Functions Locked'],
  ['2624a', 'BLOCK'],
])('under ESC & j S the block mode key of the %s leaves "%s" on show', (model, shown) => {
  expect(after(model, '␛&jS').press('F3').row(24)).toContain(shown);
});

it.each(['2393a', '2624a'])('the %s obeys an enhancement within a label', (model) => {
  const bench = after(model, '␛&f1k6d0L␛&dDab␛&jB');
  expect([bench.label(1), bench.attributes(24, 0)]).toEqual(['ab', ['underline']]);
});

describe("the 2647F's loader", () => {
  it.each([
    ['␛&b1p^', '49152\r'],
    ['␛&c^', '49152\r'],
    ['␛&b4p^', ''],
    ['␛&b177000a303dE', ''],
  ])('answers %j with %j', (request, reply) => {
    const bench = after('2647f', request);
    expect([bench.sent(), bench.screen.text().join('')]).toEqual([reply, '']);
  });

  it.each([
    ['b', 'LOADER'],
    ['c', ''],
  ])('under ESC & %s shows %j', (group, message) => {
    expect(after('2647f', `␛&${group}177000a303d`).row(21)).toBe(message);
  });
});

describe('display memory', () => {
  const numbered = (width: number) =>
    Array.from({ length: 300 }, (_, i) => `${i}`.padEnd(width, '.')).join('\r\n');
  const firstLine = (bench: Bench) => parseInt(bench.host(esc('␛H')).row(0));
  const KEYS = [1, 2].map((key) => `␛&f${key}k80L${'x'.repeat(80)}`).join('');

  it.each([
    ['2624a', 2],
    ['2647f', 2],
    ['2393a', 0],
  ])('of the %s gives two long key definitions %i lines, before or after it fills', (model, lines) => {
    const text = `${numbered(79)}\r\n`;
    const lost = [KEYS + text, text + KEYS].map(
      (stream) => firstLine(after(model, stream)) - firstLine(after(model, text)),
    );
    expect(lost).toEqual([lines, lines]);
  });

  it.each(['2624a', '2647f'])("of the %s has the keys' room again after a hard reset", (model) => {
    expect(firstLine(after(model, `${KEYS}␛E␛H␛J${numbered(79)}`))).toBe(
      firstLine(after(model, numbered(79))),
    );
  });

  it('loses nothing to a key under overflow protection', () => {
    expect(after('2624a', `␛l${numbered(5)}${KEYS}␛m␛F␛A␛a`).sent()).toBe(
      after('2624a', `␛l${numbered(5)}␛m␛F␛A␛a`).sent(),
    );
  });

  it.each([
    [{}, 231],
    [{ 'datacomm.bufferSize': 255 }, 230],
    [{ 'datacomm.bufferSize': 255, 'port2.bufferSize': 255 }, 229],
  ])('of the 2624A with %j holds %i lines', (settings, lines) => {
    expect(300 - firstLine(onBench({ model: '2624a', settings }).host(numbered(5)))).toBe(lines);
  });
});

it.each([
  ['␛z', 'TESTING!'],
  ['␛x', 'TESTING!'],
  ['␛&s1L␛z', 'This function LOCKED'],
])('the 2624A answers %j with "%s" in place of its labels', (text, message) => {
  const bench = after('2624a', text);
  expect([bench.row(24), bench.wait(1000).row(24).includes('TESTING')]).toEqual([message, false]);
});

it.each([
  ['hirez100xl', {}, 'Break'],
  ['hirez100xl', {}, 'Shift+Break'],
  ['2393a', { 'terminal.mode': 'ansi' }, 'Ctrl+Stop'],
])('the %s with %j signals with %s on line alone', (model, settings, key) => {
  const signals = [true, false].map((remote) => {
    const bench = onBench({ model, settings: { ...settings, 'datacomm.remote': remote } });
    let count = 0;
    bench.terminal.signal$.subscribe(() => count++);
    bench.press(key);
    return count;
  });
  expect(signals).toEqual([1, 0]);
});

describe('extended characters', () => {
  it('show a mute accent under the cursor until its letter comes', () => {
    const bench = after('2393a', '␛&k1B').press('ExtendChar').type('u');
    expect([bench.row(0), bench.cursor(), bench.type('o').row(0)]).toEqual(['¨', [0, 0], 'ö']);
  });

  it('include the symbols of the shifted numeric pad', () => {
    expect(after('2393a', '').press('Shift+Keypad0', 'Shift+KeypadPeriod', 'Shift+Keypad9').sent()).toBe(
      '^~@',
    );
  });
});

describe('display functions', () => {
  it('end at a typed ESC Z that only the host sees', () => {
    const bench = after('2624a', '').press('F7', 'Escape').type('Z');
    expect([bench.sent(), bench.host(esc('␛B')).cursor()]).toEqual([esc('␛Z'), [1, 0]]);
  });

  it('show the ESC Z of their key where typing is shown', () => {
    const bench = after('2393a', '␛&k1B').press('F7', 'F7', 'Down');
    expect([bench.row(0), bench.cursor(), bench.sent()]).toEqual(['\u241bZ', [1, 2], '']);
  });
});

it.each([
  ['abc␛[1J', 79],
  ['abc\r␛[J', 79],
  ['abc␛[J', 39],
])('CSI J makes a wide line single if it leaves nothing there: %j', (text, lastColumn) => {
  expect(
    onBench('hirez100xl')
      .host(esc(`␛#6${text}␛[99C`))
      .cursor(),
  ).toEqual([0, lastColumn]);
});

it('shows and types the overline of Roman 8', () => {
  const bench = after('2393a', '\xb0').type('‾¯Ý');
  expect([bench.row(0), bench.sent()]).toEqual(['‾', '\xb0\xb0']);
});

it("shows the 2700's messages and test pattern in their pens", () => {
  const bench = after('2700', '␛&v1a12i1b9I␛z␛&j2LHi');
  expect([bench.readRow(24).foreground[0], bench.readRow(8).foreground[9]]).toEqual([0xff0000, 0x00ff00]);
});

describe('the allowance of user keys', () => {
  /** A key of 32 sequences, whose only effect is to move the cursor one cell. */
  const pressed = (count: number) =>
    after('2393a', `␛&f1a1k64L␛C${'␛R'.repeat(31)}␛&jB${'␛&f1E'.repeat(count)}`);

  it('lets the host press a long key many times, and then once in eight', () => {
    expect([36, 100, 108].map((count) => pressed(count).cursor()[1])).toEqual([36, 44, 45]);
  });

  it('is renewed by any keystroke', () => {
    expect(
      pressed(100)
        .type('a')
        .host(esc('␛&f1E'.repeat(30)))
        .cursor(),
    ).toEqual([0, 74]);
  });
});

describe('a host that is not trusted', () => {
  it.each([
    ['2393a', 'evil\r␛d\x11'],
    ['2393a', '␛&f0a1k4Levil␛&f1E'],
    ['2393a', '␛&f2a9k4Levil␛&f9E\x11'],
    ['2393a', '␛&f2a1k4Levil␛j␛d\x11␛k'],
    ['2393a', 'evil␛&k1M'],
    ['2393a', 'evil␛&q8te1{1R'],
    ['2393a', '␛&k1\\evil␛&k1M'],
    ['2624a', '␛&f0a0k4Levil'],
    ['2647f', '␛H␛Jevil␛H␛d\x11'],
    ['hirez100xl', 'evil␛[?10h␛5'],
    ['hirez100xl', 'evil␛[?10;11h'],
  ])('cannot make the %s send its text by %j, even when Return is then pressed', (model, text) => {
    const sent = (trustsHost: boolean) => {
      const bench = onBench(model);
      bench.terminal.trustsHost = trustsHost;
      return bench.host(esc(text)).press('Return').host('\x11\x11').sent();
    };
    expect(sent(true)).toContain('evil');
    expect(sent(false)).not.toContain('evil');
  });
});

it("keeps the 2700's keys from f9 on without the labels", () => {
  expect(
    onBench({ model: '2700', plugins: { remove: ['labels'] } })
      .press('F9')
      .sent(),
  ).toBe(esc('␛p\r'));
});
