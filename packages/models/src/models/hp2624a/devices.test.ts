import { expect, it } from '@jest/globals';
import { IntegralPrinterSlot } from '@vecterm/peripherals';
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
