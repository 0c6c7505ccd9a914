import { PLAIN_STYLE, type Style, type Surface } from '@vecterm/core';
import fc from 'fast-check';
import { Raster } from './raster.js';
import { SharedRaster } from './shared-raster.js';

const COMPLEMENT: Style = { ...PLAIN_STYLE, mode: 'complement' };
const picture = ({ pens, width, height }: { pens: Uint8Array; width: number; height: number }) =>
  Array.from({ length: height }, (_, y) => pens.subarray(y * width, (y + 1) * width).join('')).reverse();

function drawn(width: number, height: number, draw: (raster: Raster) => void, planes = 1) {
  const raster = new Raster(width, height, planes);
  draw(raster);
  return raster;
}

function polyline(surface: Surface, points: number[], style: Style) {
  for (let i = 2; i < points.length; i += 2) {
    surface.line(points[i - 2], points[i - 1], points[i], points[i + 1], style, i > 2);
  }
}

const pointsIn = (least: number, most: number) =>
  fc
    .array(fc.tuple(fc.integer({ min: least, max: most }), fc.integer({ min: least, max: most })), {
      minLength: 2,
      maxLength: 7,
    })
    .map((points) => points.flat());

const styles = fc
  .record({
    mode: fc.constantFrom('set', 'complement', 'jam'),
    dash: fc.option(
      fc.record({
        bits: fc.integer(),
        length: fc.integer({ min: 1, max: 32 }),
        scale: fc.integer({ min: 1, max: 4 }),
      }),
      { nil: undefined },
    ),
    pattern: fc.constantFrom(undefined, { rows: [1, 2, 4, 24, 129, 255, 0, 85], scale: 1 }),
  })
  .map((parts) => ({ ...PLAIN_STYLE, ...parts }) as Style);

const shapes: Record<string, (surface: Surface, points: number[], style: Style) => void> = {
  polylines: polyline,
  polygons: (surface, points, style) => surface.polygon([points], style),
  rectangles: (surface, [left, bottom, right, top], style) =>
    surface.rectangle({ left, bottom, right, top }, style),
  bitmaps: (surface, [x, y], style) =>
    surface.bitmap(x, y, { width: 20, height: 30, dots: new Uint8Array(600).map((_, i) => i % 3) }, style),
};

describe('clipping', () => {
  it.each(Object.entries(shapes))('equals cropping, for %s', (_name, draw) => {
    fc.assert(
      fc.property(pointsIn(0, 79), styles, (points, style) => {
        const whole = picture(drawn(80, 80, (raster) => draw(raster, points, style)));
        const cropped = whole.slice(24, 48).map((row) => row.slice(32, 56));
        const shifted = points.map((value) => value - 32);
        expect(picture(drawn(24, 24, (raster) => draw(raster, shifted, style)))).toEqual(cropped);

        const clip = { left: 32, bottom: 32, right: 55, top: 55 };
        const clipped = drawn(80, 80, (raster) => draw(raster, points, { ...style, clip }));
        expect(picture(clipped).join('').replaceAll('0', '')).toBe(cropped.join('').replaceAll('0', ''));
      }),
    );
  });

  it('finds the nearest pixels of a line from anywhere in the address space', () => {
    const far = fc.integer({ min: 100, max: 16000 });
    fc.assert(
      fc.property(far, fc.double({ min: -0.4, max: 0.4, noNaN: true }), (reach, slope) => {
        const rise = Math.round(reach * slope);
        const raster = drawn(32, 32, (r) =>
          r.line(16 - reach, 16 - rise, 16 + reach, 16 + rise, PLAIN_STYLE, false),
        );
        for (let x = 0; x < 32; x++) {
          expect(raster.pens[Math.floor(16.5 + ((x - 16) * rise) / reach) * 32 + x]).toBe(1);
        }
        expect(raster.pens.filter(Boolean)).toHaveLength(32);
      }),
    );
  });
});

describe('lines', () => {
  it('have the same pixels in both directions', () => {
    fc.assert(
      fc.property(pointsIn(-10, 40), ([x0, y0, x1, y1]) => {
        const raster = drawn(32, 32, (r) => r.line(x0, y0, x1, y1, COMPLEMENT, false));
        raster.line(x1, y1, x0, y0, COMPLEMENT, false);
        expect(raster.pens).not.toContain(1);
      }),
    );
  });

  it('plot each vertex of a closed polyline once', () => {
    const box = drawn(4, 3, (raster) => polyline(raster, [0, 0, 3, 0, 3, 2, 0, 2, 0, 0], COMPLEMENT));
    expect(picture(box)).toEqual(['1111', '1001', '1111']);
  });

  it('carry a dash pattern round a corner', () => {
    const style = { ...PLAIN_STYLE, dash: { bits: 0b110, length: 3, scale: 2 } };
    const corner = drawn(6, 3, (raster) => polyline(raster, [0, 0, 2, 0, 5, 0, 5, 2], style));
    expect(picture(corner)).toEqual(['000001', '000001', '111100']);
  });

  it('round fractional coordinates down', () => {
    const line = drawn(4, 2, (raster) => raster.line(0.75, 1.75, 2.99, 1.25, PLAIN_STYLE, false));
    expect(picture(line)).toEqual(['1110', '0000']);
  });
});

