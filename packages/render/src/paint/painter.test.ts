import { describe, expect, it } from '@jest/globals';
import { Attribute } from '@vecterm/core';
import fc from 'fast-check';
import { decode, convertIndexedToRgb } from 'fast-png';
import { Painter, screenToPng, screenToText, type Frame } from '../index.js';
import { fakeScreen } from '../testing/fake-screen.js';

const [WHITE, BLACK] = [0xffffff, 0];
const rgbAt = ({ width, pixels }: Frame, x: number, y: number) => {
  const [r, g, b] = new Uint8Array(pixels.buffer, (y * width + x) * 4, 3);
  return (r! << 16) | (g! << 8) | b!;
};
const cell = (frame: Frame, row: number, column: number) =>
  Array.from({ length: 128 }, (_, i) => rgbAt(frame, column * 8 + (i % 8), row * 16 + (i >> 3)));

function painted(screen: ReturnType<typeof fakeScreen>['screen'], width = 640, height = 384, options = {}) {
  const painter = new Painter(screen, width, height);
  painter.paint(options);
  return painter.frame;
}

describe('the painter', () => {
  it('shows the raster with its origin at the bottom left, through the palette', () => {
    const { screen, raster } = fakeScreen();
    raster.palette = [0x000080, 0xff8000];
    raster.pens[0] = 1;
    const frame = painted(screen, 128, 96);
    expect([rgbAt(frame, 1, 94), rgbAt(frame, 2, 94), rgbAt(frame, 1, 93)]).toEqual([0xff8000, 0x80, 0x80]);
  });

  it('keeps a thin line when it scales down', () => {
    const { screen, raster } = fakeScreen();
    for (let x = 0; x < 64; x++) {
      raster.pens.fill(0).fill(1, x, x + 1);
      const frame = painted(screen, 40, 48);
      const light = Array.from({ length: 40 }, (_, at) => rgbAt(frame, at, 47) & 0xff).reduce(
        (a, b) => a + b,
      );
      expect(Math.abs(light - (255 * 40) / 64)).toBeLessThan(4);
    }
  });

  it('has a colour for each of 256 pens, and an overlay on top of the last', () => {
    const { screen, raster } = fakeScreen();
    raster.palette = Array.from({ length: 256 }, (_, pen) => pen >> 1);
    raster.pens.set([254, 255, 255]);
    raster.overlay = (dot) => dot(2, 0);
    const frame = painted(screen, 64, 48);
    expect([0, 1, 2].map((x) => rgbAt(frame, x, 47))).toEqual([127, 127, WHITE]);
  });

  it('magnifies the view, but not the overlay', () => {
    const { screen, raster } = fakeScreen();
    raster.pens[10 * 64 + 20] = 1;
    raster.view = { left: 20, bottom: 10, zoom: 4 };
    raster.overlay = (dot) => [0, 5].forEach((x) => dot(x, 0));
    const frame = painted(screen, 64, 48);
    expect([0, 1, 3, 4, 5, 6].map((x) => rgbAt(frame, x, 47))).toEqual([
      BLACK,
      WHITE,
      WHITE,
      BLACK,
      WHITE,
      BLACK,
    ]);
  });

  it('inverts, hides and blinks characters', () => {
    const { screen, rows } = fakeScreen();
    rows[0] = (row) =>
      [0, Attribute.inverse, Attribute.security, Attribute.blink].forEach((bits, i) => row.put(i, 'H', bits));
    const [on, off] = [painted(screen), painted(screen, 640, 384, { blinkOn: false })];
    expect(cell(on, 0, 0)).toContain(WHITE);
    expect(cell(on, 0, 1)).toEqual(cell(on, 0, 0).map((rgb) => rgb ^ WHITE));
    expect([cell(on, 0, 2), cell(on, 0, 3), cell(off, 0, 3)]).toEqual([
      cell(on, 0, 9),
      cell(on, 0, 0),
      cell(on, 0, 9),
    ]);
  });

  it.each([
    [640, 384],
    [1024, 780],
    [1333, 907],
  ])('joins line drawing at %i x %i', (width, height) => {
    const { screen, rows } = fakeScreen();
    rows[0] = (row) => row.put(0, '─┼'.repeat(40));
    const frame = painted(screen, width, height);
    const isUnbroken = (y: number) =>
      Array.from({ length: width }, (_, x) => rgbAt(frame, x, y)).every((rgb) => rgb === WHITE);
    expect(Array.from({ length: 40 }, (_, y) => y).some(isUnbroken)).toBe(true);
  });

  it('paints only the rows that changed, and nothing when none did', () => {
    const { screen, rows, raster } = fakeScreen();
    const painter = new Painter(screen, 640, 384);
    expect([painter.paint(), painter.paint()]).toEqual([[{ top: 0, bottom: 384 }], []]);
    rows[2] = (row) => row.put(0, 'x');
    raster.pens[0] = 1;
    expect(painter.paint()).toEqual([
      { top: 32, bottom: 48 },
      { top: 368, bottom: 384 },
    ]);
  });

  it('ends up with the same picture step by step as at once', () => {
    const change = fc.record({
      row: fc.nat(23),
      word: fc.string({ maxLength: 5 }),
      bits: fc.nat(127),
      dot: fc.nat(64 * 48 - 1),
      visible: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
        const { screen, rows, raster, text } = fakeScreen();
        const painter = new Painter(screen, 333, 217);
        painter.paint();
        for (const { row, word, bits, dot, visible } of changes) {
          rows[row] = (cells) => cells.put(row, word, bits);
          text.cursor = { row, column: 3, shape: 'block', visible, blinks: false };
          raster.pens[dot]! ^= 1;
          raster.visible = bits % 5 > 0;
          painter.paint();
        }
        expect(
          Buffer.from(painter.frame.pixels.buffer).equals(
            Buffer.from(painted(screen, 333, 217).pixels.buffer),
          ),
        ).toBe(true);
      }),
      { numRuns: 30 },
    );
  });
});

describe('files', () => {
  it.each([2, 3, 16, 200])('a PNG of %i colours holds what was painted', (count) => {
    const { screen, raster } = fakeScreen({ width: 1001, height: 24 });
    raster.palette = Array.from({ length: count }, (_, pen) => pen * 0x010101);
    raster.pens.forEach((_, i) => (raster.pens[i] = (i * 7) % count));
    const rgb = convertIndexedToRgb(decode(screenToPng(screen)));
    const frame = painted(screen, 1001, 24);
    expect(frame.pixels.every((pixel, i) => (pixel & 0xff) === rgb[i * 3])).toBe(true);
  });

  it('text leaves out what is hidden, and blank rows at the bottom', () => {
    const { screen, rows } = fakeScreen();
    rows[1] = (row) => row.put(row.put(0, 'word: '), 'secret', Attribute.security);
    expect(screenToText(screen)).toBe('\nword:\n');
  });
});
