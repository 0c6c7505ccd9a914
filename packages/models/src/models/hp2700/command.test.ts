import { describe, expect, it } from '@jest/globals';
import { toByteString } from '@vecterm/core';
import { onBench } from '../../testing/bench-terminal.js';

const BOX = '\x1b*hA\x1b*m1x100,100,140,120E\x1b*h<SQ>C\x1b*g<BOX>a<SQ>C\x1b*eR';
const commands = (...lines: string[]) => lines.map((line) => `\x1b,c${line}\r`).join('');

describe("the 2700's command channel", () => {
  it.each([
    ['COPY', ':PICTURE'],
    ['TRANSFER', ':PICTURE'],
    ['COPY', ':RASTER'],
  ])('saves and loads with %s ALL %s', (verb, device) => {
    const bench = onBench({ model: '2700', devices: { disc: true } }).host(BOX);
    const drawn = bench.box();
    bench
      .host(commands('CR V ART D#1', `${verb} ALL ${device} TO SAVED;ART`))
      .host('\x1bE')
      .wait(10_000);
    expect([drawn, bench.box()]).toEqual([[100, 100, 140, 120], null]);
    expect(bench.host(commands(`${verb} ALL SAVED;ART TO ${device}`)).box()).toEqual(drawn);
  });

  it.each(['PLOT', 'PLOT :EX PLOT', 'PLOT :HP-IB#5', 'PLOT :PLOTTER', 'PLOT :PLOTTER#1'])(
    'plots the picture with %s',
    (command) => {
      let plot = '';
      const plotter = { write: (bytes: Uint8Array) => void (plot += toByteString(bytes)) };
      onBench({ model: '2700', devices: { plotter } }).host(BOX + commands(command));
      expect(plot).toMatch(/SP1;.*PD/s);
    },
  );

  it.each([
    ['TELL :PRINTER#1 "x"', '00000'],
    ['TELL :PRINTER#2 "x"', '00257'],
    ['COPY ALL :PICTURE TO PLOT', '00000'],
  ])('answers %s with %s', (command, status) => {
    const bench = onBench({ model: '2700', devices: { disc: true } });
    expect(bench.host(`\x1b&s1g1H${commands('CR V ART D#1', command, 'REP S C')}`).sent()).toBe(
      `${status}\r`,
    );
  });

  it('never takes a name with a colon for a file', () => {
    const bench = onBench('2700').host(`\x1b&s1g1H${commands('COPY ALL :PICTUER TO :DISPLAY', 'REP S C')}`);
    expect(bench.sent()).toBe('00257\r');
  });
});

it('shows the command line in pen 13', () => {
  const bench = onBench('2700').press('Command');
  const [shown] = bench.readRow(23).foreground;
  expect(bench.press('Command').host('\x1b&v13SX').readRow(0).foreground[0]).toBe(shown);
  expect(shown).not.toBe(0xffffff);
});
