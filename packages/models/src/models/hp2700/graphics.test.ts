import { describe, expect, it } from '@jest/globals';
import { Drawing, StoredPicture } from '@vecterm/core';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

/** Writes `~` for `ESC *`. */
const send = (bench: Bench, stream: string) => bench.host(stream.replaceAll('~', '\x1b*'));
const after = (stream: string) => send(onBench('2700'), stream);
const ask = (bench: Bench, request: string) => send(bench, `${request}\x11`).sent();

const SQUARE = '~hA~m1x100,100,140,120E~h<SQ>C~g<BOX>a<SQ>C';
const BLOCK_FONT = '~n65,3a0,0,20,20b2c0,0d20,0d20,20d0,20d0c3F';

describe('replies', () => {
  it.each([
    ['a request without a number is for the identity', '', '~s^', '2703A'],
    ['a label may end in two line feeds', '~pa9,50Z~lA\n\n', '~s2^', '+00016,+00030,1'],
    [
      'a zoom of 1 leaves the window alone',
      '~d1I',
      '~e448^',
      '+00000,+00000,+00511,+00389,+001.0000,+001.0000,+00255,+00194',
    ],
    ['the defaults undo a zoom', '~d4I~mR', '~s8^', '001.0000,1'],
    ['a pan out of virtual space is illegal', '~d16383,0J', '~s0^', '+00128'],
    ['an empty window is illegal', '~e5,5,5,9W', '~s0^', '+00008'],
    ['a bad name is illegal', '~h<9lives>C', '~s0^', '+00008'],
    ['a list may not take the name of an object', `${SQUARE}~w0W~h<box>C`, '~w3^', '+00001,+00001'],
    ['a missing object has no attributes', '~g<none>a1,1T', '~s0^', '+00064'],
    ['the system object cannot be deleted', '~gD', '~s0^', '+00128'],
    ['a huge scale overflows', '~pa0,0 9000,0Z~g100,1S', '~s0^', '+00256'],
    ['double buffering refuses a display mode', '~e6m3Y', '~s0^', '+00128'],
    ['the cursor first shows at the pen', '~pa30,40Z~dK', '~s3^', '+00030,+00040'],
    ['the cursor changes units', '~e0,0,1022,778W~d200,100o0U', '~s3^', '+00100,+00050'],
    [
      'a cursor outside the window is not valid on the display',
      '~d2k900,0o0U',
      '~s13^',
      '2,+00016,+00016,0,1',
    ],
    ['a display cursor outside the viewport is no point', '~e0,0,99,99V~d0u200,0O~pC', '~s0^', '+00064'],
    ['text angles are in radians', '~m2n1O', '~s7^', '+00007,+00010,01,+001.5708,+000.7854'],
    ['text can be measured', '~m2M~n1W', '~i<abc>T', '+00084'],
    ['the margin turns with the text', '~m2N~pa100,100Z~lAB\r\n', '~s2^', '+00110,+00100,1'],
    ['small steps of text add up', '~m.5M~dSABCD', '~s2^', '+00014,+00000,1'],
    [
      'the Roman extension is in the next font',
      `${BLOCK_FONT}~n65,4a0,0,5,5b0C~l\xc1\x1b*pZ`,
      '~s2^',
      '+00005,+00000,1',
    ],
    ['halftones can follow grey', '~u1T', '~u4,7^', Array(8).fill('+00255').join()],
    [
      'a colour change replaces a user halftone',
      '~u1t0i1,1,1,1,1,1,1,1P~v1a1I',
      '~u4,0^',
      Array(8).fill('+00000').join(),
    ],
    ['a device field can be set', '~q1c0i3f1.906,2V', '~q16^', '2,+00001.9060,+00002.0000'],
    ['default values replace the other fields', '~q3c1i1f9V~qd2f7V', '~q1f16^', '+00004'],
    ['locked menus refuse a change', '\x1b&q1L~q3c1i1f9V', '~q17^', '1,+00004'],
    ['a font is deleted with D as well as E', `${BLOCK_FONT}~n3D`, '~w32^', '+00000'],
    ['half a point deletes no font', `${BLOCK_FONT}~n66,3a3D`, '~w32^', '+00001'],
    ['the raster status tells of an error', '~e9D', '~rE', '['],
  ])('%s', (_, setUp, request, reply) => expect(ask(after(setUp), request)).toBe(`${reply}\r`));

  it('lists one name for each trigger, or all at once without handshakes', () => {
    const bench = after(`${SQUARE}~g<B2>a<NONE>C`);
    expect(ask(bench, '~w2I')).toBe('<BOX         >,<SQ          >,1\r');
    expect(ask(bench, '')).toBe('<B2          >,<NONE        >,0\r');
    expect(send(bench, '\x1b&s1g1H~w1I').sent()).toBe('<BOX         >\r<B2          >\r');
  });

  it('keeps the rows above the screen', () => {
    expect(ask(after('~e0,0,511,511v0,0,511,511W~pa0,400 3,400Z'), '~r-11yA~b1R')).toBe('\xf0');
  });

  it.each([
    ['2700', `${SQUARE}~g512^\x11~w1I\x11~rA~b1R\x11`],
    ['2647f', '~rA~b1R\x11'],
  ])('the %s gives an untrusted host no bytes of its own choosing', (model, stream) => {
    const bench = onBench(model);
    bench.terminal.trustsHost = false;
    expect(send(bench, stream).sent()).toBe('');
  });
});

