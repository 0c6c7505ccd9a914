import { onBench } from '../../testing/bench-terminal.js';
import { SETUP_LAYOUT } from './setup.js';

const CSI = '\x1b[';
const hirez = (settings = {}) => onBench({ model: 'hirez100xl', settings });

describe('the screen', () => {
  test.each([
    ['the last column waits for the next character', `${CSI}1;80Hx`, [0, 79]],
    ['a move cancels the waiting wrap', `${CSI}1;80Hx\by`, [0, 79]],
    ['a tab does not', `${CSI}1;80Hx\ty`, [1, 1]],
    ['a control acts within a sequence', `abc${CSI}2\bC`, [0, 4]],
    [
      'the top margin stops a cursor that comes from below the region',
      `${CSI}5;9r${CSI}20H${CSI}99A`,
      [4, 0],
    ],
    ['a line feed below the region stops at the last row', `${CSI}5;9r${CSI}24H\n`, [23, 0]],
    ['a region of one line is refused', `${CSI}3;3H${CSI}7;7r`, [2, 2]],
    ['a double-width line draws the cursor in', `\n\x1b#6${CSI}1;70H\n`, [1, 39]],
    ['origin mode is restored', `${CSI}5;9r${CSI}?6h\x1b7${CSI}?6l\x1b8${CSI}H`, [4, 0]],
    ['a change of width ends the region', `${CSI}5;9r${CSI}?3l${CSI}9H\n`, [9, 0]],
  ])('%s', (_name, input, cursor) => {
    expect(hirez().host(input).cursor()).toEqual(cursor);
  });

  test('the blanks that deletion brings in look like the last cell', () => {
    const bench = hirez().host(`${CSI}1;80H${CSI}7mx${CSI}m\r${CSI}2P`);
    expect([76, 77, 78, 79].map((column) => bench.attributes(0, column))).toEqual([
      [],
      ['inverse'],
      ['inverse'],
      ['inverse'],
    ]);
  });

  test('erasing the screen resets the size of whole lines only', () => {
    const bench = hirez().host(`\x1b#6ab\r\n\x1b#6${CSI}1;2H${CSI}J`);
    expect([0, 1].map((row) => bench.readRow(row).size)).toEqual(['wide', 'normal']);
  });

  test('a position report is relative to the origin', () => {
    expect(hirez().host(`${CSI}5;9r${CSI}?6h\n${CSI}6n`).sent()).toBe(`${CSI}2;1R`);
  });

  test('control strings are shown unless a setting hides them', () => {
    const input = 'a\x1b]0;title\x07b\x1bP+q544e\x1b\\c';
    expect(hirez().host(input).row(0)).toBe('a0;titlebq544ec');
    expect(hirez({ 'ansi.skipControlStrings': true }).host(input).row(0)).toBe('abc');
  });

  test('monitor mode lists bytes and obeys none', () => {
    const bench = hirez({ 'ansi.monitor': true }).host(`A\0\x05${CSI}2J${'x'.repeat(10)}`);
    expect(bench.row(0)).toMatch(/^41 00 05 1B 5B 32 4A (78 ){9} +A@E\[\[2Jx{9}$/);
    expect(bench.row(1)).toMatch(/^78 +x$/);
    expect(bench.attributes(0, 65)).toEqual(['inverse']);
  });

  test('keys advance the linearity pattern, and are not sent', () => {
    const bench = hirez().host('\x1b#9').type('x');
    expect(bench.row(47)).toBe('F'.repeat(132));
    expect(bench.type('Qa').sent()).toBe('a');
  });

  test('self tests report on the screen', () => {
    const bench = hirez().host(`${CSI}2;50y${CSI}2;24y`);
    expect([bench.row(0), bench.row(1)]).toEqual([
      expect.stringContaining('98300'),
      expect.stringMatching(/^AUX 1 .*FAILED/),
    ]);
  });
});

describe('the keyboard', () => {
  test.each([
    ['german', 'Ä§ß', '[@~'],
    ['swedish', 'ÉÅü', '@]~'],
    ['french', '£çè', '#\\}'],
  ])('%s characters go and come as seven-bit codes', (language, characters, codes) => {
    const bench = hirez({ 'keyboard.language': language });
    expect(bench.type(characters).sent()).toBe(codes);
    expect(bench.host(codes).row(0)).toBe(characters);
  });

  test('French Caps Lock is a shift lock', () => {
    expect(hirez({ 'keyboard.language': 'french' }).press('CapsLock').type('aéà').sent()).toBe('A20');
  });

  test('in LOCAL, keys act as if the host had sent them', () => {
    const bench = hirez({ 'datacomm.remote': false }).type('ab').press('Down', 'Tab');
    expect([bench.row(0), bench.cursor(), bench.sent()]).toEqual(['ab', [1, 8], '']);
  });

  test('No Scroll holds the host, and paces it at 100 bytes', () => {
    const bench = hirez().press('NoScroll').host('x'.repeat(99));
    expect([bench.row(0), bench.sent(), bench.host('x').sent()]).toEqual(['', '', '\x13']);
    expect([bench.press('NoScroll').sent(), bench.row(1)]).toEqual(['\x11', 'x'.repeat(20)]);
  });

  test.each([
    [true, [275, 1800]],
    [false, []],
  ])('Break with keyboard.break %s', (enabled, lengths) => {
    const bench = hirez({ 'keyboard.break': enabled, 'ansi.answerback': 'me' });
    const seen: number[] = [];
    bench.terminal.signal$.subscribe(({ milliseconds }) => seen.push(milliseconds));
    expect([bench.press('Break', 'Shift+Break', 'Ctrl+Break').sent(), seen]).toEqual(['me', lengths]);
  });

  test('the WPS keys change places', () => {
    expect(hirez({ 'keyboard.wps': true }).press('LineFeed').type('a\\').sent()).toBe('\\a\n');
  });

  test('the margin bell rings eight columns early', () => {
    const bench = hirez({ 'keyboard.bell': true, 'keyboard.localEcho': true }).type('x'.repeat(71));
    expect([bench.bells(), bench.type('xx').bells()]).toEqual([0, 1]);
  });
});

describe('user keys', () => {
  test('may hold any control, and an ESC that no backslash follows', () => {
    const bench = hirez().host('\x1bP0;1|10/\x1b[A\r;29/\x1b\x1b\\ok');
    expect([bench.press('Shift+F1', 'Ctrl+F10').sent(), bench.row(0)]).toEqual(['\x1b[A\r\x1b', 'ok']);
  });

  test('give back their space when they are redefined', () => {
    expect(hirez().host(`\x1bP0;1|0/abcdef;1/gh\x1b\\\x1bP1;1|0/a\x1b\\${CSI}?26n`).sent()).toBe(
      `${CSI}?557n`,
    );
  });

  test.each([
    [true, ''],
    [false, 'hi'],
  ])('are defined from the keyboard with userKeys.locked %s', (locked, text) => {
    const bench = hirez({ 'userKeys.locked': locked, 'datacomm.remote': false });
    expect(bench.type('\x1bP1;1|0/hi\x1b\\').press('F1').row(0)).toBe(text);
  });
});

describe('edit mode', () => {
  const FORM = `${CSI}1}${CSI}1mA${CSI}0;4m   ${CSI}0;1mB${CSI}m${CSI}?10h${CSI}H`;

  test('typing keeps the look of the field, and the status row follows it', () => {
    const bench = hirez().host(FORM).type('x').press('PF1');
    expect([bench.row(0), bench.attributes(0, 1)]).toEqual(['Ax  B', ['underline']]);
    expect(bench.row(24)).toMatch(/ROW 1 COL 3 +INSERT/);
  });

  test('typing never scrolls', () => {
    const bench = hirez().host(`top${CSI}?10h${CSI}24;79H`).type('abc\n');
    expect([bench.row(0), bench.row(23).trim()]).toEqual(['top', 'ac']);
  });

  test('user keys and the numeric pad type locally', () => {
    const bench = hirez({ 'userKeys.f1': 'a\tb' }).host(`\x1b=${FORM}`).press('F1', 'Keypad7');
    expect([bench.row(0), bench.sent()]).toEqual(['Aa  Bb7', '']);
  });

  test('in erase mode UNPROTECTED the host writes and erases round protected cells', () => {
    const bench = hirez().host(`${FORM}${CSI}6l12345`);
    expect(bench.row(0)).toBe('A123B45');
    expect(bench.host(`${CSI}1;2H${CSI}P`).row(0)).toBe('A23 B45');
    expect(bench.host(`${CSI}2J`).row(0)).toBe('A   B');
  });

  test('a deferred Edit key only asks', () => {
    const bench = hirez().host(`${CSI}?16l`).press('Edit');
    expect(bench.type('a').sent()).toBe(`${CSI}?10ha`);
    expect(bench.host(`${CSI}?10h`).press('Edit').sent()).toBe(`${CSI}?10l`);
  });

  test('a slow block locks the keyboard until SETUP aborts it', () => {
    const bench = hirez({ 'datacomm.slowTransmit': true }).host(`abcdef${CSI}?10h\x1b5`).wait(110);
    expect(bench.row(24)).toMatch(/KEYBOARD LOCKED +TRANSMITTING/);
    bench.press('Setup', 'Setup').wait(1000);
    expect([bench.sent(), bench.terminal.keyboardLocked]).toEqual(['abcd', false]);
  });
});

describe('in 4014 mode', () => {
  test('the text stays, without its cursor, and the keyboard still sends', () => {
    const bench = hirez().host('text\x1b1').type('a').press('Return');
    expect([bench.row(0), bench.screen.cursor?.visible, bench.sent()]).toEqual(['text', false, 'a\r']);
  });

  test('its monitor lists on the character plane', () => {
    expect(hirez({ 'tek.monitor': true }).host('\x1b1').host('AB').row(0)).toMatch(/^41 42 +AB$/);
  });

  test('a reset from SETUP brings back the configured edit mode', () => {
    const bench = hirez({ 'edit.enabled': true }).host('\x1b1').press('Setup');
    expect(bench.row(8)).toContain(' 4014 ');
    expect([bench.press('F10').type('a').sent(), bench.row(0)]).toEqual(['', 'a']);
  });
});

describe('SETUP', () => {
  const times = (count: number, key: string) => Array<string>(count).fill(key);

  test('hides the text and holds the host until it is left', () => {
    const bench = hirez().host('old').press('Setup').host(' new');
    expect([bench.row(0), bench.row(8)]).toEqual([
      'HiREZ 100XL SETUP A',
      'ONLINE  NORMAL  LA100  ANSI  CPU 9600  AUX1 9600  AUX2 9600  US/UK',
    ]);
    expect(bench.press('Setup').row(0)).toBe('old new');
  });

  test('every field names a declared setting', () => {
    const bench = hirez();
    for (const name of namedSettings()) expect(bench.terminal.getSetting(name)).toBeDefined();
  });

  test('a bit is toggled, saved, and restored by a reset but not by the factory values', () => {
    const bench = hirez().press('Setup', 'Up', ...times(10, 'Right'));
    expect([bench.row(6), bench.type('TS').row(6), bench.bells()]).toEqual([
      'VT102 AUTO WRAP ON',
      'VT102 AUTO WRAP OFF',
      1,
    ]);
    expect(bench.type('D').terminal.getSetting('ansi.autoWrap')).toBe(true);
    expect(bench.press('F10').host('x').terminal.getSetting('ansi.autoWrap')).toBe(false);
    expect(bench.row(0)).toBe('x');
  });

  test('a number is typed on the numeric pad alone, and Enter begins it again', () => {
    const bench = hirez()
      .press('Setup', 'Down', 'Down', ...times(3, 'Tab'))
      .type('1');
    expect(bench.terminal.getSetting('hardCopy.gain')).toBe(50);
    bench.press('Keypad1', 'KeypadEnter', 'KeypadPeriod', 'Keypad7', 'Keypad5', 'Keypad9');
    expect([bench.terminal.getSetting('hardCopy.gain'), bench.bells()]).toEqual([75, 1]);
  });

  test('a string stands between delimiters, and is cut to its limit', () => {
    const bench = hirez()
      .press('Setup')
      .type('A/S')
      .press('Return')
      .type(`${'x'.repeat(30)}/`);
    expect(bench.press('Setup').host('\x05').sent()).toBe(`S\r${'x'.repeat(18)}`);
  });

  test('the mode that is chosen is entered on leaving, which also frees the keyboard', () => {
    expect(hirez().host(`${CSI}2h`).press('Setup').type('M').press('Setup', 'Up').sent()).toBe('\x1bA');
    expect(hirez().host(`${CSI}?2l`).press('Setup').type('M').press('Setup', 'Up').sent()).toBe(`${CSI}A`);
  });

  test('tab stops are set on screen A, to which a change of size leads', () => {
    const bench = hirez().press('Setup', 'Up', 'F8', 'F3', 'Right', 'Right', 'F2');
    expect(bench.row(3)).toBe('  T');
    expect(bench.press('Setup').host('\tx\t').cursor()).toEqual([0, 131]);
  });

  test('any key leaves the help page, and does nothing else', () => {
    const bench = hirez().press('Setup').type('?');
    expect(bench.screen.text().join('\n')).toMatch(/SHIFT S +Save/);
    expect([bench.type('S').bells(), bench.row(8)]).toEqual([0, expect.stringContaining('ONLINE')]);
  });
});

function namedSettings() {
  return [...JSON.stringify(SETUP_LAYOUT).matchAll(/"setting":"(.+?)"/g)].map((match) => match[1]!);
}

test.each([
  ['XON ends', [], 24 * 81],
  ['SETUP aborts', ['Setup', 'Setup'], 0],
])('%s a transmission that XOFF has stopped', (_name, keys, length) => {
  const bench = hirez().host(`${CSI}?10h\x13`).press('Shift+KeypadEnter');
  expect(bench.row(24)).toMatch(/KEYBOARD LOCKED +TRANSMITTING/);
  bench.press(...keys).host('\x11');
  expect([bench.sent().length, bench.terminal.keyboardLocked]).toEqual([length, false]);
});

test('SETUP shows a string for inspection, and leaves it as it is', () => {
  const bench = hirez({ 'ansi.answerback': 'me' }).press('Setup').type('A');
  expect(bench.row(6)).toBe('ANSWERBACK MESSAGE: me');
  expect(bench.press('Setup').host('\x05').sent()).toBe('me');
});

test('the tube dims by key, and by itself while it is idle', () => {
  const bench = hirez().press('Setup');
  const green = () => (bench.screen.monitor.phosphor >> 8) & 0xff;
  const full = green();
  const steps = [() => bench.type('<<<<<'), () => bench.wait(30 * 60_000), () => bench.host('x')];
  const levels = steps.map((step) => (step(), Math.round((100 * green()) / full)));
  expect(levels).toEqual([75, 25, 75]);
});
