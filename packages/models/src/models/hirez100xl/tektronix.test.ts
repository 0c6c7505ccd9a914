import { describe, expect, it } from '@jest/globals';
import { Encoder, encodePosition } from '@vecterm/compat-4014';
import { Drawing, toByteString, VectorStore } from '@vecterm/core';
import type { TerminalConfig } from '../../index.js';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

const hirez = (config: TerminalConfig = {}) => onBench({ model: 'hirez100xl', ...config });
const inTek = (config?: TerminalConfig) => hirez(config).host('\x1b1');

const address = (x: number, y: number) => toByteString(new Encoder().point(x, y).take()).slice(1);
const native = (letter: string, x1: number, y1 = 0, x2 = 0, y2 = 0) =>
  `\x1bO${letter}${address(x1, y1)}${address(x2, y2)}`;

/** These two take dots, at the usual gain. */
const line = (x0: number, y0: number, x1: number, y1: number) =>
  `\x1d${address(4 * x0, 4 * y0)}${address(4 * x1, 4 * y1)}`;
const at = (x: number, y: number) => encodePosition(4 * x, 4 * y);

describe('switching', () => {
  it.each([
    ['gnuplot for a 4010', '\x1b\f', '\x18'],
    ['gnuplot for a VT240', '\x1b[?38h\x1b\f', '\x1b[?38l'],
    ['a plot for xterm', '\x1b[?38h\x1b\f', '\x1b\x03'],
  ])('takes %s', (_, before, after) => {
    const bench = hirez().host(`${before}${line(100, 100, 200, 100)}\x1f${after}done`);
    expect([bench.box(), bench.row(0)]).toEqual([[100, 100, 200, 100], 'done']);
  });

  it('obeys the settings of Auto TEK', () => {
    expect(
      hirez({ settings: { 'tek.autoEntry': false } })
        .host('A\x1dB')
        .row(0),
    ).toBe('AB');
    expect(
      hirez({ settings: { 'tek.autoEntryClears': true } })
        .host('A\x1d')
        .row(0),
    ).toBe('');
  });

  it('can leave for VT52 mode', () => {
    expect(
      inTek({ settings: { 'tek.exitToAnsi': false } })
        .host('\x1b2\x1bZ')
        .sent(),
    ).toBe('\x1b/Z');
  });

  it('gives the keys back when the host leaves under the cross hair', () => {
    expect(inTek().host('\x1b\x1a\x1b2').type('a').sent()).toBe('a');
  });

  it('clears the graphics alone with Ctrl+Home', () => {
    const bench = hirez()
      .host(`A${line(0, 0, 9, 9)}\x18`)
      .press('Ctrl+Home');
    expect([bench.lit(), bench.row(0)]).toEqual([0, 'A']);
  });
});

describe('the 4014 parameters of SETUP', () => {
  it.each([
    [{ 'tek.ginCr': false, 'tek.ginEot': true }, '5  7?'],
    [{ 'tek.ginEot': true }, '5  7?\r\x04'],
    [{ 'tek.ginStxEtx': true }, '\x025  7?\r\x03'],
  ])('frames GIN with %j', (settings, response) => {
    expect(inTek({ settings }).host('\x1b\x05').sent()).toBe(response);
  });

  it('holds the host at a full page, until a key that it then sends', () => {
    const bench = inTek({ settings: { 'tek.pageFullBreak': true, 'tek.twoMargins': false } });
    bench.host(`H${'\n'.repeat(35)}${line(0, 0, 9, 0)}`);
    expect([bench.bells(), bench.pen(0, 0)]).toEqual([1, 0]);
    expect([bench.type('k').sent(), bench.box()]).toEqual(['k', [0, 0, 9, 0]]);
  });

  it('feeds a line at CR', () => {
    expect(
      inTek({ settings: { 'tek.autoLineFeed': true } })
        .host('A\r\x1b\x05')
        .sent(),
    ).toBe(`5${at(0, 745)}\r`);
  });

  it.each([...'89:;'])('lets a space rub out a character after ESC %s', (size) => {
    const bench = inTek({ settings: { 'tek.spaceKeepsCell': false } }).host(`\x1b${size}\nM`);
    const lit = bench.lit();
    expect(bench.host([...'Wg_|@.'].map((character) => `${character}\b \b`).join('')).lit()).toBe(lit);
  });

  it('lists the bytes in monitor mode, and draws them too', () => {
    const bench = inTek({ settings: { 'tek.monitor': true } }).host('\x1d ` @J');
    expect(bench.row(0)).toMatch(/1D 20 60 20 40 4A/);
    expect(bench.box()).toEqual([0, 0, 10, 0]);
  });

  it('shares the gain with the host, until a reset', () => {
    const bench = inTek({ settings: { 'tek.gainY': 500 } }).host(native('X', 1, 3) + line(75, 10, 75, 10));
    expect([bench.box(), bench.terminal.getSetting('tek.gainX')]).toEqual([[100, 20, 100, 20], 333]);
    expect(bench.host(`\x1b2\x1bc${line(75, 10, 75, 10)}`).box()).toEqual([75, 20, 75, 20]);
  });
});