describe('drawing', () => {
  it.each([
    ['a turned rectangle is a polygon', `${SQUARE}~g100,100x1,1R`, [86, 100, 128, 142]],
    ['display symbols keep their size', '~m5T~pa50,50 50,50Z~g4,4S', [197, 197, 203, 203]],
    ['virtual symbols grow', '~m5t1U~pa50,50 50,50Z~g4,4S', [188, 188, 212, 212]],
    ['a spacing of -2 runs backwards', `${BLOCK_FONT}~n-2W~pa100,100Z~lAA\r`, [80, 100, 120, 120]],
    [
      'a label that would leave virtual space is not justified',
      `${BLOCK_FONT}~e-16383,0,-15872,389W~m7Q~pa-16373,0Z~lA\r`,
      [10, 0, 30, 20],
    ],
    [
      'ink outside a cell that is out of view is not drawn',
      '~n65,3a0,0,9,9b40,0d50,0d0c3F~pa-20,9Z~lA\r',
      null,
    ],
    ['a label that is too long is dropped', `~pa9,9Z~l${'A'.repeat(251)}\r`, null],
    ['a visibility of 0 hides whatever the fence', `${SQUARE}~g0V~w-5V`, null],
    ['a lower fence shows a negative visibility', `${SQUARE}~g-3V~w-5V`, [100, 100, 140, 120]],
    ['an object waits for its list', '~g<O>a<L>C~hA~m1,2,3,4E~h<L>C', [1, 2, 3, 4]],
  ])('%s', (_, stream, box) => expect(after(stream).box()).toEqual(box));

  it('spills a long label if ESC Abort is on', () => {
    const bench = onBench({ model: '2700', settings: { 'graphics.escapeAbort': true } });
    expect(send(bench, `~l${'A'.repeat(250)}rest`).row(0)).toBe('rest');
  });

  it('draws but does not store what vector memory has no room for', () => {
    const bench = after(`~pa0,0 ${'1,1 0,0 '.repeat(90_000)}Z~pa50,50 60,60Z`);
    expect(ask(bench, '~s0^')).toBe('+00512\r');
    expect(bench.pen(55, 55)).toBe(15);
    expect(send(bench, '~eR').box()).toEqual([0, 0, 1, 1]);
  });

  it('shows a stream of changes to an attached surface as one redraw', () => {
    const bench = onBench('2700');
    const drawing = bench.terminal.find(Drawing)!;
    const surface = drawing.createRaster(1);
    const erase = surface.erase.bind(surface);
    let erases = 0;
    surface.erase = (pen) => (erases++, erase(pen));
    drawing.attach(surface);
    send(bench, SQUARE + '~g1,0T~g200,0T'.repeat(500));
    expect(drawing.pens[110 * 512 + 320]).toBe(1);
    expect([erases, surface.pens[110 * 512 + 320]]).toEqual([1, 1]);
  });

  it('has sixteen text pens of 64 colours', () => {
    const row = after('\x1b&v.33a.66b1z15i15SA').readRow(0);
    expect([row.foreground[0], row.background[0]]).toEqual([0x55aa00, 0x0000ff]);
  });
});

describe('for the devices', () => {
  const stored = (stream: string) => after(stream).terminal.find(StoredPicture)!;

  it("lists the manual's example as the manual does", () => {
    const example =
      '~hA~m4X~psa 100,100 300,150, 350,200 200,300 50, 150T~pa 200,200Z~lPOLYGON\r~h<VL1>C~g<OBJ1>a<VL1>C' +
      '~g 200,200x1,1r2,2s25,25T~e12i0,0 600,600w10,10 500,500v3B';
    const header = `0y0i2a1b2g255 1ch${'255 '.repeat(7)}255d1s1t0U~n42 1U~pa0 0Z~hB`;
    const listing = stored(example).listing().join('').replaceAll('\x1b*', '~');
    expect(listing).toMatch(/^~v0m0p0i1a1i0a1b2i1a3i0a0b1c4i1a5i0a1b6i1a7i0\.4a0\.1333b0c8i/);
    expect(listing.slice(listing.indexOf('15iL'))).toBe(
      `15iL~e0a12iq3b10 10 500 500v0 0 600 600W~w0T~hA~m15x${header}` +
        '~m4X~psa100 100 300 150 350 200 200 300 50 150T~m1q1 1M~n1 0R~m0O~n0w1f7X~pa200 200Z~lPOLYGON' +
        `~h<VL1>C~g<OBJ1>a<VL1>cb25 25t1 1r2 2s200 200xaB~m4x${header}~e1r1A`,
    );
  });

  it('replays the view in its own pens, whatever the masks', () => {
    const bench = after(`${SQUARE}~e2x4B~d0W`);
    const surface = bench.terminal.find(Drawing)!.createRaster(1);
    bench.terminal.find(StoredPicture)!.replay(surface);
    expect([surface.pens[110 * 512 + 120], surface.pens[0]]).toEqual([1, 0]);
  });
});

