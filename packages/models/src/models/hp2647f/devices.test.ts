import { describe, expect, it } from '@jest/globals';
import { FileSystem, memoryDisc, PrintCapture } from '@vecterm/peripherals';
import fc from 'fast-check';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const [DC1, RS] = ['\x11', '\x1e'];
const FORM = 'Name ␛[ab ␛] ␛[c␛]\r\n  ␛[de␛]␛W';

function after(host: string, devices: Record<string, boolean> = { printer: true }) {
  return onBench({ model: '2647f', devices }).host(esc(`␛&s1g1H␛&k0A␛H␛J${host}`));
}

describe('reading the display', () => {
  it.each([
    ['a record', 'AB\r\nC␛H␛&p3sR', 'AB\r'],
    ['its marks', 'A␛&dBB␛H␛&p3sR', 'A␛&dBB\r'],
    ['a record again', 'AB\r\nC␛H␛&p3sR␛&p1R␛&pR', 'AB\rAB\rC\r'],
    ['no record again after another transfer', 'AB␛H␛&p3sR␛&p4d1Wx␛&p1R', `AB\rS\r${RS}\r`],
    ['the end', '␛&p3sR', `${RS}\r`],
    ['a file', 'AB\r\nC␛H␛&p3s4R', `AB\rC\r${RS}\r`],
    ['a file up to a terminator', 'AB␛_C\r\nD␛H␛&p3s4R', `AB\r${RS}\r`],
    ['a file in block page mode', 'AB\r\nC␛H␛&k1B␛&s1D␛&p3s4R', `AB\r${RS}C\r${RS}${RS}`],
    ['lines with AUTO LF in block page mode', 'AB␛H␛&k1a1B␛&s1D␛&p3s4R', `AB\r\n${RS}${RS}`],
    ['a counted record', `${'x'.repeat(58)}␛H␛&p3s2R`, `003<\r${'x'.repeat(58)}\r\n`],
    ['a counted file in block page mode', 'A␛H␛&k1B␛&s1D␛&p3s6R', `0003${RS}A\r\n${RS}`],
    ['fields', `${FORM}␛&p3s4R`, `ab \rc\rde\r${RS}\r`],
    ['a file as it is', 'AB␛H␛&p3S␛e', 'AB\r\n\0\0'],
  ])('sends %s', (_, host, sent) => {
    expect(after(host).sent()).toBe(esc(sent));
  });

  it('sends one record for each handshake, until RETURN', () => {
    const bench = after('A\r\nB\r\nC␛H␛&s0g0H␛&p3s4R');
    expect([bench.sent(), bench.host(DC1).sent()]).toEqual(['A\r', 'B\r']);
    expect([bench.press('Return').host(DC1).sent(), bench.terminal.keyboardLocked]).toEqual(['', false]);
  });

  it('is refused to a host that is not trusted, also by way of a record for the display', () => {
    const bench = after('A␛H');
    bench.terminal.trustsHost = false;
    expect(bench.host(esc('␛&p3sR␛e␛&p3d2W␛d')).sent()).toBe('S\r');
  });
});

it('prints fields where the form has them', () => {
  expect(after(`${FORM}␛&p3s4dF`).printed()).toBe('     ab  c\r\n  de\r\n\f');
});

it('fills one field with each record', () => {
  const bench = after(`${FORM}␛&p3dWX\r\n␛&pWYZ\r\n`);
  expect([bench.row(0), bench.cursor()]).toEqual(['Name X   Y', [1, 2]]);
});

it.each([
  ['F without a printer', '␛&p4u0C␛&p4^', 'F\r␛\\p4000\r'],
  ['F for a copy onto itself', '␛&p3s3dB', 'F\r'],
  ['nothing for a device that there is none of', '␛&p3s9dB', ''],
  ['nothing for an assignment', '␛&p3s4D', ''],
])('answers %s', (_, host, sent) => {
  expect(after(host, {}).sent()).toBe(esc(sent));
});

