import { describe, expect, it } from '@jest/globals';
import { toBytes, toByteString } from '@vecterm/core';
import { Paper, PlotterSlot, PrinterSlot } from '@vecterm/peripherals';
import fc from 'fast-check';
import type { TerminalConfig } from '../../index.js';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const DC1 = '\x11';

/** With a printer, and without handshakes. */
function after(host: string, config: TerminalConfig = {}) {
  return onBench({ model: '2393a', devices: { printer: true }, ...config }).host(esc(`␛&s1g1H${host}`));
}

describe('copying and logging', () => {
  it.each([
    ['an empty line', 'A\r\n\r\nB␛&a1r0C␛&pB', ''],
    ['an empty line within a page', 'A\r\n\r\nB␛H␛&pF', 'A\r\n\r\nB\r\n'],
    ['enhancements', 'A␛&dBB␛0', 'AB\r\n'],
    ['enhancements under strap N', '␛&s1NA␛&dBB␛0', 'A␛&dBB\r\n'],
    ['the locked lines too', 'A\r\n␛lB␛0', 'A\r\nB\r\n'],
    ['to one printer under two codes', 'A␛H␛&p4d6dB', 'A\r\n'],
    ['a copy while logging', 'A␛&p11C␛H␛&pM', 'A\r\n'],
    ['a log to a unit that is no destination', '␛&p3D␛&p4u11CA\r\n', 'A\r\n'],
    ['nothing for two operations in one sequence', 'A␛H␛&p0cB', ''],
    ['nothing after a hard reset ends logging', '␛&p11C␛EA\r\n', ''],
  ])('prints %s', (_, host, printed) => {
    expect(after(host).wait(5000).printed()).toBe(esc(printed));
  });

  it('loses no line between the top log and memory', () => {
    const lines = Array.from({ length: 700 }, (_, i) => `${i}\r\n`).join('');
    expect(after(`␛&p12C${lines}␛0`).printed()).toBe(lines);
  });

  it('locks the keyboard until the completion code is read', () => {
    const bench = after('␛&s0g0H␛&p4u0C');
    expect(bench.terminal.keyboardLocked).toBe(true);
    expect([bench.host(DC1).sent(), bench.terminal.keyboardLocked]).toEqual(['S\r', false]);
  });

  it('answers S without a printer, and reports it off line', () => {
    expect(after('␛&p4u0C␛&p6^', { devices: {} }).sent()).toBe(esc('S\r␛\\p6080\r'));
  });

  it('answers F for a printer that throws, and tells the user once', () => {
    const printer = {
      write() {
        throw new Error('jammed');
      },
    };
    const bench = after('', { devices: { printer } });
    expect(() => bench.host(esc('␛&p4u0C'))).toThrow('printer threw Error: jammed');
    expect(bench.host(esc('␛&p4u0C␛&p4^')).sent()).toBe(esc('F\rF\r␛\\p4101\r'));
  });
});

describe('the device keys', () => {
  it.each([
    [['F4'], '\f'],
    [['F5'], '\r\n'],
    [['F8'], 'A\r\n'],
    [['F2'], '␛E␛&l0l00p54F␛&s0C'],
    [['F1', 'F5', 'F5'], '␛&k1S␛&k0S'],
    [['F1', 'F7', 'F8', 'F8'], '␛&l1l66p60F␛&l1l70p64F␛&l0l00p54F'],
    [['Shift+Enter'], 'A\r\n'],
  ])('%j', (keys, printed) => {
    const bench = after('A').press('System', 'F1', ...keys);
    expect([bench.printed(), bench.sent()]).toEqual([esc(printed), '']);
  });

  it('speak Diablo under the other protocol', () => {
    const bench = after('', { settings: { 'printer.protocol': 'other' } });
    expect(bench.press('System', 'F1', 'F2', 'F1', 'F5', 'F7').printed()).toBe(esc('␛\rP␛l5\r␛r85\r␛\f60'));
  });

  it('complain without a destination', () => {
    const bench = after('A').press('System', 'F1', 'F3', 'F2', 'F1', 'F8');
    expect(bench.screen.text().join()).toContain('Illegal or No Destination Device');
  });

  it('end record mode, in which no other key works, with the last of the data', () => {
    const bench = after('').press('System', 'F1', 'F1', 'F2').host('ONE\r\nTW').type('x').press('Return');
    expect([bench.label(2), bench.printed(), bench.sent()]).toEqual([
      expect.stringContaining('*'),
      'ONE\r\n',
      '',
    ]);
    expect([bench.press('F2').printed(), bench.host('ok').row(0)]).toEqual(['TW', 'ok']);
  });
});

