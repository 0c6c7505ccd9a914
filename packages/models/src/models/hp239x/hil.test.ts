import { definePlugin, TextLayers, type TextLayer } from '@vecterm/core';
import type { HilPort, Motion, PointingDevice } from '@vecterm/peripherals';
import fc from 'fast-check';
import type { TerminalConfig } from '../../index.js';
import { onBench, type Bench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const NO_HANDSHAKE = '␛&s1g1H';
const ALL = { mouse: true, tablet: true, touch: true, barcode: true };

const after = (sequences: string, config: TerminalConfig = {}) =>
  onBench({ model: '2393a', devices: ALL, ...config }).host(esc(sequences));
const quick = (sequences: string, config?: TerminalConfig) => after(NO_HANDSHAKE + sequences, config);

/** Steps such as `down 10 20`, with an optional button. */
function use(bench: Bench, device: 'mouse' | 'tablet' | 'touch', ...steps: string[]) {
  for (const step of steps) {
    const [action, x, y, button = 1] = step.split(' ');
    bench.point({ device, action: action as 'move', x: Number(x), y: Number(y), button: Number(button) });
  }
  return bench;
}
const finger = (bench: Bench, action: string, row: number, column: number) =>
  use(bench, 'touch', `${action} ${17 + ((column + 0.5) * 479) / 80} ${390 - ((row + 0.5) * 341) / 24}`);
const tap = (bench: Bench, row: number, column: number) =>
  finger(finger(bench, 'down', row, column), 'up', row, column);
const at = (x: number, y: number) => [x, y].map((value) => `+${String(value).padStart(5, '0')}`).join();

describe('the mouse and the tablet', () => {
  it.each([
    [
      '␛*j1c1D',
      ['move 1 1', 'down 2 2', 'move 2 2', 'move 3 2', 'up 3 2', 'move 4 4', 'down 5 5'],
      `}${at(2, 2)}\r}${at(3, 2)}\r{${at(5, 5)}\r`,
    ],
    ['␛*j1c1d1E', ['down 33 2'], '} !!  "\r'],
    ['␛*j1C', ['down 1 1 2', 'down 9999 -5'], `${at(511, 0)}\r`],
    ['␛*j1c1B', ['down 10.5 20.25'], `${at(42, 81)}\r`],
    ['␛*j1c2B', ['down 256 195'], `${at(5940, 4200)}\r`],
    ['␛*j1c7d9e-1B', ['down 1 1'], `${at(1, 1)}\r`],
    ['␛*j1c0A', ['down 1 1'], ''],
    ['␛*j1c12F␛*j1a1C', ['down 1 1'], expect.not.stringContaining('+')],
    ['␛*j1C␛*s4^', ['down 1 1'], `${at(1, 1)},128\r`],
    ['␛*j2D␛*s33^', ['down 1 1', 'up 2 2', 'move 3 3'], `}${at(2, 2)},128\r`],
    ['␛*j1E␛*s33^', ['down 0 0'], '      $ \r'],
    ['␛*j0C', [], ''],
  ])('after %s report %j', (sequences, steps, sent) => {
    expect(use(quick(sequences), 'tablet', ...steps).sent()).toEqual(sent);
  });

  it('take four prefixes in turn', () => {
    const bench = quick('␛*j1c1D');
    for (let stroke = 0; stroke < 5; stroke++) use(bench, 'mouse', 'down 1 1', 'up 1 1');
    expect(bench.sent().replace(/[^[\]{}]/g, '')).toBe('}{[]}');
  });

  it('send one report for each DC1, after a status reply and before EOT', () => {
    const bench = use(after('␛*j1C'), 'mouse', 'down 1 1', 'up 1 1', 'down 2 2').host(esc('␛*s32^␛*j0C'));
    expect(bench.sent()).toBe('');
    expect([1, 2, 3, 4].map(() => bench.host('\x11').sent())).toEqual([
      '1\r',
      `${at(1, 1)}\r`,
      `${at(2, 2)}\r`,
      'EOT\r',
    ]);
  });

  it('use a DC1 that came before the pick', () => {
    expect(use(after('␛*j1C\x11'), 'mouse', 'down 1 1').sent()).toBe(`${at(1, 1)}\r`);
  });

  it('go off and on line with the Graph device key, and keep their modes', () => {
    const bench = quick('␛*j1C');
    expect(use(bench.press('GraphDevice'), 'mouse', 'down 1 1').sent()).toBe('');
    expect(use(bench.press('GraphDevice'), 'mouse', 'down 2 2').sent()).toBe(`${at(2, 2)}\r`);
  });

  it('are stood in for by Select and the graphics cursor keys', () => {
    expect(quick('␛*s33^', { devices: {} }).press('Ctrl+Select').sent()).toBe(`${at(0, 0)},128\r`);
    const bench = quick('␛*dK␛*j1c1D').press('Shift+Select', 'GraphRight', 'Shift+Select', 'GraphRight');
    expect(bench.sent()).toBe(`}${at(0, 0)}\r}${at(1, 0)}\r`);
  });
});

describe('the loop', () => {
  it('owns up to its devices', () => {
    expect(quick('␛*s-5^').sent()).toBe("B#'\r");
    expect(quick('␛*s-5^␛*s32^', { devices: { barcode: true } }).sent()).toBe('B# \r0\r');
  });

  it('ignores input for a device that is not there', () => {
    expect(use(quick('␛*j1C', { devices: { tablet: true } }).scan('A'), 'mouse', 'down 1 1').sent()).toBe('');
  });

  it("takes a user's own device, and lets go of it", () => {
    const ports: HilPort<Motion>[] = [];
    const tablet: PointingDevice = {
      resolution: { width: 1024, height: 780 },
      connect: (port) => (ports.push(port), () => ports.pop()),
    };
    const bench = quick('␛*j1c2B', { devices: { tablet } });
    ports[0]!.send({ action: 'down', x: 7.5, y: 8 });
    expect(bench.wait(0).sent()).toBe(`${at(15, 16)}\r`);
    bench.terminal.dispose();
    expect(ports).toEqual([]);
  });

  it('keeps the touchscreen and the bar code reader without graphics', () => {
    const bench = quick('␛-z7N␛-z1N', { plugins: { remove: ['graphics'] } });
    expect(tap(bench, 3, 4).scan('0123').sent()).toBe(esc('␛-z04x03y3Q\r0123'));
  });

  it('takes all devices with it when it is removed', () => {
    expect(() => after('', { plugins: { remove: ['hil'] }, devices: { touch: true } })).toThrow('touch');
  });

  it('survives any sequences and any input', () => {
    const parameter = fc.constantFrom('', '0', '1', '2', '3', '4', '7', '-1', '5,900', '999999999');
    const letters = fc.array(
      fc.tuple(parameter, fc.constantFrom(...'abcdefghijkmnprst')).map((parts) => parts.join('')),
    );
    const sequence = fc.tuple(fc.constantFrom('␛-z', '␛-zg', '␛*j'), letters, fc.constantFrom('Z', '2Lab'));
    const place = fc.oneof(fc.nat(400), fc.double());
    const step = fc.tuple(
      sequence,
      fc.constantFrom('touch' as const, 'mouse' as const),
      fc.constantFrom('down', 'up', 'move'),
      place,
      place,
    );
    const bench = quick('');
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        for (const [parts, device, ...motion] of steps)
          use(bench.host(esc(parts.flat().join(''))), device, motion.join(' '));
        bench.press('Select', 'Shift+Select').screen.text();
        expect(bench.sent()).not.toMatch(/NaN|undefined/);
      }),
    );
  });
});

