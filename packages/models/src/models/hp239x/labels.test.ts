import { describe, expect, it } from '@jest/globals';
import { definePlugin, LabelEntries, LabelSets, NO_COLOR, StatusItems, TOP_LABELS } from '@vecterm/core';
import fc from 'fast-check';
import { onBench, type Bench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

/** Straps G and H are set, so that no transfer waits for a handshake. */
const after = (text: string, model = '2393a') => onBench(model).host(esc(`␛&s1g1H${text}`));
const labels = (bench: Bench) => [1, 2, 3, 4, 5, 6, 7, 8].map(bench.label).join('|');
const status = (bench: Bench) => bench.row(26).trim().replace(/ +/g, ' ');

describe('system labels', () => {
  it('start as the modes keys, whose asterisks follow the modes', () => {
    const bench = after('␛&k1A').press('F3', 'F4', 'F6');
    expect(labels(bench)).toBe(
      'LINE MODIFY|MODIFY ALL|BLOCK MODE *|REMOTE MODE|SMOOTH SCROLL|MEMORY LOCK *|DISPLAY FUNCTNS|AUTO LF *',
    );
  });

  it('come back from the user keys as they were, and go to the top at the second press', () => {
    const bench = after('').press('System', 'F2', 'Shift+System');
    expect([bench.label(2), bench.press('System').label(2), bench.press('System').label(2)]).toEqual([
      'f2',
      'SET TAB',
      'margins/ tabs/col',
    ]);
  });

  it('set margins and tabs', () => {
    const bench = after('␛&a2C').press('System', 'F2', 'F5').host(esc('␛&a5C')).press('F2').host('\ra\tb');
    expect(bench.row(0)).toBe('  a  b');
  });

  it('lay out a form with enhancements and line drawing', () => {
    const bench = after('␛&k1B').press('System', 'F5', 'F4');
    expect(bench.label(4)).toBe('INVERSE VIDEO *');
    bench.press('F2', 'F1', 'F2').type('ab').press('F4', 'F1', 'F2', 'F8', 'F5').type(',').press('F1', 'F8');
    expect([bench.row(0), bench.attributes(0, 1), bench.attributes(0, 2)]).toEqual(['ab─', ['inverse'], []]);
    expect(bench.screen.fields).toEqual([{ row: 0, column: 0, length: 2, transmitOnly: false }]);
  });

  it('start an edit check', () => {
    expect(after('␛&k1B␛[').press('System', 'F6', 'F6', 'F8').type('x').row(24)).toBe(
      'Illegal for edit type: NUMERIC',
    );
  });

  it.each([
    ['', '␛l'],
    ['␛&k1\\', '␛[>2h'],
  ])('send their sequence under strap A after "%s"', (mode, sequence) => {
    expect(after(`␛&s1A${mode}`).press('F6').sent()).toBe(esc(sequence));
  });

  it('leave out what ANSI mode lacks, and act on its display', () => {
    const bench = after('␛&k1\\␛[1;4H');
    expect([bench.label(3), bench.press('System').label(5)]).toEqual(['', '']);
    expect(bench.press('F2', 'F2').host('\r\tx').row(0)).toBe('   x');
    expect(bench.press('Modes', 'F7').host('\b').row(0)).toBe('   x␈');
  });

  it.each([
    ['␛&jS', 'System'],
    ['␛&jS', 'Ctrl+Menu'],
    ['␛&q1L', 'F4'],
  ])('after %s refuse %s with a bell and a message', (sequence, key) => {
    const bench = after(sequence).press(key);
    expect([bench.row(24), bench.bells(), bench.screen.keyLabels, status(bench)]).toEqual([
      'Functions Locked',
      1,
      [],
      'KB Lockd Num Pad HP',
    ]);
    expect(bench.press('Return').label(4)).toBe('REMOTE MODE *');
  });

  it("take another plugin's keys, sets and status", () => {
    let count = 0;
    const counter = definePlugin({
      name: 'counter',
      description: 'Counts',
      bind(bind) {
        const add = { label: () => `ADD\n${count}`, isOn: () => count > 0, press: () => count++ };
        bind.contribute(LabelEntries, [], () => [
          { set: TOP_LABELS, slot: 7, label: 'count', opens: 'count' },
        ]);
        bind.contribute(LabelSets, [], () => [
          { name: 'count', keys: [add, { label: 'lost', opens: 'nowhere' }] },
        ]);
        bind.contribute(StatusItems, [], () => [{ column: 9, text: () => `n=${count}` }]);
      },
    });
    const bench = onBench({ model: '2393a', plugins: { add: [counter()] } }).press('System', 'F7', 'F1');
    expect([labels(bench), status(bench)]).toEqual(['ADD 1 *|||||||', 'n=1 Num Pad HP']);
  });
});

describe('the status line', () => {
  it.each([
    ['␛c␛&k1C␛N', 'KB Lockd Num Pad HP CAPS Ins Wrap'],
    ['␛&k1O␛Q', 'Grph Pad HP Ins Char'],
    ['␛&k1\\␛[1;3q␛[4h', 'L1 L3 Num Pad ANSI Ins Char'],
    ['␛&k1\\␛[?2l', 'Num Pad EM52'],
  ])('after %s reads "%s"', (text, line) => expect(status(after(text))).toBe(line));

  it('goes with the labels when the Menu key hides them', () => {
    const bench = after('␛&jB').press('Stop', 'Menu');
    expect([bench.row(24), bench.row(26), status(bench.press('Menu'))]).toEqual(['', '', 'Num Pad HP STOP']);
  });
});

describe('messages', () => {
  it('fill both label rows until RETURN', () => {
    const bench = after(`␛&j83L${'x'.repeat(80)}end`);
    expect([bench.row(25), bench.label(1)]).toEqual(['end', '']);
    expect(bench.press('Return').label(1)).toBe('LINE MODIFY');
  });
});

describe('user keys', () => {
  it('have an enhancement for each half of the label, which leaves the definition alone', () => {
    const bench = after('␛&f1k4v1x1v9X␛&f2k16v1X␛&jB');
    expect([bench.attributes(24, 0), bench.attributes(25, 0), bench.attributes(24, 9)]).toEqual([
      ['underline'],
      ['blink'],
      ['half', 'inverse'],
    ]);
    expect(bench.press('F1').sent()).toBe(esc('␛p\r'));
  });

  it('are in pair 7 on the 2397A until they are given a pair', () => {
    const bench = after('␛&f1k10c1x0L␛&jB', '2397a');
    const colors = (row: number) => [bench.readRow(row).foreground[0], bench.readRow(row).background[0]];
    expect([colors(24), colors(25)]).toEqual([
      [0x00ff00, NO_COLOR],
      [0, 0xffff00],
    ]);
  });

  it('wait at a pause, also within a key that they press', () => {
    const bench = after('␛&f0a2k4Lb␛@c␛&f0a1k7La␛&f2Ed␛&jB').press('F1');
    expect([bench.sent(), bench.wait(1000).sent()]).toEqual(['ab', 'cd']);
  });

  it('can go off line and back', () => {
    const bench = after('␛&f0a9k13La␛&k0Rb␛&k1Rc').press('F9');
    expect([bench.sent(), bench.row(0)]).toEqual(['ac', 'b']);
  });

  it('that press themselves for ever end at a soft reset', () => {
    const bench = after('␛&f1a1k12L␛@␛&f1E␛&f1E␛&f1Ex').wait(200_000);
    expect([bench.row(0), bench.press('Reset').wait(2000).host('y').row(0)]).toEqual(['', 'y']);
  });

  it('can be defined, but neither pressed nor read, by a host that is not trusted', () => {
    const bench = after('');
    bench.terminal.trustsHost = false;
    expect(bench.host(esc('␛&f0a1k3Lrm\r␛&f1E␛j␛d␛k')).sent()).toBe('');
    expect(bench.press('F1').sent()).toBe('rm\r');
  });
});

describe('the user key menu', () => {
  it("takes the manual's example from the keyboard", () => {
    const bench = after('').press('Ctrl+Menu', 'F3', 'Tab', 'ClearLine').type('ACME').press('Return', 'F7');
    bench.type('ACME Co.').press('Return').type('NY').press('F7');
    expect(bench.row(1)).toBe('ACME Co.␍NY');
    bench.press('Modes', 'F8', 'UserKeys', 'F1');
    expect([bench.label(1), bench.row(0), bench.row(1), bench.sent()]).toEqual([
      'ACME',
      'ACME Co.',
      'NY',
      '',
    ]);
  });

  it('sends one definition at a time, or a page of them', () => {
    const bench = after('␛&f1a9k1Lx␛j␛U␛d');
    expect(bench.sent()).toBe(esc('␛&f1a9k0d1Lx\r'));
    expect(bench.host(esc('␛&a4R␛&k1B␛&s1D')).press('Enter').sent()).toBe(
      esc('␛&f2a11k0d2L␛r\r\n␛&f2a12k0d2L␛s\r\n\x1e'),
    );
    expect(bench.host(esc('␛&k0B␛d')).sent()).toBe('\x1e\r');
  });

  it('comes and goes in ANSI mode', () => {
    const bench = after('␛&k1\\text␛[>0h');
    expect([bench.row(1), bench.host(esc('␛[>0l')).row(0), bench.label(1)]).toEqual(['␛p', 'text', 'f1']);
  });

  it('saves f9 to f12, and presses one at power-on', () => {
    let saved: string | undefined;
    const config = {
      model: '2393a',
      devices: { store: { load: () => saved, save: (text: string) => void (saved = text) } },
    };
    onBench(config)
      .press('Ctrl+Menu', 'NextPage', 'F3', 'Tab', 'F2', 'Tab', 'F7', 'Escape', 'F7')
      .type('&k1C')
      .press('F1');
    expect(onBench(config).wait(0).type('a').sent()).toBe('A');
  });

  it('refuses to save more than non-volatile memory holds', () => {
    const definitions = [9, 10, 11, 12].map((key) => `␛&f${key}k61L${'x'.repeat(61)}`).join('');
    expect(after(`${definitions}␛j␛U`).press('F1').row(24)).toBe('Softkey definitions too long to save');
  });
});

describe('the display', () => {
  it.each(['', '␛&k1\\'])('scrolls smoothly at six lines a second after "%s"', (mode) => {
    const bench = after(mode)
      .press('F5')
      .host(Array.from({ length: 40 }, (_, i) => `${i}\r\n`).join(''));
    expect([bench.row(22), bench.wait(1010).row(22), bench.wait(9000).row(22)]).toEqual(['23', '29', '39']);
  });

  it('goes dark when idle, and comes back with any input', () => {
    const bench = onBench({ model: '2393a', settings: { 'display.offAfter': 5 } })
      .host('a')
      .wait(299_000);
    expect([bench.row(0), bench.wait(1000).row(0), bench.host('b').row(0)]).toEqual(['a', '', 'ab']);
  });

  it('lets the cursor be placed, unless the host has the cursor keys', () => {
    const place = (bench: Bench) => (bench.terminal.placeCursor(3, 4), bench.cursor());
    expect([place(after('')), place(after('␛&s1A'))]).toEqual([
      [3, 4],
      [0, 0],
    ]);
  });
});

it('keeps the Stop and Caps keys in ANSI mode', () => {
  expect(after('␛&k1\\').press('Stop', 'Stop', 'Caps').type('a').sent()).toBe('\x13\x11A');
});

it('types a character by its decimal code', () => {
  expect(after('').press('Ctrl+Keypad2', 'Ctrl+Keypad3', 'Ctrl+Keypad8').sent()).toBe('\xee');
});

it.each(['2397a', '2624a', '2647f', '2700'])('survives any keys and key sequences on the %s', (model) => {
  const own = onBench(model).terminal.commands.filter(
    ({ isKey, syntax }) => isKey && !syntax.startsWith('<'),
  );
  const key = fc.oneof(
    fc.constantFrom(...own.map(({ syntax }) => syntax)),
    fc.constantFrom('F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'Return', 'Menu', '9', 'é'),
  );
  const sequence = fc.stringMatching(
    /^␛([jkdUVW]|&[fja](-?\d{0,3}[akdlvxcer]){0,4}\d{0,2}[ELXBAC@])[ -~]{0,4}$/,
  );
  const step = fc.oneof(
    { weight: 5, arbitrary: key.map((name) => (bench: Bench) => bench.press(name)) },
    sequence.map((text) => (bench: Bench) => bench.host(esc(text))),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 60, maxLength: 120 }), (steps) => {
      const bench = onBench(model);
      for (const play of steps) expect(play(bench).screen.text().length).toBe(bench.screen.monitor.rows);
    }),
    { numRuns: 15 },
  );
});