describe('ANSI mode', () => {
  const settings = { 'terminal.mode': 'ansi' };
  it.each([
    ['A\r\nB\r\nC␛[2H␛[i', 'B\r\nC\r\n'],
    ['␛[?5iA\r\nB␛[?4i\r\n', 'A\r\n'],
    ['␛[5iA\0␛[4m␛␛[4iB', 'A\0␛[4m␛'],
  ])('prints for %j', (host, printed) => {
    expect(after(host, { settings }).printed()).toBe(esc(printed));
  });

  it('copies its own display with the keys', () => {
    expect(after('A\r\nB', { settings }).press('Print').printed()).toBe('A\r\nB\r\n');
  });
});

describe('raster dumps', () => {
  const dump = (settings: Record<string, unknown>, model = '2393a') =>
    after('␛*m2X␛*pa0,389 0,389Z␛&p7sF', { model, settings }).printed();

  it.each([
    [{}, 390, '64W\x80\0'],
    [{ 'dump.invert': false }, 390, '64W\x7f\xff'],
    [{ 'dump.imageSize': 'x2' }, 780, '128W\xc0\0'],
    [{ 'dump.layout': 'hor' }, 512, `49W${'\0'.repeat(48)}\x04`],
  ])('follow the menu: %j', (settings, lines, first) => {
    const records = dump(settings, '2397a').split('\x1b*b').slice(1);
    expect([records.length, records[0]!.slice(0, first.length)]).toEqual([lines, first]);
  });

  it('have three planes in colour', () => {
    const planes = dump({ 'dump.contents': 'color' }, '2397a').split('\x1b*b').slice(1, 4);
    expect(planes.map((plane) => plane.slice(0, 4))).toEqual(['64V\0', '64V\x80', '64W\0']);
  });

  it('do not go to the display', () => {
    expect(after('␛&p7s3dF').sent()).toBe('F\r');
  });
});

describe('a plotter', () => {
  const devices = { printer: true, plotter: true };
  const ask = '␛&p5p5u2C␛&p5p5u1C␛&pWOI;\n';

  it.each([
    ['␛&p5sR', '7475A\r'],
    ['␛&p5sR␛&p1R', '7475A\r7475A\r'],
    ['␛&p5s2R', '0007\r7475A\r\n'],
    ['␛&p5s4R', '7475A\r\x1e\r'],
    ['␛&p3sR', '\x1e\r'],
  ])('on HP-IB answers %j', (read, sent) => {
    const bench = after(ask + read, { devices });
    expect([bench.sent(), bench.printed()]).toEqual([`S\rS\rS\r${sent}`, '']);
  });

  it('is not read by a host that is not trusted', () => {
    const bench = after(ask, { devices });
    bench.sent();
    bench.terminal.trustsHost = false;
    expect(bench.host(esc('␛&p5sR␛.(OI;␛.)')).sent()).toBe('');
  });

  it('eavesdrops, and the terminal sees nothing of it', () => {
    const bench = after('A␛.(SP1;PD;PA900,900;OI;␛.)B', { devices });
    expect([bench.sent(), bench.row(0)]).toEqual(['7475A\r', 'AB']);
    expect((bench.terminal.find(PlotterSlot.token) as Paper).pages).toHaveLength(1);
  });
});

it('tells of each page of paper as it is finished', () => {
  const bench = after('', { devices: { printer: 'paper' } });
  const paper = bench.terminal.find(PrinterSlot.token) as Paper;
  let finished = 0;
  paper.watch(() => finished++);
  bench.host(esc('A␛0␛&p0C␛0'));
  expect([finished, paper.pages.length]).toEqual([1, 2]);
});

it('closes the devices that it made, and no others', () => {
  const closed: string[] = [];
  const device = (name: string) => ({ write: () => undefined, dispose: () => closed.push(name) });
  const deviceTypes = { plotter: [{ name: 'made', create: () => device('made') }] };
  const source = { file: 'f', lineOf: () => 1, resolvePath: String, modules: new Map(), deviceTypes };
  after('', { source, devices: { printer: device('given'), plotter: 'made' } }).terminal.dispose();
  expect(closed).toEqual(['made']);
});