describe('polygons', () => {
  it('cover their outline, and each pixel once', () => {
    fc.assert(
      fc.property(pointsIn(-5, 36), (points) => {
        const filled = drawn(32, 32, (raster) => raster.polygon([points], COMPLEMENT));
        const outlined = drawn(32, 32, (raster) => raster.polygon([points], PLAIN_STYLE));
        polyline(outlined, [...points, points[0], points[1]], PLAIN_STYLE);
        expect(picture(filled)).toEqual(picture(outlined));
      }),
    );
  });

  it('leave a hole for an inner ring', () => {
    const rings = [
      [0, 0, 6, 0, 6, 4, 0, 4],
      [1, 1, 5, 1, 5, 3, 1, 3],
    ];
    expect(picture(drawn(7, 5, (raster) => raster.polygon(rings, PLAIN_STYLE)))[2]).toBe('1100011');
  });
});

it.each([
  ['none', 0xff, '33'],
  ['clear', 0xff, '43'],
  ['set', 0xff, '53'],
  ['complement', 0xff, '43'],
  ['jam', 0xff, '52'],
  ['or', 0xff, '73'],
  ['xor', 0xff, '23'],
  ['and-not', 0xff, '23'],
  ['set', 0b100, '73'],
] as const)('draws a 1 and a 0 bit over pen 3 in mode %s through the mask %i', (mode, planes, result) => {
  const raster = drawn(2, 1, (r) => r.erase(3), 3);
  const style = { mode, pen: 5, secondaryPen: 2, backgroundPen: 4, planes };
  raster.bitmap(0, 0, { width: 2, height: 1, dots: Uint8Array.of(1, 0) }, style);
  expect(picture(raster)).toEqual([result]);
});

describe('an attached surface', () => {
  it('gets the same picture until it is detached', () => {
    const drawing = new SharedRaster(32, 32, 1);
    const copy = drawing.createRaster(1);
    const detach = drawing.attach(copy);
    drawing.resize(40, 40);
    for (const draw of Object.values(shapes)) draw(drawing, [2, 3, 30, 20, 5, 28], COMPLEMENT);
    drawing.dot(39, 39, PLAIN_STYLE);
    drawing.erase(0, { left: 4, bottom: 4, right: 9, top: 9 });
    expect(picture(copy)).toEqual(picture(drawing));
    detach();
    drawing.erase(0);
    expect(copy.pens).toContain(1);
  });

  it('hears of an erase while the picture is still there', () => {
    const drawing = new SharedRaster(2, 1, 1);
    const pages: string[][] = [];
    drawing.attach(Object.assign(drawing.createRaster(1), { erase: () => pages.push(picture(drawing)) }));
    drawing.dot(1, 0, PLAIN_STYLE);
    drawing.erase(0);
    expect(pages).toEqual([['01']]);
  });

  it('can be larger, with heavier lines and longer dashes', () => {
    const drawing = new SharedRaster(4, 1, 1);
    const large = drawing.createRaster(3);
    drawing.attach(large);
    drawing.line(0, 0, 3, 0, { ...PLAIN_STYLE, dash: { bits: 0b10, length: 2, scale: 1 } }, false);
    expect(picture(large)).toEqual(['000000000000', '111000111000', '111000111000']);
  });
});

describe('lines that are put off', () => {
  const acts: Record<string, (drawing: SharedRaster, points: number[], style: Style) => unknown> = {
    ...shapes,
    more: polyline,
    fractions: (drawing, points, style) =>
      polyline(
        drawing,
        points.map((value) => value + 0.7),
        style,
      ),
    'far out': (drawing, [x, y], style) => polyline(drawing, [x, y, 1000 * x, 1000 * y, y, x], style),
    'joined from elsewhere': (drawing, [x0, y0, x1, y1], style) => drawing.line(x0, y0, x1, y1, style, true),
    dot: (drawing, [x, y], style) => drawing.dot(x, y, style),
    'erase a box': (drawing, [left, bottom, right, top]) => drawing.erase(0, { left, bottom, right, top }),
    look: (drawing) => drawing.pens,
  };
  const fromScratch = (drawing: SharedRaster, [x, y]: number[], style: Style) => {
    if (x % 2) drawing.erase(0);
    else drawing.resize(40, 40);
    drawing.line(x, y, 20, 20, style, false);
  };

  it('give the same pixels as lines drawn at once', () => {
    const step = fc.tuple(fc.constantFrom(...Object.values(acts), fromScratch), pointsIn(-20, 60), styles);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        const [eager, lazy] = [new SharedRaster(40, 40, 1), new SharedRaster(40, 40, 1)];
        lazy.putOffLines();
        for (const drawing of [eager, lazy])
          for (const [act, points, style] of steps) act(drawing, points, style);
        expect(picture(lazy)).toEqual(picture(eager));
      }),
    );
  });

  it('are drawn when the pens are read, or when putting off ends', () => {
    const drawing = new SharedRaster(3, 1, 1);
    const { pens } = drawing;
    const cancel = drawing.putOffLines();
    drawing.line(0, 0, 0, 0, PLAIN_STYLE, false);
    expect([pens.join(''), drawing.pens.join('')]).toEqual(['000', '100']);
    drawing.line(1, 0, 1, 0, PLAIN_STYLE, false);
    cancel();
    drawing.line(2, 0, 2, 0, PLAIN_STYLE, false);
    expect(pens.join('')).toBe('111');
  });
});
