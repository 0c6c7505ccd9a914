import { describe, expect, it } from '@jest/globals';
import { Encoder } from '@vecterm/compat-4014';
import { definePlugin, Drawing, HardCopyUnit, type ResizableSurface } from '@vecterm/core';
import fc from 'fast-check';
import { onBench } from '../../testing/bench-terminal.js';

const line = (x0: number, y0: number, x1: number, y1: number) =>
  new Encoder().move(x0, y0).draw(x1, y1).end();

describe('drawing', () => {
  it('hands all twelve bits to an attached surface', () => {
    const bench = onBench('tek4014');
    const lines: number[][] = [];
    const surface = { line: (...given: number[]) => lines.push(given.slice(0, 4)) };
    bench.terminal.find(Drawing)!.attach(surface as unknown as ResizableSurface);
    bench.host(line(1, 2, 4095, 3119));
    expect(lines).toEqual([[0.25, 0.5, 1023.75, 779.75]]);
  });

  it('fills a raster of any size', () => {
    const bench = onBench({
      model: 'tek4014',
      plugins: { options: { raster: { width: 2048, height: 1560 } } },
    });
    expect(bench.host(line(2, 2, 4095, 3119)).box()).toEqual([1, 1, 2047, 1559]);
  });

  it('dims the points of special point plot', () => {
    const bench = onBench('tek4014').host(new Encoder().point(0, 0, 0.1).point(4, 0, 0.5).point(8, 0).end());
    const greens = [0, 1, 2].map((x) => (bench.screen.colorAt(x, 0) >> 8) & 0xff);
    expect(greens[0]).toBeGreaterThan(0);
    expect(greens).toEqual([...new Set(greens)].sort((a, b) => a - b));
    expect(bench.screen.colorAt(2, 0)).toBe(bench.screen.monitor.phosphor);
  });

  it('lets write-through go without harming what is stored under it', () => {
    const bench = onBench('tek4014')
      .host(line(0, 0, 396, 0))
      .host('\x1bp')
      .host(line(0, 0, 796, 0));
    expect([bench.lit(), bench.wait(1000).lit()]).toEqual([200, 100]);
  });

  it('lets each part of a write-through figure go in its own time', () => {
    const bench = onBench('tek4014').host('\x1bp\x1d ` @J').wait(600).host('T').wait(600);
    expect(bench.box()).toEqual([10, 0, 20, 0]);
    expect(bench.wait(600).box()).toBeNull();
  });

  it('keeps the newest of too many write-through vectors', () => {
    const bench = onBench('tek4014').host(`\x1bp\x1d ` + '` @_' + 'AB'.repeat(50_000));
    expect(bench.box()).toEqual([1, 0, 2, 0]);
  });

  it.each(['\x0f', '\x0e'])('has a glyph for every character after ESC %j', (set) => {
    const bench = onBench('tek4014').host(`\x1b${set}`);
    const codes = Array.from({ length: 94 }, (_, i) => String.fromCharCode(0x21 + i));
    expect(codes.filter((code) => !bench.host(`\x1b\f\n${code}`).screen.raster!.pens.includes(1))).toEqual(
      [],
    );
  });

  it('shows nothing of the sequences that were meant for xterm', () => {
    const bench = onBench('tek4014')
      .host('\x1b[?38h\x1b[1;47m')
      .host(line(0, 0, 396, 0))
      .host('\x1b\x03\x1b[?38l');
    expect(bench.box()).toEqual([0, 0, 99, 0]);
  });
});

describe('graphics input', () => {
  it('leaves the status out of an enquiry under the cross hair', () => {
    expect(onBench('tek4014').host('\x1b\x1a\x1b\x05').sent()).toBe('0 ,&\r');
  });

  it('moves the cross hair by keys, and reports any other key with it', () => {
    const bench = onBench('tek4014').host('\x1b\x1a').press('Right', 'Shift+Up', 'Keypad9', 'Return');
    expect(bench.sent()).toBe('\r0",1\r');
  });

  it('follows the pointer, whose buttons are keys', () => {
    const bench = onBench('tek4014').host('\x1b\x1a').point({ device: 'mouse', action: 'move', x: 1, y: 2 });
    expect(bench.type('a').sent()).toBe('a ! "\r');
    bench.host('\r\x1b\x1a').point({ device: 'mouse', action: 'down', x: 3, y: 4, button: 3 });
    expect(bench.sent()).toBe('r # $\r');
  });

  it('shows the cross hair without storing it', () => {
    const bench = onBench('tek4014').host('\x1b\x1a');
    let dots = 0;
    bench.screen.raster!.overlay!(() => dots++);
    expect([dots, bench.lit()]).toEqual([1024 + 780, 0]);
  });

  it('tells of a hard copy unit, and uses it', () => {
    let copies = 0;
    const copier = definePlugin({
      name: 'copier',
      description: 'Counts copies',
      bind: (bind) => bind.provide(HardCopyUnit, [], () => ({ ready: true, copy: () => void copies++ })),
    });
    const bench = onBench({ model: 'tek4014', plugins: { add: [copier()] } }).host('\x1b\x17\x1b\x05');
    expect([copies, bench.sent()]).toEqual([1, '%  7?\r']);
  });
});

describe('the keyboard', () => {
  it('sends on line, and draws in local mode', () => {
    const bench = onBench('tek4014').type('a').press('Return');
    expect([bench.sent(), bench.lit()]).toEqual(['a\r', 0]);
    bench.press('Local', 'Ctrl+]').type(' ` @J');
    expect([bench.sent(), bench.box()]).toEqual(['', [0, 0, 10, 0]]);
    expect(bench.press('ClearDisplay').lit()).toBe(0);
  });

  it('resets every style', () => {
    const bench = onBench('tek4014')
      .host('\x1bq\x1b\x1a')
      .press('Reset')
      .host(line(0, 0, 396, 0))
      .wait(2000);
    expect([bench.lit(), bench.type('a').sent()]).toEqual([100, 'a']);
  });
});

describe.each([
  ['tek4014', ''],
  ['hirez100xl', '\x1b1'],
  ['2397a', '\x1b*t1D\x1b&s1p0Q'],
  ['2647f', '\x1b&s0p1Q'],
])('any stream on the %s', (model, entry) => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary-ascii', maxLength: 12 }),
    fc.constantFrom(
      ...'\x1b\x1c\x1d\x1e\x1f\r\n\x7f\x9d',
      entry,
      '\x1b\x05',
      '\x1b\x1a',
      '\x1bp',
      '\x1bL',
      '\x1b[U',
    ),
    fc.constantFrom(...'CDORVWXY').map((letter) => `\x1bO${letter}`),
  );

  it('raises no fault, and gives the same however it is cut', () => {
    fc.assert(
      fc.property(fc.array(piece, { minLength: 60, maxLength: 120 }), (pieces) => {
        const stream = entry + pieces.join('');
        const [whole, cut] = [onBench(model).host(stream), onBench(model)];
        for (const byte of stream) cut.host(byte);
        expect(cut.sent()).toBe(whole.sent());
        expect(Buffer.compare(cut.screen.raster!.pens, whole.screen.raster!.pens)).toBe(0);
      }),
      { numRuns: 15 },
    );
  });
});