describe('native commands', () => {
  it.each([
    ['a divisor of 0', native('X', 1, 0)],
    ['a sign above 255', native('O', 40, 40, 256)],
    ['a viewport beyond the screen', native('V', 600, 0, 600, 100)],
    ['a fourth write mode', native('W', 3)],
    ['a chord of 3 degrees', native('C', 400, 3, 0, 360)],
    ['a control in place of the letter', '\x1bO'],
    ['a control in place of an operand', `\x1bOW${address(2, 0)}`],
  ])('are ignored with %s', (_, command) => {
    expect(
      inTek()
        .host(command + line(10, 10, 20, 10))
        .box(),
    ).toEqual([10, 10, 20, 10]);
  });

  it('draw an arc through east, and leave the beam at its centre', () => {
    const bench = inTek().host(`\x1d${address(800, 800)}${native('C', 400, 90, 270, 90)}\x1b\x05`);
    expect([bench.box(), bench.sent()]).toEqual([[200, 100, 300, 300], `9${at(200, 200)}\r`]);
  });

  it('stay quick at the greatest gain and origin', () => {
    const extreme = native('X', 4095, 1) + native('R', 4095, 0, 1).repeat(9) + line(0, 5, 1023, 5);
    expect(inTek().host(extreme).lit()).toBe(0);
  });
});

describe('the vector store', () => {
  it('uploads points, and nothing that was written through or drawn while it was off', () => {
    const bench = inTek().host(
      `\x1bp${line(1, 1, 2, 2)}\x1b\`${native('D', 0)}${line(3, 3, 4, 4)}${native('D', 1)}`,
    );
    bench.host(`${address(20, 20)}\x1c${address(40, 40)}\x1b[U${'\x05'.repeat(6)}`);
    expect(bench.sent().split('\r')).toEqual([
      `M${at(4, 4)}`,
      `\`${at(5, 5)}`,
      `M${at(10, 10)}`,
      `\`${at(10, 10)}`,
      'E',
      '',
    ]);
  });

  it('obeys the control that aborts an upload', () => {
    expect(inTek().host('\x1b[U\x1b2OK').row(0)).toBe('OK');
  });

  it('complains once when it is full, and goes on drawing', () => {
    const bench = inTek({ plugins: { options: { 'selanar-store': { capacity: 2 } } } }).host('\x1d ` @ABCD');
    expect([bench.bells(), bench.row(0), bench.lit()]).toEqual([1, 'VECTOR STORAGE FULL', 5]);
    expect(bench.host('\x1b\f').row(0)).toBe('');
  });

  it('replays the picture with its text, line types and write modes', () => {
    const bench = inTek().host(`Text\x1bb${line(0, 0, 900, 700)}${native('W', 1)}${line(0, 770, 99, 770)}`);
    const paper = bench.terminal.find(Drawing)!.createRaster(1);
    bench.terminal.find(VectorStore)!.replay(paper);
    expect(Buffer.compare(paper.pens, bench.screen.raster!.pens)).toBe(0);
  });
});

