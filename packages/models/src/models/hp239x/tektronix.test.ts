import { describe, expect, it } from '@jest/globals';
import type { TerminalConfig } from '../../index.js';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

const SCALED = '\x1b&s1p0Q';
const UNSCALED = '\x1b&s0p1Q';
const OFF = '\x1b&s0p0Q';
const NO_HANDSHAKE = '\x1b&s1g1H';

/** From 100,100 to 200,100 on a 4010. */
const LINE = '\x1d#d#Dd&H\x1f';

const hp = (settings: TerminalConfig['settings'] = {}) => onBench({ model: '2393a', settings });
const selected = ({ terminal }: Bench) =>
  ['compatibility', 'scaled', 'unscaled', 'extended'].map((name) => terminal.getSetting(`tek.${name}`));

describe('selecting compatibility mode', () => {
  it.each([
    [SCALED, ['Scaled', true, false, false]],
    [`${UNSCALED}\x1b*t1D`, ['Uns 4014', false, true, true]],
    ['\x1b&s1p1Q', ['Off', true, true, false]],
    [`\x1b*t1D${SCALED}${OFF}`, ['Off', false, false, true]],
  ])('shows %j in the Graph Compat field', (sequence, values) => {
    expect(selected(hp().host(sequence))).toEqual(values);
  });

  it('sets the straps from that field', () => {
    const bench = hp();
    bench.terminal.setSetting('tek.compatibility', 'Scl 4014');
    expect(selected(bench)).toEqual(['Scl 4014', true, false, true]);
    expect(bench.host(LINE).box()).toEqual([50, 50, 100, 50]);
  });

  it.each([{ 'tek.compatibility': 'Scaled' }, { 'tek.scaled': true }])(
    'starts and resets into %j',
    (settings) => {
      const bench = hp(settings);
      expect(bench.host(LINE).box()).toEqual([50, 50, 100, 50]);
      bench.host(`${UNSCALED}\x1b*t1D`).terminal.reset('hard');
      expect(selected(bench)).toEqual(['Scaled', true, false, false]);
      expect(bench.host('\x1fH').box()).toEqual([1, 381, 5, 387]);
    },
  );

  it('is off after a hard reset otherwise', () => {
    const bench = hp().host(`\x1b*t1D${SCALED}`);
    bench.terminal.reset('hard');
    expect([bench.host('A\x05').row(0), bench.sent()]).toEqual(['A', '\x06']);
  });

  it('works from ANSI mode', () => {
    const bench = hp({ 'terminal.mode': 'ansi' }).host(`\x1b[38h\x1ba\x1b\`${LINE}\x1b[38lA`);
    expect([bench.lit(), bench.row(0)]).toEqual([51, 'A']);
  });

  it('drops parity, of controls too, only while it is a 4014', () => {
    const bench = hp().host(`\x1b*t1D${SCALED}\x9d#\xe4#D\xe4&H\x9b&s0p0Q`);
    expect([bench.lit(), bench.terminal.getSetting('datacomm.eightBits')]).toEqual([51, true]);
  });

  it('can be added to a 2624A', () => {
    const bench = onBench({ model: '2624a', plugins: { add: ['tek-compatibility'] } });
    expect(bench.host(`${SCALED}${LINE}${OFF}A`).box()).toEqual([50, 50, 100, 50]);
    expect(bench.row(0)).toBe('A');
  });
});

describe('drawing', () => {
  it('keeps to 512 x 390 at the higher resolution', () => {
    const bench = hp({ 'graphics.resolution': '640x400' }).host(`${UNSCALED}\x1d#d#Dd<D`);
    expect(bench.box()).toEqual([100, 100, 511, 100]);
  });

  it('passes over the intensities of special point plot', () => {
    const bench = hp().host(`\x1b*t1D${SCALED}\x1b\x1cw#d#DAd&H`);
    expect([bench.box(), bench.lit()]).toEqual([[50, 50, 100, 50], 2]);
  });
});

