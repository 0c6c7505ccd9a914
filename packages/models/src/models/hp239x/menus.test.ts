import { describe, expect, it } from '@jest/globals';
import { definePlugin, flagSetting } from '@vecterm/core';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

const KEYS = { global: 'F1', datacomm: 'F3', terminal: 'F5', ansi: 'F6' };
const open = (menu: keyof typeof KEYS, bench = onBench('2393a')) => bench.press('System', 'F8', KEYS[menu]);

/** Puts the cursor in the field that follows a caption. */
function goTo(bench: Bench, caption: string): Bench {
  const row = bench.screen.text().findIndex((text) => text.includes(`${caption} `));
  bench.terminal.placeCursor(row, bench.row(row).indexOf(`${caption} `) + caption.length + 1);
  return bench;
}
const shown = (bench: Bench, caption: string) =>
  bench.screen.text().join('\n').split(`${caption} `)[1]?.split(/\s/)[0];

describe('a configuration menu', () => {
  it('changes nothing until it is saved, and then outlasts a hard reset', () => {
    const bench = goTo(open('terminal', onBench('2393a').host('kept')), 'Local Echo').press('F2');
    expect([shown(bench, 'Local Echo'), bench.terminal.getSetting('keyboard.localEcho')]).toEqual([
      'On',
      false,
    ]);
    expect([bench.press('F1').row(0), bench.label(8)]).toEqual(['kept', 'config keys']);
    expect(bench.host('\x1bE').type('a').row(0)).toBe('a');
  });

  it.each([
    ['F8', 'global config'],
    ['System', ''],
    ['Shift+System', 'f1'],
  ])('is abandoned by %s', (key, label) => {
    const bench = goTo(open('terminal'), 'Caps Lock').press('F2', key);
    expect([bench.type('a').sent(), bench.row(0)]).toEqual(['a', '']);
    if (label) expect(bench.label(1)).toBe(label);
  });

  it('shows the power-on, active or default values on request', () => {
    const bench = goTo(open('global'), 'Columns').type('100').press('F1').host('\x1b&w6f120X');
    open('global', bench).press('F4');
    expect(['F2', 'F3', 'F4'].map((key) => shown(bench.press(key), 'Columns'))).toEqual(['100', '120', '80']);
    expect(bench.press('F1').label(1)).toBe('SAVE CONFIG');
  });

  it('takes control characters under its own display functions', () => {
    const bench = goTo(open('terminal'), 'RETURN Def').press('F7', 'LineFeed', 'F7', 'F1');
    expect(bench.press('Return').sent()).toBe('\n');
  });

  it("makes the host's changes wait, but not its text", () => {
    const bench = open('terminal').host('\x1b&k1Cbehind\x1b&jB');
    expect([shown(bench.press('F4', 'F3', 'F1'), 'Caps Lock'), bench.label(1)]).toEqual([
      'Off',
      'SAVE CONFIG',
    ]);
    expect([bench.press('F8').type('a').sent(), bench.row(0)]).toEqual(['A', 'behind']);
  });

  it.each([
    ['global', 'Bell', 'x', 'Use NEXT or PREVIOUS Key'],
    ['global', 'Columns', '79', 'Value Out of Range'],
    ['global', 'Columns', 'ab', 'Value Out of Range'],
    ['terminal', 'Start Column', '81', 'Value Out of Range'],
  ] as const)('%s refuses for %s the entry "%s"', (menu, caption, entry, message) => {
    const bench = goTo(open(menu), caption);
    const field = bench.cursor();
    expect(bench.type(entry).press('F1').row(24)).toBe(message);
    expect([bench.press('Return').cursor(), bench.label(1), bench.bells()]).toEqual([
      field,
      'SAVE CONFIG',
      1,
    ]);
  });

  it('cannot be opened under the lock', () => {
    expect(open('global', onBench('2393a').host('\x1b&q1L')).row(24)).toBe('Functions Locked');
  });

  it('gains the settings of added plugins, and loses those of removed ones', () => {
    const flag = (name: string, menu: string) =>
      flagSetting({
        name: `extra.${name}`,
        description: name,
        default: false,
        menu: { name: menu, label: name },
      });
    const extra = definePlugin({
      name: 'extra',
      description: 'Two flags',
      bind: (bind) => bind.settings(flag('turbo', 'global'), flag('warp', 'drive')),
    });
    const bench = open(
      'global',
      onBench({ model: '2393a', plugins: { add: [extra()], remove: ['display-off'] } }),
    );
    expect([shown(bench, 'turbo'), shown(bench, 'Display Off')]).toEqual(['No', undefined]);
    expect(bench.press('F8').label(2)).toBe('drive config');
    expect(bench.press('F2', 'F2', 'F1').terminal.getSetting('extra.warp')).toBe(true);
  });
});

it('resets the terminal into a new Term Mode, and shows the one that the host has chosen', () => {
  const bench = goTo(open('global', onBench('2393a').host('lost')), 'Term Mode').press('F2', 'F1');
  expect([bench.row(0), bench.press('Up').sent()]).toEqual(['', '\x1b[A']);
  expect(shown(open('global', bench.host('\x1b[?2l')), 'Term Mode')).toBe('EM52');
});

describe('the datacomm menu', () => {
  it('has a modem form, whose defaults reach the line', () => {
    const bench = open('datacomm').press('F5', 'F2');
    expect([bench.row(0).trim(), shown(bench, 'CS(CB)Xmit')]).toEqual([
      'REMOTE DATACOMM: FULL DUPLEX MODEM, PORT 1',
      undefined,
    ]);
    expect(bench.press('F1').terminal.profile).toMatchObject({
      baudRate: 1200,
      dataBits: 7,
      parity: 'zeros',
    });
    expect(bench.row(26)).toContain('*');
  });

  it('has presets', () => {
    expect(open('datacomm').press('F4', 'F5', 'F1').terminal.getSetting('datacomm.stopFunction')).toBe(
      'hold-ack',
    );
  });

  it('refuses to check a parity that there is not', () => {
    expect(goTo(open('datacomm'), 'Check Parity').press('F2', 'F1').row(24)).toBe('Invalid Configuration');
  });
});

describe('the ANSI menu', () => {
  it('takes an answerback message, never shows it, and keeps it', () => {
    const bench = open('ansi', onBench('2393a').host('\x1b&k1\\')).press('F5').type('secret').press('F1');
    expect(open('ansi', bench).press('F5').screen.text().join()).not.toContain('secret');
    expect(bench.press('F5', 'F1', 'Ctrl+Break').sent()).toBe('secret');
  });

  it('has a ruler of tab stops', () => {
    const bench = open('ansi').press('F6', 'Tab', 'Tab', 'Right', 'Right', 'Right', 'F2', 'F1');
    expect(bench.host('\x1b&k1\\\tx').row(0)).toBe('   x');
  });
});

it('says that it uses the default configuration if the store cannot be read, and leaves the store alone', () => {
  let saved = 'not a configuration';
  const bench = onBench({
    model: '2393a',
    devices: { store: { load: () => saved, save: (text: string) => void (saved = text) } },
  });
  expect(bench.row(24)).toBe('Default Configurations Used');
  goTo(open('terminal', bench.press('Return')), 'Caps Lock').press('F2', 'F1');
  expect([bench.type('a').sent(), saved]).toEqual(['A', 'not a configuration']);
});