it('answers U when RETURN ends record mode', () => {
  const bench = after('␛&p4d20CAB').press('Return');
  expect([bench.sent(), bench.printed()]).toEqual(['U\r', 'AB']);
});

it.each([
  ['seven bits of an ASCII write', '␛&p4dW\xc1\n', 'A\n'],
  ['eight bits of a binary write', '␛&p4d1W\xc1', '\xc1'],
  ['a form feed on the usual unit if the display is named', '␛&p4D␛&p3u5C', '\f'],
])('prints %s', (_, host, printed) => {
  const bench = after(host);
  expect([bench.printed(), bench.sent()]).toEqual([printed, 'S\r']);
});

describe('a burst of raster dumps', () => {
  const DUMP = '␛,cC G EX\r';
  const dumps = (printed: string) => printed.split('\x1b*rB').length - 1;

  it('holds the host back, and loses nothing', () => {
    const bench = after(`${DUMP.repeat(60)}END`);
    const first = dumps(bench.printed());
    expect([first < 60, bench.row(0)]).toEqual([true, '']);
    expect([first + dumps(bench.wait(10_000).printed()), bench.row(0)]).toEqual([60, 'END']);
  });

  it('holds an execute file back', () => {
    const bench = after(`${'C G EX\r\n'.repeat(60)}␛H␛,cEX DI\r`);
    const first = dumps(bench.printed());
    expect([first < 60, first + dumps(bench.wait(10_000).printed())]).toEqual([true, 60]);
  });

  it('is cut short in a user key, which cannot wait', () => {
    const key = DUMP.repeat(8);
    const bench = after(`␛&f1a1k${key.length}L${key}`).press(...Array(20).fill('F1'));
    expect(dumps(bench.wait(10_000).printed())).toBeLessThan(100);
  });
});

describe('behind a completion code', () => {
  /** The first code uses up the DC1 that the terminal starts with. */
  function waiting() {
    const bench = after('␛&s0g0H␛&p4u0C␛&p4u0C');
    bench.sent();
    return bench;
  }

  it.each([
    ['text waits', 'AB', '', ''],
    ['until DC1 has fetched the code', `AB${DC1}C`, 'S\r', 'ABC'],
    ['and then waits for the next code', `A␛&p4u0CB${DC1}C`, 'S\r', 'A'],
    ['an eighth bit makes text of DC1', 'A\x91', '', ''],
    ['ENQ is answered', 'A\x05', '\x06', ''],
    ['a status request goes first', `␛&p4^A${DC1}`, '␛\\p408?\r', ''],
    ['but not past other data', `A␛&p4^${DC1}`, 'S\r', 'A'],
    ['a full buffer ends the wait', `${'\0'.repeat(190)}ABC␛&p4u0CD`, '', 'ABCD'],
  ])('%s', (_, host, sent, row) => {
    const bench = waiting().host(esc(host));
    expect([bench.sent(), bench.row(0)]).toEqual([esc(sent), row]);
  });

  it('a host that reads no code is held for two seconds, once', () => {
    const bench = waiting().host(esc('A␛&p4u0CB')).wait(1999);
    expect([bench.row(0), bench.wait(1).row(0)]).toEqual(['', 'AB']);
    expect([bench.host(esc('␛&p4u0CC')).row(0), bench.host(DC1).sent()]).toEqual(['ABC', 'S\r']);
  });

  it.each(['A\x05B', 'A\x11B', 'A\x13B', 'A\x91B'])('the counted record %j stays whole', (record) => {
    const bench = waiting()
      .host(esc(`␛&p4d3W${record}X`))
      .wait(2000);
    expect([bench.printed(), bench.row(0)]).toEqual([`\f\f${record}`, 'X']);
  });

  it('a row of dots stays whole', () => {
    expect(waiting().host(esc('␛*rA␛*b2W\x01\x11␛*rB')).wait(2000).lit()).toBe(3);
  });

  it('ESC ENQ stays whole', () => {
    expect(
      waiting()
        .host(esc(`␛&s1P␛\x05${DC1}${DC1}`))
        .sent(),
    ).toMatch(/^S\r7.{4}\r$/);
  });

  it('RESET ends the wait, and drops what waited', () => {
    expect(waiting().host('AB').press('Reset').host('C').row(0)).toBe('C');
  });

  it('chunking changes nothing', () => {
    const piece = fc.constantFrom(
      '␛&p4u0C',
      '␛&p4d2W',
      '␛&p3sR',
      '␛^',
      '␛&s1G',
      '␛',
      '\x05',
      DC1,
      'A',
      'B'.repeat(70),
    );
    const outcome = (chunks: string[]) => {
      const bench = waiting();
      for (const chunk of chunks) bench.host(chunk);
      const before = [bench.sent(), bench.printed(), bench.screen.text(), bench.terminal.backlog];
      return [before, bench.wait(60_000).screen.text(), bench.terminal.backlog];
    };
    fc.assert(
      fc.property(fc.array(piece, { minLength: 8, maxLength: 24 }), (pieces) => {
        const stream = esc(pieces.join(''));
        const [before, screen] = outcome([stream]);
        expect(outcome([...stream])).toEqual([before, screen, 0]);
      }),
      { numRuns: 25 },
    );
  });
});