describe('ESC FF', () => {
  it.each([
    ['unscaled', {}, UNSCALED, ['C', '']],
    ['unscaled, in ANSI mode', { 'terminal.mode': 'ansi' }, UNSCALED, ['C', '']],
    ['unscaled, with graphics text', {}, `${UNSCALED}\x1b*dS`, ['A', 'B']],
    ['scaled, with a dialogue', {}, `${SCALED}\x1b*dT`, ['A', 'BC']],
  ])('clears the text that belongs to the page: %s', (_name, settings, mode, rows) => {
    const bench = hp(settings).host(`A\r\nB${mode}\x1b\fC`);
    expect([0, 1].map(bench.row)).toEqual(rows);
  });
});

describe('scaled text', () => {
  it('takes no attributes, even for later', () => {
    const bench = hp().host(`${NO_HANDSHAKE}\x1b*m2M${SCALED}\x1b*m3m2N${OFF}\x1b*s7^`);
    expect(bench.sent()).toBe('+00014,+00020,1,00000.,00000.\r');
  });

  it.each([
    ['`', 260],
    ['p', 1],
  ])('keeps the second margin unless the extra byte selects the first: %j', (extra, left) => {
    const bench = hp().host(`\x1b*t1D${SCALED}\x1f${'\n'.repeat(35)}\x1d#${extra}d#D\rH`);
    expect(bench.box()![0]).toBe(left);
  });

  it('goes where an HP command has put the graphics cursor', () => {
    expect(hp().host(`${SCALED}\x1f\x1b*d100,200OH`).box()).toEqual([101, 202, 105, 208]);
  });

  it('stays where it was when the mode is selected again', () => {
    const bench = hp().host(`${NO_HANDSHAKE}${SCALED}\x1f\t\t\n${OFF}${SCALED}\x1f\x1b\x05`);
    expect(bench.sent()).toBe('7 <7 \r');
  });

  it('breaks and locks the keyboard after 35 lines, until Graph clear', () => {
    const bench = hp().host(`${SCALED}\x1f\x1b*t1b1C${'\n'.repeat(34)}`);
    const signals: string[] = [];
    bench.terminal.signal$.subscribe(({ kind }) => signals.push(kind));
    expect(bench.terminal.keyboardLocked).toBe(false);
    expect([bench.host('\n').terminal.keyboardLocked, signals]).toEqual([true, ['break']]);
    expect(bench.press('GraphClear').terminal.keyboardLocked).toBe(false);
  });
});

describe('reads', () => {
  it('wait for the handshake', () => {
    const bench = hp().host(`${UNSCALED}${LINE}\x1b\x05`);
    expect([bench.sent(), bench.host('\x11').sent()]).toEqual(['', '7&(#$\r']);
  });

  it('give the key as caps lock makes it', () => {
    expect(hp().host(`${NO_HANDSHAKE}\x1b&k1C${UNSCALED}\x1b\x1a`).type('a').sent()).toBe('A    \r');
  });

  it('follow unscaled graphics text', () => {
    expect(hp().host(`${NO_HANDSHAKE}${UNSCALED}\x1b*dS${LINE}H\x1b\x05`).sent()).toBe('7&/#$\r');
  });

  it('leave the graphics keypad to move the cursor', () => {
    const bench = hp({ 'keypad.graphics': true }).host(`${NO_HANDSHAKE}${UNSCALED}\x1b\x1a`);
    expect(bench.press('Keypad5', 'Keypad3').type('a').sent()).toBe('a ! !\r');
  });

  it('use a DC1 that came before the key, and add the origin back', () => {
    const bench = hp().host(`${UNSCALED}\x1b*m32,64J\x1b*d1,2O\x1b\x1a\x11`);
    expect(bench.press('Return').sent()).toBe('\r!!""\r');
    expect(bench.type('a').sent()).toBe('a');
  });
});
