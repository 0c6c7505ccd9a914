import { describe, expect, it } from '@jest/globals';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const after = (text: string, settings = {}) => onBench({ model: '2624a', settings }).host(esc(text));
const [DC1, DC2, US, RS] = '\x11\x12\x1f\x1e';

it('plays a VPLUS dialogue', () => {
  const bench = after('');
  const ask = (request: string) => bench.host(esc(request) + DC1).sent();
  expect([ask('␛*s^'), ask('␛^'), ask('␛~')]).toEqual(['2624A\r', esc('␛\\?008020\r'), esc('␛|0500000\r')]);

  const form = '␛H␛JPart ␛&dJ␛[␛&er2E    ␛]␛&d@ Price ␛[␛&e10E      ␛] ␛{A1␛]␛W';
  expect(ask(`␛c␛&s0h1g1D␛&k1B${form}␛b`)).toBe('');
  bench.press('Tab').type('1250').press('Enter');
  expect([bench.row(24), bench.cursor(), bench.sent()]).toEqual([
    'Illegal for edit type: REQUIRED',
    [0, 5],
    '',
  ]);

  bench.press('Return').type('ab').press('Enter');
  expect([bench.sent(), bench.terminal.keyboardLocked]).toEqual([DC2, true]);
  expect(ask('␛H␛c')).toBe(`AB  ${US}012.50${US}A1${RS}`);
  expect(bench.terminal.keyboardLocked).toBe(true);

  ask('␛h␛J␛b');
  expect([bench.row(0), bench.terminal.keyboardLocked]).toEqual(['Part      Price        A1', false]);
});

describe('edit checks', () => {
  it.each([
    ['1E', '1', 'ALPHABETIC'],
    ['3E', '*', 'ALPHANUMERIC'],
    ['8E', '-', 'INTEGER'],
    ['9E', ',', 'DECIMAL'],
    ['7E', ' ', 'CONSTANT'],
    ['5E', '1-1', 'SIGNED DECIMAL'],
    ['10E', '.123', 'IMPLIED DECIMAL'],
    ['T', 'a', 'TOTAL FILL'],
  ])(
    'names the rule that type %s has against "%s", also when an arrow leaves the field',
    (edits, entry, rule) => {
      const bench = after(`␛&k1B␛[␛&e${edits}     ␛]␛W`).type(entry).press('Down');
      expect([bench.row(24), bench.row(25), bench.cursor()]).toEqual([
        `Illegal for edit type: ${rule}`,
        'Press RETURN to clear',
        [0, 0],
      ]);
    },
  );

  it('lets the host, but not the operator, clear a constant', () => {
    const bench = after('␛&k1B␛[ab␛&e7E-␛8cd␛]␛W').press('ClearLine');
    expect([bench.row(0), bench.host(esc('␛K')).row(0)]).toEqual(['  -', '']);
  });

  it('justifies a field that is continued in the next line', () => {
    const bench = after('␛&k1B␛&a78C␛[␛&ej4E  ␛[  ␛]␛W').type('123').press('Tab');
    expect([bench.row(0).trim(), bench.row(1)]).toEqual(['1', '23']);
  });

  it('sends them as they were defined', () =>
    expect(after('␛[␛&e4etR1␛]').press('Enter').sent()).toBe(esc('␛[␛&ert4E1␛]\r')));
});

describe('memory', () => {
  it('holds 231 lines of text', () =>
    expect(after(`${Array.from({ length: 240 }, (_, i) => `${i}\r\n`).join('')}␛H`).row(0)).toBe('9'));

  it('refuses more than 240 bytes in a line', () =>
    expect(after('␛&dB␛[x'.repeat(60)).row(24)).toBe('Line full'));
});

describe('character sets', () => {
  it.each([
    ['\xd2\xac', {}, '┌─'],
    ['␛)@\xd8\xc5a', { 'keyboard.language': 'german' }, 'Ä a'],
    ['␛)C\x0e!0', {}, '\u{1ce1a}\u{1ce29}'],
    ['\x0eA', { 'display.setB': 'math' }, 'α'],
  ])('shows %j', (text, settings, row) => expect(after(text, settings).row(0)).toBe(row));

  it('sends a mute accent and lets the next character replace it', () => {
    const bench = after('␛&k0i1L', { 'keyboard.language': 'french-mutes' }).type('^e');
    expect([bench.sent(), bench.row(0)]).toEqual(['^e', 'e']);
  });
});

it.each(['␛*lLABEL\r', '␛*b3WA␛B', '␛*pa10,20 30,40Z', '␛&b177000a12d\r\n3dE', '␛&r1U␛&w6f90X␛N'])(
  'leaves nothing of %j on the screen',
  (sequence) => expect(after(`a${sequence}b`).row(0)).toBe('ab'),
);
