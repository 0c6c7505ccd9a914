import { expect, it } from '@jest/globals';
import { Aux2Slot } from '@vecterm/peripherals';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

/** Up the left edge, from the bottom to Y 100. */
const LINE = '␛1\x1d ` @#d @';

function after(
  host: string,
  settings = {},
  devices: Record<string, object | boolean> = { printer: true, aux2: true },
) {
  return onBench({ model: 'hirez100xl', devices, settings }).host(esc(host));
}

it.each([
  ['no line that ESC D or ESC E leaves', '␛[?5iA␛DB␛EC\v', 'C\r\n'],
  ['DEL and ENQ in pass-through', '␛[5i\x7f\x05\0␛[4i', '\x7f\x05'],
  ['in VT52 auto print', '␛[?2l␛^A\n␛_B\n', 'A\r\n'],
])('prints %s', (_, host, printed) => {
  expect(after(host).printed()).toBe(printed);
});

it('passes data to AUX 2', () => {
  const bench = after('␛[>5iAB␛[4i');
  expect([bench.printed(), bench.printed(Aux2Slot)]).toEqual(['', 'AB']);
});

it('has keys for the screen and for auto print', () => {
  expect(after('A').press('Print').printed()).toBe(`A${'\r\n'.repeat(24)}`);
  expect(after('A').press('Ctrl+Print').host('\n').printed()).toBe('A\r\n');
});

it('ends pass-through when SETUP is entered', () => {
  const bench = after('␛[5i').press('Setup', 'Setup').host('A');
  expect([bench.printed(), bench.row(0)]).toEqual(['', 'A']);
});

it('tells the host and the operator of a busy printer', () => {
  const bench = after('␛[?15n', {}, { printer: { write: () => undefined, isBusy: true } });
  expect([bench.sent(), bench.press('Setup').row(9)]).toEqual([
    esc('␛[?11n'),
    expect.stringContaining('AUX1 BUSY'),
  ]);
});

const USER = {
  'hardCopy.device': 'user',
  'hardCopy.gain': 1,
  'hardCopy.initString': '<',
  'hardCopy.lineStartString': '[',
  'hardCopy.lineEndString': ']',
  'hardCopy.finalString': '>',
  'hardCopy.pins': 6,
  'hardCopy.bias': 64,
};

it.each([
  [USER, '<[`][]>'],
  [{ ...USER, 'hardCopy.lowBitOnTop': true }, '<[A][]>'],
  [{ ...USER, 'hardCopy.sendsCount': true, 'hardCopy.countDigits': 3 }, '<[001`][000]>'],
  [{ ...USER, 'hardCopy.sendsCount': true, 'hardCopy.binaryCount': true }, '<[\0\x01`][\0\0]>'],
  [{ 'hardCopy.device': 'mx80', 'hardCopy.gain': 1 }, '␛A\x08␛K\x01\0\x80\r\n␛2'],
  [{ 'hardCopy.device': 'hp-gl' }, 'SC0,1024,0,780;PU;SP1;PU;PA0,0;PD;PA0,100;PU;LT;SP0;'],
])('makes a hard copy for %j', (settings, printed) => {
  expect(after(LINE, settings).press('Shift+Print').printed()).toBe(esc(printed));
});

it.each([
  ['XOFF and XON, which also pace the line', '␛[5i\x13A\x11␛[4i', '\x13A\x11'],
  ['no line after the hyphen that ends auto print', '␛[?2l␛^A\r\n␛-B\r\n', 'A\r\n'],
])('prints %s', (_, host, printed) => {
  expect(after(host).printed()).toBe(printed);
});
