import { describe, expect, it } from '@jest/globals';
import { Attribute, NO_COLOR, toBytes, type Page } from '@vecterm/core';
import fc from 'fast-check';
import { PRINTER_DIALECTS, VirtualPaper, type VirtualPaperOptions } from './virtual-paper.js';

function print(stream: string, options: VirtualPaperOptions = {}) {
  const paper = new VirtualPaper(options);
  paper.write(toBytes(stream));
  return paper.pages;
}

const runsOf = (page: Page) => page.marks.filter((mark) => mark.kind === 'text');
const imageOf = ([page]: Page[]) => page!.marks.find((mark) => mark.kind === 'image')!;

/** Each run as "row,column text", in lines of a sixth and columns of a tenth of an inch. */
const layoutOf = (page: Page) =>
  runsOf(page).map(
    ({ x, y, height, text }) => `${(page.height - y - height) / 120},${(x - 180) / 72} ${text}`,
  );

function dotsOf(pages: Page[]) {
  const { columns, rows, pens } = imageOf(pages);
  return Array.from({ length: rows }, (_, y) =>
    pens.subarray(y * columns, (y + 1) * columns).join(''),
  ).reverse();
}

describe('text', () => {
  it.each([
    ['controls', 'ab\tc\r\n d\b_\ne', ['0,0 ab', '0,8 c', '1,1 d', '1,1 _', '2,2 e']],
    ['Roman 8', 'caf\xc5', ['0,0 café']],
    ['security', 'a\x1b&dsBpin\x1b&d@b', ['0,0 a', '0,1    ', '0,4 b']],
    ['unknown and broken sequences', '\x1b&z12q3Xa\x1b&k\r\x1b(s2Wxyb', ['0,0 a', '0,0 b']],
    ['no wrapping', `\x1b&s1C${'x'.repeat(90)}`, [`0,0 ${'x'.repeat(80)}`]],
  ])('%s', (_, stream, layout) => expect(layoutOf(print(stream)[0]!)).toEqual(layout));

  it.each([
    ['hp', '', 80],
    ['hp', '\x1b&k1S', 40],
    ['hp', '\x1b&k2S', 132],
    ['diablo', '\x1b\rP\x1bl5\r\x1br85\r', 80],
    ['la100', '\x1b[4w', 132],
    ['mx80', '\x0f', 132],
    ['mx80', '\x0e', 40],
  ] as const)('%s after %j has lines of %i', (dialect, setup, columns) => {
    expect(runsOf(print(setup + 'x'.repeat(140), { dialect })[0]!)[0]!.text).toHaveLength(columns);
  });

  it.each([
    ['hp', '\x1bE\x1b&l0l00p54F', 66, 0, 66],
    ['hp', '\x1b&l1l66p60F', 66, 3, 60],
    ['hp', '\x1b&l1l70p64F', 70, 3, 64],
    ['diablo', '\x1b\f60', 66, 3, 60],
    ['diablo', '\x1b\f\x40', 70, 3, 64],
    ['diablo', '\x1b\f\x36', 66, 6, 54],
    ['mx80', '\x1bC\0\x0c\x1bN\x06', 72, 0, 66],
  ] as const)(
    '%s after %j has pages of %i lines, with text from line %i on for %i',
    (dialect, setup, length, top, lines) => {
      const pages = print(setup + 'x\r\n'.repeat(2 * lines), { dialect });
      const page = [length, `${top},0 x`, lines];
      expect(pages.map((it) => [it.height / 120, layoutOf(it)[0], it.marks.length])).toEqual([page, page]);
    },
  );

  it('ends enhancements and shifts with their line', () => {
    const alternateGlyph = (letter: string) => (letter === 'B' ? 0x2500 : undefined);
    expect(runsOf(print('\x1b&dDa\x1b&dB\x0e,\r\n,', { alternateGlyph })[0]!)).toMatchObject([
      { text: 'a', attributes: Attribute.underline },
      { text: '─', color: 0xffffff, background: 0 },
      { text: ',', color: 0, attributes: 0 },
    ]);
  });
});

describe('dots', () => {
  it.each([
    ['hp', '\x1b*rA\x1b*b1W\xa0\x1b*b0W\x1b*b2x1W\x80\x1b*rB', ['101', '000', '001']],
    ['hp', '\x1b*rA\x1b*b1m2W\x01\x81', ['1000000110000001']],
    ['la100', '\x1bPq@!2A$??@-@\x1b\\', ['101', '011', '000', '000', '000', '000', '100']],
    ['mx80', '\x1bA\x02\x1bK\x02\0\x80\x40\n\x1bK\x01\0\x80', ['10', '01', '10']],
  ] as const)('%s prints %j', (dialect, stream, dots) =>
    expect(dotsOf(print(stream, { dialect }))).toEqual(dots),
  );

  it('takes an ESC among the dots as dots', () => {
    expect(dotsOf(print('\x1b*b1W\x1b'))).toEqual(['11011']);
  });

  it('colours planes by the palette', () => {
    const pages = print('\x1b*r3s2U\x1b*rA\x1b*v1a1b1c0i1c1i1m.5a1b1c2I\x1b*b1V\x80\x1b*b1W\x20');
    expect([dotsOf(pages), imageOf(pages).palette]).toEqual([['102'], [NO_COLOR, 0x0000ff, 0x00ffff]]);
  });

  it('narrows a dump that says it is wider than the line', () => {
    expect(imageOf(print(`\x1b*r1024S\x1b*b128W${'\xff'.repeat(128)}`))).toMatchObject({
      columns: 1024,
      width: 8 * 720,
    });
  });
});

describe('pages', () => {
  it('are never blank, and the oldest make room', () => {
    const paper = new VirtualPaper();
    paper.write(toBytes('x\f\f'.repeat(1010)));
    expect([paper.pages.length, paper.droppedPages]).toEqual([1000, 10]);
    paper.clear();
    expect(paper.pages).toEqual([]);
  });

  it.each(PRINTER_DIALECTS)(
    'in %s hold only marks that lie on them, whatever comes and however it is cut',
    (dialect) => {
      const words = [
        '\x1b',
        '\x1b*b',
        '\x1b*r',
        '\x1b&l',
        '\x1b&a',
        '\x1b*t',
        '\x1bPq',
        '\x1b[',
        '\x1bK',
        '1',
        '9',
        '9999999',
        '-',
      ];
      const piece = fc.oneof(
        fc.constantFrom(...words),
        fc.nat(255).map((byte) => String.fromCharCode(byte)),
      );
      fc.assert(
        fc.property(fc.array(piece, { size: 'large' }), (pieces) => {
          const paper = new VirtualPaper({ dialect });
          for (const text of pieces) paper.write(toBytes(text));
          expect(paper.pages).toEqual(print(pieces.join(''), { dialect }));
          const strays = paper.pages.flatMap(({ marks, width, height }) =>
            marks.filter(
              (mark) => !('x' in mark && mark.x >= 0 && mark.x < width && mark.y > -120 && mark.y < height),
            ),
          );
          expect(strays).toEqual([]);
        }),
        { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 3) },
      );
    },
  );
});

it("mixes a Diablo's inks, and feeds the paper by a band", () => {
  const pages = print('\x1bg4001,\xc0\x1bg8001,\x60\x1bk1\x1bg1001,\x80\x1bk1', { dialect: 'diablo' });
  expect(dotsOf(pages)).toEqual(['123', '000', '000', '000', '000', '400']);
  expect(imageOf(pages).palette).toEqual([NO_COLOR, 0xff00ff, 0xff0000, 0xffff00, 0]);
});
