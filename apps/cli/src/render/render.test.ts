import { scratchFolder } from '#test-support/scratch-folder.js';
import { describe, expect, it } from '@jest/globals';
import { toBytes } from '@vecterm/core';
import { createTerminal } from '@vecterm/models';
import { PictureRecorder, type Picture, type RecorderOptions } from '@vecterm/render';
import { existsSync, readFileSync } from 'node:fs';
import { vecterm } from '../testing/command.js';
import { isHpgl } from './is-hpgl.js';

const scratch = scratchFolder();

const LINE = '\x1b*pa10,10 100,50Z';
const ERASE = '\x1b*dA';

/** From 12-bit address 1,2 to 7,3: both within the first dots of a 1024 x 780 raster. */
const TEK_LINE = '\x1d i` @ o` A';

function record(model: string, stream: string, options?: RecorderOptions) {
  const terminal = createTerminal(model);
  const recorder = new PictureRecorder(terminal, options);
  terminal.write(stream);
  return recorder;
}

const pageOf = (model: string, stream: string, paper = false) =>
  record(model, stream).stored.toPage({ paper });

describe('a recorded picture', () => {
  it('has the last colours of the palette, dashes and patterns', () => {
    const { marks } = pageOf('2397a', `\x1b*m1x6B${LINE}\x1b*m2x3g0,0,9,9E\x1b*v1c1I`);
    expect(marks).toMatchObject([
      { kind: 'strokes', color: 0x0000ff, dashes: [expect.any(Number), expect.any(Number)] },
      { kind: 'fill', paint: { columns: 8, rows: 8 } },
    ]);
  });

  it('keeps all twelve bits of a Tektronix address', () => {
    expect(pageOf('tek4014', TEK_LINE).marks).toMatchObject([
      { path: Float32Array.of(NaN, NaN, 0.75, 1, 2.25, 1.25) },
    ]);
  });

  it.each([
    ['a line cleared', `${LINE}\x1b*m1A\x1b*pa10,10 50,28Z`, 'image'],
    ['a line complemented', `${LINE}\x1b*m3A\x1b*pa10,50 100,10Z`, 'image'],
    ['a blank area cleared', `${LINE}\x1b*m1a1g200,200,300,300E`, 'strokes'],
    ['a complement on a blank screen', `\x1b*m3A${LINE}`, 'strokes'],
    ['a new picture after an erasure', `${LINE}\x1b*m1A${LINE}${ERASE}\x1b*m2A${LINE}`, 'strokes'],
    ['graphics video off', `${LINE}\x1b*dD`, 'strokes'],
  ])('is vectors or dots as it must be with %s', (_, stream, kind) => {
    expect(pageOf('2393a', stream).marks.map((mark) => mark.kind)).toEqual([kind]);
  });

  it('needs no dots for its vectors, but has them when they must stand in', () => {
    const terminal = createTerminal('2393a');
    const { pens } = terminal.screen.raster!;
    const recorder = new PictureRecorder(terminal, { forVectors: true });
    terminal.write(LINE);
    expect([recorder.hasGraphics, recorder.stored.toPage().marks[0].kind]).toEqual([true, 'strokes']);
    expect(pens.includes(1)).toBe(false);

    const erasure = '\x1b*m1A\x1b*pa10,10 50,28Z';
    terminal.write(erasure);
    expect(recorder.stored.toPage()).toEqual(pageOf('2393a', LINE + erasure));
  });

  it('is kept as dots past its limit, or if it was begun before the recording', () => {
    expect(record('2393a', LINE.repeat(100), { maxPoints: 200 }).shown.rasterReason).toMatch(/too many/);
    const terminal = createTerminal('2393a');
    terminal.write(LINE);
    expect(new PictureRecorder(terminal).shown.toPage().marks).toMatchObject([{ kind: 'image' }]);
  });

  it('is dark on white on paper, with its text but not the greeting', () => {
    expect(pageOf('2647f', `${LINE}\x1b&a5r0Chello`, true)).toMatchObject({
      background: 0xffffff,
      marks: [{ color: 0 }, { color: 0, text: expect.stringMatching(/^hello/) }],
    });
  });

  it('is handed over before each erasure, unless it is blank', () => {
    const counts: number[] = [];
    const onErase = (picture: Picture) => counts.push(picture.toPage().marks.length);
    record('2393a', `${ERASE}${LINE}${ERASE}${ERASE}${LINE}\x1b*m1g0,0,5,5E\x1bE`, { onErase });
    expect(counts).toEqual([1, 2]);
  });
});

describe('telling HP-GL from a stream for a terminal', () => {
  it.each([
    ['IN;SP1;PA10,10;', true],
    ['\x1b.(;\x1b.I81;;17:\x1b.N;19:in;sp1;pu 5,5;', true],
    ['Installing packages, part 2', false],
    [LINE, false],
  ])('%j: %s', (stream, expected) => expect(isHpgl(toBytes(stream))).toBe(expected));
});

describe('vecterm render', () => {
  const TWO = `${LINE}${ERASE}${ERASE}\x1b*pa0,0 9,9Z${ERASE}$ `;
  const render = (input: string, output: string, ...options: string[]) =>
    vecterm(['render', '-', '-o', scratch.path(output), ...options], input);

  it('numbers the files of several pictures, and says so', () => {
    expect(render(TWO, 'two.svg', '-m', '2393a').stderr).toMatch(
      /wrote 2 pictures to .*two-1.svg and .*two-2.svg/,
    );
    const found = ['two.svg', 'two-1.svg', 'two-2.svg', 'two-3.svg'].map((name) =>
      existsSync(scratch.path(name)),
    );
    expect(found).toEqual([false, true, true, false]);
  });

  it('gives a PDF a page for each', () => {
    render(TWO, 'two.pdf');
    expect(readFileSync(scratch.path('two.pdf'), 'latin1')).toContain('/Count 2');
  });

  it('picks a page and enlarges it, or says that there is none', () => {
    render(TWO, 'second.png', '--page', '2', '--scale', '2');
    expect(readFileSync(scratch.path('second.png')).readUInt32BE(16)).toBe(2048);
    expect(render(TWO, 'third.png', '--page', '3')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/has 2 pictures/),
    });
  });

  it('writes the text of a terminal that has no graphics', () => {
    expect(vecterm(['render', '-m', '2624a', '-', '-o', '-', '-f', 'svg'], 'hello').stdout).toContain(
      '>hello</text>',
    );
  });

  it('draws HP-GL on the plotter', () => {
    expect(render('IN;SP2;PA0,0;PD900,900;ZZ;', 'plot.svg').stderr).toMatch(/pen plotter[^]*refused.*ZZ/);
    expect(readFileSync(scratch.path('plot.svg'), 'utf8')).toContain('stroke="#e00000"');
  });

  it('finds an unwritable output before it reads', () => {
    expect(render('', 'none/plot.png')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot write .*plot.png/),
    });
  });
});