describe('the operator', () => {
  it('turns the thumbwheels by pixels, however far the view is zoomed', () => {
    const bench = after('~d4I~dk255,194O').press('GraphRight', 'GraphRight', 'GraphRight', 'GraphRight');
    expect(ask(bench, '~s3^')).toBe('+00256,+00194\r');
  });

  it('answers a read with the GID key or a mouse', () => {
    expect(after('~s4^\x11').press('GraphDevice').sent()).toBe('+00000,+00000,128\r');
    expect(after('~s4^\x11').point({ device: 'mouse', action: 'down', x: 7, y: 9 }).sent()).toBe(
      '+00007,+00009,128\r',
    );
  });

  it('answers a read with any ASCII key', () => {
    expect(after('~s4^\x11').press('Up', 'Return').sent()).toBe('+00000,+00000,013\r');
  });

  it('is given the pointer while the cursor shows', () => {
    const withTablet = onBench({ model: '2700', devices: { tablet: true } });
    const devices = [after(''), after('~dK'), send(withTablet, '~dK')].map(
      (bench) => bench.terminal.pointerDevice,
    );
    expect(devices).toEqual([undefined, 'mouse', 'tablet']);
  });

  it.each([
    ['~dk900,100O', [true, false, true]],
    ['~dk100,100O', [true, true, true]],
  ])('sees the cursor after %j as %j', (stream, phases) => {
    const bench = after(stream);
    const shows = (milliseconds: number) => {
      let dots = 0;
      bench.wait(milliseconds).screen.raster!.overlay!(() => dots++);
      return dots > 0;
    };
    expect([0, 250, 250].map(shows)).toEqual(phases);
  });

  it('edits the screen and the loaded palette with the COLOR key', () => {
    const bench = after('~v3pl5P').press(
      'GraphColor',
      'Right',
      'Right',
      'Up',
      'Tab',
      'Up',
      'GraphUp',
      'GraphUp',
    );
    expect(bench.row(25)).toMatch(/^PALETTE 3 {2}PEN 1 {2}RED 15 {2}GREEN 3 {2}BLUE 0/);
    expect(bench.readRow(24).background[5]).toBe(0xff3300);
    expect([0, 3, 5].map((palette) => ask(bench, `~v16,1,${palette}^`).slice(7, 13))).toEqual([
      '0.2000',
      '0.2000',
      '0.0000',
    ]);
    expect(bench.press('Return').row(25)).not.toContain('PALETTE');
  });

  it('strokes the tablet in relative mode', () => {
    const bench = onBench({ model: '2700', devices: { tablet: true } }).press('TabletCenter', 'TabletMode');
    for (const x of [10, 30]) bench.point({ device: 'tablet', action: 'move', x, y: 5 });
    expect(ask(bench, '~s3^')).toBe('+00275,+00194\r');
  });

  it('turns the redraw modes on and off with labels', () => {
    const bench = after(SQUARE).press('System', 'F4', 'F8');
    const solid = bench.lit();
    expect(bench.press('F4').label(4)).toBe('HALFTONE *');
    expect(bench.lit()).toBeLessThan(solid);
    expect(ask(bench.press('F2'), '~s15^')).toBe('+00008\r');
  });

  it('zooms in on the cursor', () => {
    expect(ask(after('~dk100,100O').press('ZoomIn'), '~e384^')).toBe('+002.0000,+002.0000,+00100,+00100\r');
  });
});

it('cuts endless redraws short at the same place however they arrive, and then draws again', () => {
  const stream = `~m3a0,0,511,389E~e0M${'~eR'.repeat(5001)}`.replaceAll('~', '\x1b*');
  const [whole, pieces] = [onBench('2700').host(stream), onBench('2700')];
  for (let at = 0; at < stream.length; at += 1000) pieces.host(stream.slice(at, at + 1000));
  expect(pieces.lit()).toBe(whole.lit());
  expect(send(whole, '~e2mR').lit()).toBe(512 * 390);
});
