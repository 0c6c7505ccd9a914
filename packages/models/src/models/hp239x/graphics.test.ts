import { CursorReads, definePlugin, EightBits, Locators } from '@vecterm/core';
import fc from 'fast-check';
import { onBench, type Bench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const after = (input: string, model = '2393a') => onBench(model).host(esc(input));
const ask = (bench: Bench, request: string) =>
  bench
    .host(esc(`␛*${request}^\x11`))
    .sent()
    .trimEnd();
const raster = (bench: Bench) => Buffer.from(bench.screen.raster!.pens).toString('latin1');
const overlay = (bench: Bench) => {
  const dots = new Set<string>();
  bench.screen.raster!.overlay!((x, y) => dots.add(`${x},${y}`));
  return dots;
};

describe('point formats', () => {
  const binary = (bytes: number) => (value: number) =>
    Array.from({ length: bytes }, (_, i) =>
      String.fromCharCode(0x20 | ((value >> (5 * (bytes - 1 - i))) & 31)),
    ).join('');
  const decimal = (value: number) => `${value},`;
  const step = fc.integer({ min: -16, max: 15 });

  it('all draw the same picture, wherever the input is cut', () => {
    const bench = onBench('2393a');
    fc.assert(
      fc.property(fc.array(fc.tuple(step, step), { maxLength: 6 }), fc.nat(60), (steps, cut) => {
        let pen = [100, 100];
        const absolute = steps.flatMap(([dx, dy]) => (pen = [pen[0] + dx, pen[1] + dy]));
        const relocatable = absolute.map((value) => value - 700);
        const pictures = [
          ['f', absolute.map(decimal)],
          ['g', steps.flat().map(decimal)],
          ['h', relocatable.map(decimal)],
          ['i', absolute.map(binary(2))],
          ['j', steps.flat().map(binary(1))],
          ['k', steps.flat().map(binary(3))],
          ['l', relocatable.map(binary(3))],
        ].map(([format, data]) => {
          const input = esc(`␛*pa100,100${format}${[...data].join('')}Z`);
          return raster(
            bench.host(esc('␛*dA␛*m3a700,700J')).host(input.slice(0, cut)).host(input.slice(cut)),
          );
        });
        expect(new Set(pictures).size).toBe(1);
      }),
      { numRuns: 40 },
    );
  });
});

it.each([
  ['a point that ESC ends', '␛*pa1,1 5,1␛*dZ', [1, 1, 5, 1]],
  ['a minus sign as a separator', '␛*pa9,9g4-4Z', [9, 5, 13, 9]],
  ['a half point before an unassigned letter', '␛*pa1,1 300w5,1Z', [1, 1, 5, 1]],
  ['a point outside the address space', '␛*pa1,1 20000,1 5,1Z', [1, 1, 5, 1]],
  ['a polygon that an unassigned capital ends', '␛*pas1,1 9,1 9,9Q', [1, 1, 9, 9]],
  ['a polygon that ESC cuts short', '␛*pas1,1 9,1 9,9 ␛*pZ', null],
  ['a rectangle that lacks a corner', '␛*m1,1 9E', null],
  ['a line that goes on after an erase', '␛*pa1,1 5,1Z␛*dA␛*p9,1Z', [5, 1, 9, 1]],
  ['an outline round an empty pattern', '␛*m0 0 0 0 0 0 0 0d1h2,2 8,8E', [2, 2, 8, 8]],
  ['a label that ESC ends', '␛*pa10,10Z␛*lH␛*dZ', [11, 12, 15, 18]],
  ['a slanted label', '␛*mO␛*pa10,10Z␛*lH\r', [11, 12, 18, 18]],
  ['a Roman 8 label', '␛*pa10,10Z␛*l\xd8\r', [11, 12, 15, 19]],
  ['a label of more than 73 characters', `␛*pa-100,0Z␛*l${' '.repeat(72)}HH\r`, [405, 2, 409, 8]],
  ['BS in a justified string', '␛*m7Q␛*d50,0oSHHH\b\r', [37, 2, 48, 8]],
  ['a relative move after unseen text', '␛*d10,10oSH␛*d0,20PH', [11, 12, 15, 38]],
  ['a relative move after text at a visible cursor', '␛*d10,10okSH␛*d0,20PH', [11, 12, 22, 38]],
])('draws %s', (_name, input, box) => {
  expect(after(input).box()).toEqual(box);
});

it('draws the national characters of the keyboard in 7-bit mode', () => {
  const german = onBench({
    model: '2393a',
    settings: { 'keyboard.language': 'german', [EightBits.name]: false },
  });
  expect(raster(german.host('\x1b*l[~A\r'))).toBe(raster(after('␛*l\xd8\xdeA\r')));
});

it('leaves out the sides for which the boundary pen is lifted', () => {
  const bench = after('␛*m1x2H␛*pas0,0 20,0u20,20v0,20T', '2397a');
  expect([bench.pen(10, 0), bench.pen(20, 10), bench.pen(10, 20), bench.pen(0, 10)]).toEqual([2, 1, 2, 2]);
});

it('starts a new picture when the resolution changes, and has the configured one after a hard reset', () => {
  const bench = onBench({ model: '2393a', settings: { 'graphics.resolution': '640x400' } });
  expect(bench.host(esc('␛*dB␛*d0,0,511,389Y')).screen.raster!.width).toBe(512);
  expect(bench.lit()).toBe(0);
  bench.terminal.reset('hard');
  expect(bench.screen.raster!.width).toBe(640);
});

it('shows the cursor and the rubber band without storing them', () => {
  const bench = after('␛*pa0,50Z␛*d100,50oM');
  expect([...overlay(bench)]).toEqual(expect.arrayContaining(['100,60', '110,50', '0,50', '47,50']));
  expect(bench.row(bench.screen.rows - 1)).toContain(' 100,50');
  expect(bench.lit()).toBe(0);
  expect(overlay(bench.press('RubberBand')).size).toBe(0);
});

describe('keys', () => {
  it('draw between two places of the cursor', () => {
    const bench = onBench('2393a').press(
      'Shift+GraphUp',
      'GraphMove',
      'Ctrl+Right',
      'GraphRight',
      'GraphDraw',
    );
    expect(bench.box()).toEqual([0, 8, 2, 8]);
    expect(bench.press('Ctrl+ClearDisplay').box()).toBeNull();
  });

  it('keep the cursor on the screen', () => {
    expect(ask(onBench('2393a').press('Ctrl+Home', 'GraphUp', 'GraphLeft'), 's3')).toBe('+00000,+00389');
  });

  it('are on the keypad once it is switched, even after a hard reset', () => {
    const bench = after('␛&k1O');
    bench.terminal.reset('hard');
    bench.wait(10_000).press('Keypad5', 'Keypad7', 'Shift+KeypadMinus');
    expect(ask(bench, 's3')).toBe('+00000,+00001');
    expect(bench.terminal.getSetting('keypad.graphics')).toBe(false);
  });

  it('step through graphics text by cells', () => {
    expect(ask(after('␛*m2M␛*d100,100oS').press('Right', 'Up'), 's3')).toBe('+00114,+00120');
  });
});

it.each([
  ['␛*s3^␛*s1^', '2390A\r'],
  ['␛*s3^␛*s77^', '2390A\r'],
  ['␛*s1^␛*s12^', '1,1\r'],
  ['␛*s^␛*s12^', '1,1\r2390A\r'],
])('answers only the latest graphics request of %j', (requests, replies) => {
  expect(after(`${requests}\x11\x11`).sent()).toBe(replies);
});

describe('a waiting read', () => {
  it('lets text through, and still waits', () => {
    const bench = after('␛*dS␛*s4^\x11H');
    expect(bench.box()).toEqual([1, 2, 5, 8]);
    expect(bench.type('z').sent()).toBe('+00007,+00000,122\r');
  });

  it('is answered by a pick, in the format of the device', () => {
    const tablet = definePlugin({
      name: 'test-tablet',
      description: 'Reports in its own way',
      bind: (bind) =>
        bind.contribute(Locators, [], () => [
          { attached: true, report: ({ x }, code) => `${x * 4}/${code}` },
        ]),
    });
    const bench = onBench({ model: '2393a', plugins: { add: [tablet()] } });
    const reads = bench.terminal.find(CursorReads)!;
    expect(ask(bench, 's32')).toBe('1');
    bench.host(esc('␛*d5,0O␛*s33^\x11'));
    expect([reads.pick(), reads.pick(), bench.sent()]).toEqual([true, false, '20/128\r']);
  });

  it('ends with a soft reset', () => {
    const bench = after('␛*s33^\x11');
    bench.terminal.reset('soft');
    expect(bench.terminal.find(CursorReads)!.pick()).toBe(false);
  });
});

describe('composition', () => {
  it('drops all that needs graphics when that is removed', () => {
    const bench = onBench({ model: '2397a', plugins: { remove: ['graphics'] } });
    const { plugins } = bench.terminal;
    expect(bench.host(esc('␛*pa0,0 9,9Ztext')).row(0)).toBe('text');
    expect(plugins.map(({ name }) => name).filter((name) => /graphics|^color$|readout/.test(name))).toEqual(
      [],
    );
  });

  it('lets a 2624A plot', () => {
    const add = ['graphics', 'graphics-text', 'graphics-status', 'graphics-keys', 'zoom', 'raster-transfer'];
    const bench = onBench({ model: '2624a', plugins: { add } }).host(esc('␛*pa1,1 9,1Z␛*lH\r'));
    expect(bench.box()).toEqual([1, 1, 14, 9]);
  });
});

it.each(['2397a', '2647f'])('survives any graphics sequence and key on the %s', (model) => {
  const number = fc.oneof(fc.integer({ min: -2, max: 20 }), fc.constantFrom(300, 16383, -16384, 1e12, 0.5));
  const command = fc
    .tuple(fc.array(number, { maxLength: 8 }), fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz~'))
    .map(([numbers, letter]) => numbers.join() + letter);
  const sequence = fc
    .tuple(
      fc.constantFrom(...'bdelmnprsvw'),
      fc.array(command, { maxLength: 6 }),
      fc.constantFrom(...'ZZ^\r\x11\xff'),
    )
    .map(([group, commands, end]) => `\x1b*${group}${commands.join('')}${end}`);
  const bench = onBench(model);
  const keys = bench.terminal.commands.filter(
    (c) => c.isKey && /graphics|zoom/.test(c.plugin) && !c.syntax.startsWith('<'),
  );
  fc.assert(
    fc.property(fc.array(sequence, { size: 'medium' }), fc.constantFrom(...keys), (sequences, key) => {
      bench.host(sequences.join('')).press(key.syntax).type('3');
      overlay(bench);
      expect(bench.screen.raster!.pens.findIndex((pen) => pen > 7)).toBe(-1);
    }),
    { numRuns: 60 },
  );
});

it('counts a relative move from the end of a string once text mode is over', () => {
  expect(ask(after('␛*d100,100oSAB␛*dt10,0P'), 's3')).toBe('+00124,+00100');
});

it('sends nothing for a control key while a read waits for a printable one', () => {
  expect(after('␛*s4^\x11').press('Return', 'Tab').type('a').sent()).toBe('+00000,+00000,097\r');
});

it.each([
  ['caps lock acts', '␛&k1C', ['a'], '+00000,+00000,065\r'],
  ['the numeric keypad answers', '', ['Keypad5'], '+00000,+00000,053\r'],
  ['the graphics keypad moves the cursor', '␛&k1O', ['Keypad5', 'a'], '+00000,+00001,097\r'],
  ['other keys send nothing', '␛&s1A', ['RollUp', 'Shift+Up', 'Left', 'F1', 'Enter'], ''],
  ['Ctrl and an arrow move the cursor', '', ['Ctrl+Right', 'a'], '+00001,+00000,097\r'],
  ['the arrows step through graphics text', '␛*dS', ['Right', 'a'], '+00007,+00000,097\r'],
])('while a read waits, %s', (_name, modes, keys, sent) => {
  expect(
    after(`␛&s1g1H${modes}␛*s4^`)
      .press(...keys)
      .sent(),
  ).toBe(sent);
});

it.each([
  ['␛*s1^', '1'],
  ['␛*s3^', '1'],
  ['', '0'],
])('reports whether a device status is pending after %j', (request, bit) => {
  expect(after(`${request}␛^\x11`).sent()[8]).toBe(bit);
});

it.each([
  ['fine cross hatching', 7, ['1000', '0101', '0010', '0101']],
  ['a medium checkerboard', 8, ['1100', '1100', '0011', '0011']],
])('fills with %s', (_name, type, rows) => {
  const bench = after(`␛*m${type}g0,0 3,3E`);
  expect(rows.map((_, y) => [0, 1, 2, 3].map((x) => bench.pen(x, y)).join(''))).toEqual(rows);
});