describe('zoom', () => {
  const drawn = () => inTek().host(line(20, 20, 30, 20));

  it('fills the screen with the window, and restores the picture', () => {
    const bench = drawn().press('ZoomOut', 'Shift+Keypad9', 'ZoomIn');
    expect(bench.box()).toEqual([80, 80, 160, 80]);
    expect(bench.host(line(20, 30, 20, 30)).box()).toEqual([80, 80, 160, 160]);
    expect(bench.press('ZoomOut').box()).toEqual([20, 20, 30, 30]);
  });

  it('ends when the screen is erased', () => {
    expect(
      drawn()
        .press('ZoomOut', 'ZoomIn')
        .host(`\x1b\f${line(1, 1, 2, 1)}`)
        .box(),
    ).toEqual([1, 1, 2, 1]);
  });

  it('blinks its window, which has the keypad only while it shows', () => {
    const bench = drawn().press('ZoomOut', 'Shift+LargerBox', 'SmallerBox', 'Keypad6');
    const rightmost = () => {
      let most = 0;
      bench.screen.raster!.overlay!((x) => (most = Math.max(most, x)));
      return most;
    };
    expect([rightmost(), bench.wait(400).sent(), rightmost()]).toEqual([137, '', 0]);
    expect(bench.press('ZoomOut', 'Keypad6').sent()).toBe('6');
  });
});

describe('input devices', () => {
  const click = (bench: Bench, device: 'mouse' | 'tablet', x: number, y: number, button = 1) =>
    bench.point({ device, action: 'down', x, y, button }).point({ device, action: 'up', x, y, button });

  it('lets the cross hair follow the pointer when there is none', () => {
    const bench = inTek().host('\x1b\x1a').point({ device: 'mouse', action: 'move', x: 7, y: 8 });
    expect(bench.type('a').sent()).toBe(`a${at(7, 8)}\r`);
  });

  it('drags the cross hair with the right button of a mouse', () => {
    const bench = inTek({ devices: { mouse: true } }).host('\x1b\x1a');
    bench.point({ device: 'mouse', action: 'down', x: 10, y: 10, button: 3 });
    bench.point({ device: 'mouse', action: 'move', x: 15, y: 8 });
    expect(click(bench, 'mouse', 0, 0, 2).sent()).toBe(`H${at(517, 388)}\r`);
  });

  it('places and sizes the zoom window with a puck', () => {
    const bench = inTek({ devices: { tablet: true } })
      .host(line(100, 100, 159, 100))
      .press('ZoomOut');
    click(bench, 'tablet', 100, 100);
    click(bench, 'tablet', 0, 0, 3);
    expect(bench.press('ZoomIn').box()).toEqual([0, 0, 512, 0]);
  });

  it('registers a press only in point mode', () => {
    const bench = inTek({ devices: { mouse: true } }).host('\x1b[A');
    click(bench, 'mouse', 5, 900, 3).host('\x1b[E');
    expect(click(bench, 'mouse', 6, 6).host('\x1b[>n').sent()).toBe(`D${at(5, 779)}\r`);
  });

  it('traces with a held stylus, and lifts the pen from the menu', () => {
    const bench = inTek({ devices: { tablet: true } }).host('\x1b[C');
    bench
      .point({ device: 'tablet', action: 'down', x: 0, y: 0 })
      .point({ device: 'tablet', action: 'move', x: 9, y: 0 });
    click(bench, 'tablet', 1050, 770);
    click(bench, 'tablet', 50, 50);
    expect(click(bench, 'tablet', 59, 50).lit()).toBe(20);
  });

  it('does not draw with a mouse', () => {
    const bench = click(inTek({ devices: { mouse: true } }).host('\x1b[C'), 'mouse', 0, 0);
    expect(click(bench, 'mouse', 9, 9).lit()).toBe(0);
  });
});

it('erases all of a zoomed picture, whatever the viewport', () => {
  const bench = inTek().host(line(10, 10, 100, 90) + native('V', 0, 0, 20, 20));
  expect(bench.press('ZoomOut', 'ZoomIn').host('\x1b\f').lit()).toBe(0);
});

it('uploads at 30 characters a second if SETUP says so', () => {
  const bench = inTek({ settings: { 'datacomm.slowTransmit': true } }).host(
    `${line(0, 0, 9, 9)}\x1b[U\x05\x05`,
  );
  expect([bench.wait(150).sent().length, bench.wait(1000).sent().length]).toEqual([5, 7]);
});
