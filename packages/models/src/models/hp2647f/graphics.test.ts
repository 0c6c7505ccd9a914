import { onBench } from '../../testing/bench-terminal.js';

/** `~` stands for ESC. */
const after = (input: string) => onBench('2647f').host(input.replaceAll('~', '\x1b'));

it.each([
  ['a fill with a dashed line type', '~*m240 1c2b3,0 12,1E', [3, 0, 12, 1], 12],
  ['no polygon', '~*pas0,0 9,0T', [0, 0, 9, 0], 10],
  ['a label as it arrives', '~*l|', [3, 2, 3, 8], 7],
  ['a label in mode 0, jammed', '~*m0,0 6,9e0A~*l|\r', [3, 2, 3, 8], 7],
  ['dots that grow with the size', '~*m2M~*l|\r', [6, 4, 7, 17], 28],
  ['a slant of 45 degrees', '~*mO~*l|\r', [3, 2, 9, 8], 7],
  ['origin 0 at the corner of the letter', '~*m0Q~*pa10,10Z~*lL\r', [10, 10, 14, 16], 11],
  ['text at the pen, if that moved last', '~*d90,90O~*pa10,10Z~*dS|', [13, 12, 13, 18], 7],
  ['text at the cursor, if that moved last', '~*pa10,10Z~*d90,90oS|', [93, 92, 93, 98], 7],
  ['a set within the zoom window', '~*d0,0j2igB', [0, 0, 359, 179], 64800],
  ['a raster row cut at the right edge', '~*r712xA~*b2W\xff\xff', [712, 359, 719, 359], 8],
  ['a raster row whose offset came too late', '~*ra16X~*b1W\x80', [0, 359, 0, 359], 1],
  ['a raster row after the defaults', '~*r16x5yiA~*b1W\x80', [0, 359, 0, 359], 1],
  ['a jammed raster row', '~*m0,359 7,359e4A~*rA~*b1W\x18', [3, 359, 4, 359], 2],
])('draws %s', (_name, input, box, lit) => {
  const bench = after(input);
  expect([bench.box(), bench.lit()]).toEqual([box, lit]);
});

it.each([
  ['~*s12Q', '1,1\r'],
  ['~*rE', 'S\r'],
  ['~*r712xA~*pa719,359dZ~*b2R', '\x01\x00'],
])('answers %j', (request, reply) => {
  expect(after(`${request}\x11`).sent()).toBe(reply);
});

describe('keys', () => {
  it('zoom about the cursor, and pan when it reaches the edge', () => {
    const bench = after('~*d400,200oK').press('ZoomIn', 'ZoomIn', 'ZoomIn', 'Zoom');
    expect(bench.screen.raster!.view).toEqual({ left: 310, bottom: 155, zoom: 4 });
    bench.press(...Array(12).fill('Shift+GraphRight'));
    expect(bench.screen.raster!.view).toEqual({ left: 317, bottom: 155, zoom: 4 });
    expect(bench.press('Zoom').screen.raster!.view).toBeUndefined();
  });

  it('draw only while the cursor is on', () => {
    const bench = after('~*pa5,0Z').press('GraphDraw');
    expect(bench.lit()).toBe(0);
    expect(bench.press('GraphCursor', 'GraphDraw').lit()).toBe(6);
  });

  it('draw a polyline whose corners are plotted once', () => {
    const bench = after('~*m3A~*dK').press('GraphMove', 'GraphRight', 'GraphDraw', 'GraphUp', 'GraphDraw');
    expect(bench.lit()).toBe(3);
  });

  it.each([
    [['GraphMove', 'GraphRight', 'GraphDraw'], '~*pa213,109Z~*pa213,109,214,109Z', 2],
    [['ZoomIn', 'ZoomIn', 'Zoom', 'Zoom'], '~*d2I~*d3I~*dG~*dH', 0],
    [['GraphCursor', 'GraphDraw', 'GraphCursor'], '~*dL~*dK', 0],
    [['GraphText', 'GraphStop'], '~*dS~*dK~*m4A~*dT', 0],
  ])('act and are recorded in Display Functions mode: %j', (keys, record, lit) => {
    const bench = after('~H~J~*d213,109oK~Y').press(...keys);
    expect([bench.row(0).replace(/[^ -}]/g, '~'), bench.lit()]).toEqual([record, lit]);
  });

  it('begin text in jam mode, so that a character can be retyped', () => {
    const bench = onBench('2647f').press('GraphText').host('W\b|');
    expect(bench.press('GraphStop').host('W').lit()).toBe(7);
  });

  it('ask for the size and angle of text', () => {
    const bench = onBench('2647f');
    expect(bench.press('TextSize').type('39').row(23)).toBe('TEXT SIZE (1-8) 3');
    expect(bench.press('TextAngle').type('y2').row(23)).toBe('TEXT ANGLE (1-4) 2  SLANTED? (Y OR N) Y');
    expect(bench.press('Return').host('\x1b*s7^\x11').sent()).toBe('021,030,1,00090.,00045.\r');
  });

  it('show where the cursor is as it moves', () => {
    expect(after('~*d400,199O').press('Shift+GraphCursor', 'GraphUp').row(23)).toBe(
      'GRAPHICS CURSOR 400,200',
    );
  });
});

it.each([
  ['', ''],
  ['~*t0C', 'a'],
  ['~*t0C~*mR', ''],
])('has Page Full Busy in unless it is taken out: %j', (straps, sent) => {
  expect(
    after(`${straps}~&s1p0Q${'\n'.repeat(35)}`)
      .type('a')
      .sent(),
  ).toBe(sent);
});

it('pans to follow graphics text', () => {
  expect(after(`~*d100,100o8igS${'H'.repeat(10)}`).screen.raster!.view).toEqual({
    left: 81,
    bottom: 78,
    zoom: 8,
  });
});

it.each([[['HHHH']], [[...'HHHH']]])('pans back to text outside the window when it comes as %j', (runs) => {
  const bench = after('~*d100,100o8igs400,100J');
  for (const run of runs) bench.host(run);
  expect(bench.screen.raster!.view!.left).toBe(100);
});

it('shows each of a series of views for a frame, if frame delays are on', () => {
  const bench = onBench({ model: '2647f', settings: { 'graphics.frameDelays': true } });
  bench.host('\x1b*d8ig100,100j200,100jc300,100J');
  expect([1, 2, 3, 4, 5].map(() => bench.wait(16).screen.raster!.view!.left)).toEqual([0, 55, 155, 155, 255]);
});

it('shows the alphanumeric cursor with the alphanumeric display', () => {
  expect(after('~*drE').screen.video.cursor).toBe(true);
});