describe('the touchscreen', () => {
  it.each([
    [{ x: 0, y: 389 }, '00x00y'],
    [{ x: 22, y: 376 }, '00x00y'],
    [{ x: 24, y: 374 }, '01x01y'],
    [{ x: 490, y: 49 }, '78x23y'],
    [{ x: 511, y: 49 }, '79x23y'],
    [{ x: 22, y: 376, cell: { row: 1, column: 3 } }, '03x01y'],
  ])('finds the cell of %j', (place, cell) => {
    const bench = quick('␛-z1N').point({ device: 'touch', action: 'down', ...place });
    expect(bench.sent()).toBe(esc(`␛-z${cell}3Q\r`));
  });

  const FIELD = '␛-zg2,3r4,9c';

  it.each([
    [`${FIELD}3a2Lab␛-z2N`, '␛-zab1Q\r␛-zab2Q\r'],
    [`${FIELD}3a3m2Lab␛-z2N`, '␛-zab1Q\r␛-zab1Q\r␛-zab2Q\r␛-zab2Q\r'],
    [`${FIELD}4a2m2Lab␛-z3N`, '␛-zab6Q\r␛-zab6Q\r'],
    [`${FIELD}1Lx␛-z1N`, '␛-z05x02y3Q\r␛-z05x02y3Q\r'],
    [`${FIELD}1Lx␛-zg1Ly␛-z2N`, 'yy'],
    [`␛-zg1Ly${FIELD}1Lx␛-zd2r4C␛-z2N`, 'yy'],
    [`${FIELD}1Lx␛-z2r5cD␛-z2N`, 'xx'],
    [`${FIELD}1Lx␛-z2N␛-zdj5Q`, 'xx'],
    [`${FIELD}1Lx␛-zD␛-z2N`, ''],
    [`${FIELD}1Lx␛E␛-z2N`, ''],
    [`${FIELD}1Lx`, ''],
    [`${FIELD}4a2LAB␛-z2N`, ''],
    [`${FIELD}2a1Lx␛-z2N`, ''],
    [`${FIELD}81L${'x'.repeat(81)}␛-z2N`, ''],
    [`␛&k1\\${FIELD}2e1Lx␛-z2N`, 'xx'],
    [`␛&k1\\␛[?2l${FIELD}2e1Lx␛-z2N`, ''],
    [`␛&k1\\␛[?2l${FIELD}1Lx␛-z2N`, 'xx'],
    ['␛-z1N␛*dK␛*dL', ''],
    ['␛*dK␛-z1N', ''],
    ['␛*dK␛*dL␛-z2m1N', '␛-z05x02y4Q\r␛-z05x02y4Q\r'],
    ['␛*s33^', ''],
  ])('after %j answers two touches with %j', (sequences, sent) => {
    const bench = quick(sequences).wait(5000);
    expect(tap(tap(bench, 2, 5), 2, 5).sent()).toBe(esc(sent));
    expect(bench.row(0)).toBe('');
  });

  it('moves the graphics cursor as a mouse, and marks points', () => {
    expect(use(quick('␛-z7N'), 'touch', 'down 1 1', 'move 5 6').host(esc('␛*s3^')).sent()).toBe(
      `${at(5, 6)}\r`,
    );
    expect(use(quick('␛-z2M␛*dK␛*j1C'), 'touch', 'down 1 1', 'up 5 6').sent()).toBe(`${at(5, 6)}\r`);
  });

  it('enhances, beeps and places the cursor', () => {
    const bench = quick(`${FIELD}3,3h5,6i4e2f1b1p3a2Lab␛-z2N`);
    const looks = () => [bench.attributes(3, 5), bench.attributes(2, 5), bench.attributes(3, 7)];
    expect(looks()).toEqual([['underline'], [], []]);
    tap(bench, 2, 9);
    expect([looks(), bench.bells(), bench.cursor()]).toEqual([[['inverse'], [], []], 1, [2, 4]]);
    bench.host(esc('␛-zJ'));
    expect(looks()[0]).toEqual(['underline']);
  });

  it('lights a normal field while it is touched, without security on the 2397A', () => {
    const bench = finger(quick(`${FIELD}18f4a2Lab␛-z2N`, { model: '2397a' }), 'down', 2, 4);
    expect(bench.attributes(2, 4)).toEqual(['inverse']);
    expect(finger(bench, 'up', 20, 20).attributes(2, 4)).toEqual([]);
  });

  it('draws a box around a field, but not over text', () => {
    const bench = quick('␛-zg1r1,3c1T␛&a0r2CX␛&a1r1Cyes');
    expect([0, 1, 2].map(bench.row)).toEqual(['┌─X─┐', '│yes│', '└───┘']);
  });

  it('takes no typing from a host that is not trusted', () => {
    const bench = quick('');
    bench.terminal.trustsHost = false;
    bench.host(esc(`␛-zg4a2Lab${FIELD}3Lls\r␛-z2N`));
    expect([tap(bench, 2, 5).sent(), bench.row(0)]).toEqual([esc('␛-zab5Q\r'), '']);
  });

  it('is stood in for by Select, which goes off with it', () => {
    const bench = quick('␛&s1A␛&a5r7C␛-z1n3M', { devices: {} });
    expect(bench.press('Select').sent()).toBe(esc('␛&P␛-z07x05y3Q\r␛-z07x05y4Q\r'));
    expect(bench.host(esc('␛-z4N')).press('Select').sent()).toBe('');
  });

  it('chooses among the fields of a menu, and tells the host nothing', () => {
    const placed: number[][] = [];
    const layer: TextLayer = {
      role: 'data',
      order: 50,
      top: 0,
      rows: 24,
      active: true,
      cursor: { row: 0, column: 0, shape: 'block', visible: true, blinks: false },
      fields: [
        { row: 2, column: 10, length: 30, transmitOnly: false },
        { row: 2, column: 50, length: 5, transmitOnly: false },
        { row: 6, column: 0, length: 80, transmitOnly: true },
      ],
      placeCursor: (...place) => placed.push(place),
      readRow: () => undefined,
    };
    const menu = definePlugin({
      name: 'test-menu',
      description: 'A form',
      bind: (bind) => bind.contribute(TextLayers, [], () => [layer]),
    });
    const bench = quick('␛-zg2e1Lx␛-z3N', { plugins: { add: [menu()] } });
    tap(tap(tap(bench, 2, 42), 7, 70), 8, 70);
    expect([placed, bench.sent(), bench.attributes(0, 0)]).toEqual([
      [
        [2, 10],
        [2, 50],
        [8, 70],
      ],
      '',
      [],
    ]);
  });
});