it.each([
  ['a completion code', '␛&p4u0C', '2'],
  ['a read', '␛&p3sR', '4'],
  ['the data that follows a byte count', `␛&p3s2R${DC1}`, '8'],
])('reports in the last byte of its status that %s waits', (_, host, byte) => {
  const status = after(`A␛H␛&s0g0H␛&p4u0C${host}␛^${DC1}`).sent();
  expect(status).toMatch(new RegExp(`\\\\....0.${byte}\r$`));
});

it('ends a record at a stored line feed', () => {
  expect(after('␛YA\nB␛Z␛H␛&p3s4dB').printed()).toBe('A\n');
});

it('passes seven bits of a binary write over a line with parity', () => {
  const bench = onBench({
    model: '2647f',
    devices: { printer: true },
    settings: { 'datacomm.parity': 'even' },
  });
  // ESC & p 4 d 1 W, with its parity bits.
  expect(bench.host('\x1b\xa6\xf0\xb4\xe4\xb1\xd7\xc1').printed()).toBe('A');
});

it('sends DEL for a byte that an ASCII read cannot carry', () => {
  const bench = after('␛,cCR V LAB DISC#1\r␛&p2d2WA\xc5␛&p2s0C␛&pR', { disc: true });
  expect(bench.sent()).toBe('S\rS\rA\x7f\r');
});

it('refuses to print without paper, and says why', () => {
  const printer = Object.assign(new PrintCapture(), { isOutOfPaper: true });
  const bench = onBench({ model: '2647f', devices: { printer } }).host(esc('␛&s1g1H␛&k0A'));
  expect(bench.host(esc('␛&p4d1WA␛&p4^␛,cTELL EX "A"\r␛,cREP S C\r')).sent()).toBe(
    esc('F\r␛\\p420?\r00337\r'),
  );
  expect([bench.printed(), bench.row(21).trim()]).toEqual(['', 'NO PAPER ON EXTERNAL PRINTER']);
  printer.isOutOfPaper = false;
  expect([bench.host(esc('␛&p4d1WB␛&p4^')).sent(), bench.printed()]).toEqual([esc('S\r␛\\p408?\r'), 'B']);
});

it('lists the files in one drive while the other has a damaged disc', () => {
  const [disc, image] = [memoryDisc(), new Uint8Array(256).fill(0x80, 0, 1)];
  new FileSystem(disc).createVolume('LAB');
  const bench = onBench({ model: '2647f', devices: { disc, disc2: memoryDisc({ image }) } });
  bench.host(esc('␛H␛J␛,cSHOW FILES DISC#1\r'));
  expect(bench.row(0)).toBe('Volume = LAB');
});
