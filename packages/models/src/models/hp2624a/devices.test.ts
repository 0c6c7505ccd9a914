import { describe, expect, it } from '@jest/globals';
import { IntegralPrinterSlot, PrintCapture } from '@vecterm/peripherals';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

function after(host: string, settings = {}) {
  const devices = { printer: true, integralPrinter: true };
  return onBench({ model: '2624a', devices, settings }).host(esc(`␛&s1g1H${host}`));
}

it.each([
  ['enhancements, on the integral printer alone', 'A␛&dBB␛&p4d6D␛0', {}, 'AB\r\n', 'A␛&dBB\r\n'],
  ['a form feed as one line on the roll', '␛&p0c6U', {}, '', '\n'],
  ['a form feed in report format', '␛&p17C␛&p0c6U', {}, '', '␛&l1l66p60F\f'],
  ['several form feeds', '␛&p3p4u0C', {}, '\f\f\f', ''],
  ['the pitch, which a hard reset restores', '␛&p16C␛E', {}, '', '␛&k2S␛&k0S'],
  ['device 4 on the integral printer', '␛&p4d1WA', { 'printer.code4': 'int' }, '', 'A'],
  ['NULs after controls', 'A␛&p4D␛0', { 'printer.nulls': 2 }, 'A\r\0\0\n\0\0', ''],
])('prints %s', (_, host, settings, external, integral) => {
  const bench = after(host, settings);
  expect([bench.printed(), bench.printed(IntegralPrinterSlot)]).toEqual([esc(external), esc(integral)]);
});

it('swallows a record that has no destination, and answers F', () => {
  const bench = after('␛&pWlost\r\nkept');
  expect([bench.sent(), bench.row(0)]).toEqual(['F\r', 'kept']);
});

it('copies the menu that is on show', () => {
  expect(after('␛&p4D').press('System', 'F8', 'F5').host(esc('␛0')).printed()).toMatch(
    /TERMINAL CONFIGURATION.*PrinterCode4/s,
  );
});

it.each([
  ['the choice of a destination', '␛&p4D', 'S\r'],
  ['the choice of one that it lacks', '␛&p5D', 'F\r'],
  ['a status request with the integral printer', '␛~', '␛|0500000\r'],
])('answers %s', (_, host, sent) => {
  expect(after(host).sent()).toBe(esc(sent));
});

it('tells the operator of a fault in the integral printer', () => {
  const integralPrinter = {
    write() {
      throw new Error('jammed');
    },
  };
  const bench = onBench({ model: '2624a', devices: { integralPrinter } }).host(esc('A␛H'));
  expect(() => bench.press('System', 'F1', 'F3', 'F8')).toThrow('jammed');
  expect(bench.row(24).trim()).toBe('Integral printer error');
});

describe('without paper', () => {
  function empty() {
    const [printer, integralPrinter] = [0, 1].map(() =>
      Object.assign(new PrintCapture(), { isOutOfPaper: true }),
    );
    return onBench({ model: '2624a', devices: { printer, integralPrinter } }).host(esc('␛&s1g1HA␛H'));
  }

  it.each([
    ['the integral printer fails', '␛&p6dB␛&p6^', 'F\r␛\\p6201\r', '', ''],
    ['but takes a pitch', '␛&p16C', 'S\r', '', '␛&k2S'],
    ['an external printer is sent its data', '␛&p4dB␛&p4^', 'S\r␛\\p4281\r', 'A\r\n', ''],
  ])('%s', (_, host, ...expected) => {
    const bench = empty().host(esc(host));
    expect([bench.sent(), bench.printed(), bench.printed(IntegralPrinterSlot)]).toEqual(expected.map(esc));
  });

  it.each([
    ['a copy', ['F1', 'F3', 'F8']],
    ['ADVANCE LINE', ['F1', 'F3', 'F5']],
    ['the printer test', ['F3', 'F8']],
  ])('%s tells the operator', (_, keys) => {
    const bench = empty().press('System', ...keys);
    expect([bench.row(24).trim(), bench.printed(IntegralPrinterSlot)]).toEqual([
      'Integral printer error',
      '',
    ]);
  });
});

describe('a copy that a burst of work holds up', () => {
  const LINES = 50;

  /** Copies all of memory until a copy is not over at once. */
  function heldUp() {
    const bench = after(`${'x'.repeat(70)}\r\n`.repeat(LINES));
    let copies = 0;
    do bench.printed();
    while (bench.host(esc('␛H␛&p4dM')).sent() === 'S\r' && ++copies < 1000);
    return bench;
  }
  const lines = (printed: string) => printed.split('\n').length - 1;

  it("ends in time, before the host's next data", () => {
    const bench = heldUp().host(esc('␛H␛JNEXT'));
    expect(bench.terminal.keyboardLocked).toBe(true);
    bench.wait(1000);
    expect([lines(bench.printed()), bench.sent(), bench.row(0)]).toEqual([LINES, 'S\r', 'NEXT']);
    expect(bench.terminal.keyboardLocked).toBe(false);
  });

  it('is answered with U if RETURN interrupts it', () => {
    const bench = heldUp().press('Return').wait(1000);
    expect([bench.sent(), lines(bench.printed()) < LINES, bench.terminal.keyboardLocked]).toEqual([
      'U\r',
      true,
      false,
    ]);
  });

  it.each(['soft', 'hard'] as const)('leaves the keyboard free after a %s reset', (kind) => {
    const bench = heldUp();
    bench.terminal.setSetting('strap.inhibitHandshake', false);
    bench.terminal.setSetting('strap.inhibitDc2', false);
    bench.terminal.reset(kind);
    expect(bench.wait(1000).terminal.keyboardLocked).toBe(false);
  });
});
