import { describe, expect, it } from '@jest/globals';
import { PlotterSlot, PrinterSlot } from '@vecterm/peripherals';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

it('activates a device menu with TEMP SAVE, until the next hard reset', () => {
  const bench = onBench('2700').press('System', 'F8', 'F1', 'F2', 'F7');
  const orientation = () => bench.terminal.getSetting('dump.orientation');
  expect(orientation()).toBe('vertical');
  bench.host('\x1bE');
  expect(orientation()).toBe('horizontal');
});

it('shows menus in pen 15 and messages in pen 12', () => {
  const bench = onBench('2700').host('\x1b&v1a15i1b12I').press('System', 'F8', 'F5').type('x');
  const colorOf = (row: number) => bench.readRow(row).foreground[bench.row(row).search(/\S/)];
  expect([colorOf(0), colorOf(24)]).toEqual([0xff0000, 0x00ff00]);
});

describe('f9 to f16', () => {
  it('are defined as the others are, and pressed directly or through their labels', () => {
    const bench = onBench('2700').host('\x1b&s1g1H\x1b&f2a16k4d1LLASTX\x1b&f2a8k1LY');
    expect(bench.press('F16', 'F9').sent()).toBe('X\r\x1bp\r');
    bench.press('MoreUserKeys');
    expect([bench.label(1), bench.label(8), bench.press('F8').sent()]).toEqual(['f9', 'LAST', 'X\r']);
    expect(bench.press('MoreUserKeys', 'F8').sent()).toBe('Y\r');
  });

  it('have labels in pen 14', () => {
    const bench = onBench('2700').host('\x1b&v1x7i1z14I');
    const backgrounds = ['UserKeys', 'MoreUserKeys'].map((key) => bench.press(key).readRow(24).background[0]);
    expect(backgrounds).toEqual([0xff0000, 0x0000ff]);
  });

  it('have the second page of the user key menu', () => {
    const bench = onBench('2700').press('Shift+UserKeys');
    expect(bench.label(1)).toBe('define f9-f16');
    expect(bench.press('F1').row(14)).toMatch(/^f16 T +LABEL +f16/);
  });
});

it.each([
  ['F1', /Raster Orientation HORIZ +Content HTONE +Option 0.*Exp Mode INT.*Printer Nulls 0/],
  ['F2', /Absolute P1 X 520.*Use Absolute NO.*Number of Pens 4 +Pen Speed 0/],
  ['F4', /Bell Tone HIGH D +Bell Volume MEDIUM.*Delay Rate SLOW.*Horizontal 4.*Vertical 4/],
  ['F5', /ESC Abort NO +DiscBuffSize\* 1K +Alph Dsp Mem\* 16K +Ext Monitor NO/],
  ['F6', /Horiz Limit 511 +Vert Limit 389 +Option 0/],
])("has the manual's fields in the menu of %s", (key, fields) => {
  expect(onBench('2700').press('System', 'F8', key).screen.text().join(' ')).toMatch(fields);
});

describe('ESC * q while a menu is up', () => {
  const values = (bench: Bench) =>
    ['orientation', 'content', 'formFeed'].map((name) => bench.terminal.getSetting(`dump.${name}`));

  it('changes its fields afterwards, and keeps what the operator has saved in the others', () => {
    const bench = onBench('2700').press('System', 'F8', 'F1').host('\x1b*q1c0i2f1v7f0V');
    expect(values(bench)).toEqual(['horizontal', 'halftone', true]);
    expect(values(bench.press('F2', 'F1'))).toEqual(['vertical', 'ored', false]);
  });
});

describe('shared devices', () => {
  const devices = { printer: { type: 'memory' }, plotter: { type: 'memory' } };
  const ask = (bench: Bench, sequence: string) => bench.host(`\x1b*q${sequence}^\x11`).sent();

  it.each([
    [{}, '1c1i', '0'],
    [{ printer: true }, '1c1i', '1'],
    [{ printer: true }, '2c1i', '0'],
    [{ plotter: true }, '2c1i', '1'],
    [devices, '1c2i', '0'],
  ])('with %j, ESC * q %s finds %s', (attached, device, exists) => {
    expect(ask(onBench({ model: '2700', devices: attached }), `${device}4`)).toBe(`${exists}\r`);
  });

  it.each([
    [{}, []],
    [{ plotter: true }, ['PLOTTER1']],
    [devices, ['PRINTER1', 'PLOTTER1']],
  ])('with %j, device config also lists %j', (attached, shared) => {
    const bench = onBench({ model: '2700', devices: attached }).press('System', 'F8');
    expect([bench.label(7), bench.label(8)]).toEqual(['device config', '']);
    const lines = bench.press('F7').screen.text().slice(1, 24);
    expect(lines.map((line) => line.trim()).filter(Boolean)).toEqual([
      'EXTERNAL PLOTTER',
      'EXTERNAL PRINTER',
      'HP-IB',
      ...shared,
    ]);
  });

  it.each([
    [[], 'PLOTTER'],
    [['Down'], 'EXTERNAL PRINTER'],
    [['Tab', 'Tab', 'Tab'], 'PRINTER1'],
    [['BackTab'], 'PLOTTER1'],
    [['Up'], 'DEVICE'],
  ])('after %j, show menu shows %s CONFIGURATION', (keys, title) => {
    const bench = onBench({ model: '2700', devices }).press('System', 'F8', 'F7', ...keys, 'F1');
    expect(bench.row(0).trim()).toBe(`${title} CONFIGURATION`);
  });

  it('keep their menus shut once the host has locked them', () => {
    const bench = onBench('2700').press('System', 'F8', 'F7').host('\x1b*q1L').press('F1');
    expect(bench.row(0).trim()).toBe('DEVICE CONFIGURATION');
  });

  it.each([
    ['COPY ALL :RASTER TO :PRINTER#1', PrinterSlot, '*r1s1t4U'],
    ['COPY ALL :RASTER TO :EX PRNTR', PrinterSlot, '*r1s1t1U'],
    ['COPY ALL :RASTER TO :PRINTER', PrinterSlot, '*r1s1t1U'],
    ['PLOT :PLOTTER', PlotterSlot, 'VS10;'],
    ['PLOT :EX PLOT', PlotterSlot, 'DF;PU'],
  ])('%s follows the menu of its device', (command, slot, expected) => {
    const bench = onBench({ model: '2700', devices }).host('\x1b*q4c1i1f0,0v1c2f0v2c6f10V');
    expect(bench.host(`\x1b,c${command}\r`).wait(10_000).printed(slot)).toContain(expected);
  });

  it('have values of their own', () => {
    const bench = onBench({ model: '2700', devices }).host('\x1b*q1c1i2f1v2c5f8V');
    expect(['1c0i2f16', '1i16', '2c0i5f16', '1i16', 'd16'].map((field) => ask(bench, field))).toEqual(
      [2, 1, 4, 8, 4].map((value) => `+0000${value}\r`),
    );
  });
});