describe.each(['2393a', '2624a', '2647f', '2700', 'hirez100xl'])('device sequences on the %s', (model) => {
  const number = fc.constantFrom(
    '',
    '0',
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    '11',
    '12',
    '17',
    '20',
    '35',
    '-2',
    '999999999',
  );
  const field = (letters: string) =>
    fc.tuple(number, fc.constantFrom(...letters)).map((pair) => pair.join(''));
  const piece = fc.oneof(
    fc
      .tuple(fc.array(field('sdup'), { maxLength: 3 }), field('CCBFMRW^D'))
      .map(([all, last]) => `␛&p${all.join('')}${last}`),
    fc.constantFrom(
      'text\r\n',
      '#',
      '␛0',
      '␛e',
      '␛g',
      '␛W',
      '␛[',
      '␛H',
      '␛l',
      '␛[5i',
      '␛[4i',
      '␛[?5i',
      '␛[i',
      DC1,
      '\x05',
    ),
  );

  it('cause no fault, and act the same wherever they are cut', () => {
    const play = (chunks: string[]) => {
      const printed: Uint8Array[] = [];
      const bench = onBench({
        model,
        devices: { printer: { write: (bytes: Uint8Array) => printed.push(bytes) } },
      });
      chunks.forEach((chunk) => bench.host(chunk));
      return [printed.map((bytes) => toByteString(bytes)).join(''), bench.sent(), bench.screen.text()];
    };
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
        const stream = esc(pieces.join(''));
        expect(play([...stream])).toEqual(play([stream]));
      }),
      { numRuns: 25 },
    );
  });
});

it.each(['2393a', '2647f', '2700', 'hirez100xl'])(
  'gives the pen plotter of the %s a font to letter in',
  (model) => {
    const plotter = onBench({ model, devices: { plotter: true } }).terminal.find(PlotterSlot.token) as Paper;
    plotter.write(toBytes('SP1;PA99,99;LBA\x03'));
    expect(plotter.pages).toHaveLength(1);
  },
);

it.each([
  ['Illegal or No Destination Device', '␛&p3d0C'],
  ['Illegal or No Source Device', '␛&p9sB'],
  ['Illegal or No Source Device', '␛&p5s3dB'],
  ['Illegal Unit Device', '␛&p9u0C'],
  ['Source = Destination', '␛&p3dB'],
])('shows "%s" after %s', (message, host) => {
  const bench = after(host);
  expect([bench.sent(), bench.row(24).trim()]).toEqual(['F\r', message]);
});

it.each([
  ['nulls after each control', '␛&pWA\n', { 'printer.nulls': 2 }, 'A\n\0\0'],
  ['a line once, though both personalities turn its log on', '␛&p11C␛&k1\\␛[?5iA\n␛[?4iB\n', {}, 'A\r\n'],
])('prints %s', (_, host, settings, printed) => {
  expect(after(host, { settings }).printed()).toBe(printed);
});

it("passes ANSI's data through to a plotter that is alone", () => {
  const bench = after('␛&k1\\␛[5iIN;␛[4i', { devices: { plotter: { type: 'memory' } } });
  expect(bench.printed(PlotterSlot)).toBe('IN;');
});

describe('a dump for the Diablo C150', () => {
  /** Of a dot in the top left corner. */
  const dump = (model: string, pen: number, settings: object) =>
    after(`␛*m${pen}X␛*pa0,389 0,389Z␛&p7sF`, {
      model,
      settings: { 'printer.protocol': 'other', ...settings },
    }).printed();
  const nozzles = (names: string, dots = '\x80') =>
    [...names].map((name) => `\x1bg${name}001,${dots}`).join('');
  const color = { 'dump.contents': 'color' };

  it.each([
    ['black', '2393a', 1, {}, nozzles('0'), 98],
    ['red, as magenta and yellow', '2397a', 1, color, nozzles('48'), 98],
    ['cyan', '2397a', 6, color, nozzles('<'), 98],
    ['white, as black', '2397a', 7, color, nozzles('0'), 98],
    ['twice the size', '2393a', 1, { 'dump.imageSize': 'x2' }, nozzles('01', '\xc0'), 195],
  ])('prints %s', (_, model, pen, settings, first, bands) => {
    expect(dump(model, pen, settings)).toBe(first + '\x1bk1'.repeat(bands));
  });

  it('prints an inverse background black', () => {
    expect(dump('2393a', 1, { 'display.inverseBackground': true })).toMatch(/^\x1bg0064,\x7f\xff{63}\x1bg1/);
  });
});
