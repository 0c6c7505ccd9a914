import { describe, expect, it } from '@jest/globals';
import { StoredPicture } from '@vecterm/core';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

/** Writes `~` for `ESC *`. */
const send = (bench: Bench, stream: string) => bench.host(stream.replaceAll('~', '\x1b*'));
const after = (stream: string) => send(onBench('2700'), stream);

const [BLACK, RED, GREEN, BLUE] = [0x000000, 0xff0000, 0x00ff00, 0x0000ff];

describe('a load over pen 3', () => {
  const LINE = '~b1W\x05\xc0';
  const corner = (bench: Bench) =>
    [389, 388, 387].map((y) => [0, 1, 2, 3].map((x) => bench.pen(x, y)).join('')).join(' ');

  it.each([
    ['pads the lines that the source frame lacks', `~r3s2t1uA${LINE}~rB`, '3323 2223 3333'],
    ['pads the planes that it lacks', `~r3s2t2uA${LINE}~rB`, '1103 0003 3333'],
    ['pads a line that is left half done', '~r3s1t2uA~b1V\x05\xc0~rB', '1103 3333 3333'],
    ['pads only within the window', `~r3s3t1u2q1xA${LINE}~rB`, '3332 3222 3333'],
    ['does not pad a frame that is larger than the raster', `~r3sA${LINE}~rB`, '3323 3333 3333'],
    ['does not pad in a mode that ignores zeros', `~m5A~r3s2t2uA${LINE}~rB`, '3333 3333 3333'],
    ['does not pad after a read', '~r3s2t2uA~b1R~rB', '3333 3333 3333'],
  ])('%s', (_, stream, pens) => expect(corner(after(`~d3A${stream}`))).toBe(pens));

  it('is refused with a message if its driver does not exist', () => {
    const bench = after(`~d3A~q4c1i2f9V~rA${LINE}~rB`);
    expect([corner(bench), bench.row(24)]).toEqual([
      '3333 3333 3333',
      'No alternate driver for raster loads',
    ]);
  });
});

describe('a dump for the printer', () => {
  const dumped = (stream: string) =>
    after(`~q4c1i1f7,0V~q1c0I${stream}`)
      .terminal.find(StoredPicture)!
      .dump('printer')
      ?.map(({ sequence, data }) => sequence.replaceAll('\x1b*', '~') + data);
  const blocks = (stream: string) =>
    dumped(stream)!.flatMap((record) => /^~b\d+[VW](.*)/s.exec(record)?.[1] ?? []);

  it('is as the menu says', () => {
    expect(dumped('~q2f1v5f1v8f1V~q4c1i1f31,1V~pa16,1 17,1Z')).toEqual([
      '~r32s2t1U~rG~r4F~rA',
      '~b16x1W\xc0',
      '~b0W',
      '~rB\f',
    ]);
  });

  it.each([
    ['an alpha printer', '~q2f3V'],
    ['driver 1', '~q6f1V'],
    ['driver 6', '~q6f6V'],
  ])('is refused for %s', (_, stream) => expect(dumped(stream)).toBeUndefined());

  it.each([
    ['keeps a vector solid', '~pa0,0 7,0Z', '\xff'],
    ['gives a fill its pattern', '~m0,0,7,0E', '\x0f'],
    ['gives the pattern to what is not in the picture file', '~d4A', '\x0f'],
  ])('in halftones %s', (_, stream, dots) => {
    expect(blocks(`~u4i15,0,0,0,0,0,0,0P~m4X${stream}`)).toEqual([dots]);
  });

  // Pixels 0 to 3 are white, red, orange and blue, and the rest black.
  const COLORS = [7, 1, 9, 4].map((pen, x) => `~m${pen}x${x},0,${x},0E`).join('');

  it.each([
    [2, ['\xe0', '\x80', '\x90']],
    [4, ['\xe0', '\x80', '\x90']],
    [3, ['\x6f', '\x0f', '\x1f']],
    [5, ['\x6f', '\x0f', '\x1f']],
  ])('has eight colours with driver %i', (driver, planes) => {
    expect(blocks(`~q6f${driver}V${COLORS}`)).toEqual(planes);
  });

  it.each([
    ['mixes colours of four dots', '2', ['\xc8\0', '\xc0\0']],
    ['does not mix them if its content is COLOR', '0', ['\xc0\0', '\xc0\0']],
  ])('with a colour driver %s', (_, content, green) => {
    const all = blocks(`~q6f2v3f2,2v2f${content}V${COLORS}`);
    expect([all[4], all[1]]).toEqual(green);
  });

  it('with a colour driver is neither centred nor compacted', () => {
    const records = dumped('~q6f2v5f1v8f1V')!;
    expect([records[0], ...records.slice(-2)]).toEqual(['~r8s1t3U~r0F~rA', '~b1W\0', '~rB\f']);
  });
});

describe('the external monitor', () => {
  const [YES, NO] = ['~q5c1i1f1V', '~q5c1i1f0V'];
  const monitorAndScreen = (bench: Bench, y = 0) =>
    ['ExternalMonitor', 'Return'].map((key) => bench.press(key).screen.colorAt(0, y));

  it.each([
    ['is dark until it is turned on', '~d1A', [BLACK, RED]],
    ['shows the raster', `${YES}~d1A`, [RED, RED]],
    ['can show the other buffer', `~e2Y${YES}~e1Y~d1A~e2X~d2A`, [GREEN, RED]],
    ['follows the palette and the read mask', `${YES}~d3a1V~v1c1I`, [BLUE, BLUE]],
    ['keeps its picture when it is turned off', `${YES}~d1A${NO}~d2A`, [RED, GREEN]],
    ['keeps its palette too', `${YES}~d1A${NO}~v1c1I`, [RED, BLUE]],
    ['catches up when it is turned on again', `${YES}~d1A${NO}~d2A${YES}`, [GREEN, GREEN]],
    ['follows double buffering', `${YES}~e6m2B`, [GREEN, GREEN]],
  ])('%s', (_, stream, colors) => expect(monitorAndScreen(after(stream))).toEqual(colors));

  it('shows the rows above the screen if the raster limit says so', () => {
    const bench = after(`${YES}~q4c1f511,511V~e0,0,511,511v0,0,511,511W~m1x0,500,9,511E`);
    expect(monitorAndScreen(bench, 389)).toEqual([RED, BLACK]);
  });

  it('has no text, and the key that leaves it does nothing else', () => {
    const bench = after('TEXT').press('ExternalMonitor');
    expect([bench.row(0), bench.type('x').row(0), bench.sent()]).toEqual(['', 'TEXT', '']);
  });
});

it('has a colour for a pixel with the highest pens in both buffers', () => {
  const { shownPens, palette } = after('~e3X~dB').screen.raster!;
  expect([shownPens![0], palette![shownPens![0]!]]).toEqual([0xff, 0xcccccc]);
});
