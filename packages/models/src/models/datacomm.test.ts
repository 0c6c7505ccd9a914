import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { onBench, type Bench } from '../testing/bench-terminal.js';
import { esc } from '../testing/esc.js';

const [STX, ETX, EOT, ENQ, ACK, DC1, DC2, DC3, RS] = '\x02\x03\x04\x05\x06\x11\x12\x13\x1e';

const port = (model: string, fields: Record<string, unknown>, others = {}) =>
  onBench({
    model,
    settings: {
      ...Object.fromEntries(Object.entries(fields).map(([name, value]) => [`datacomm.${name}`, value])),
      ...others,
    },
  });

describe('the parity check', () => {
  it.each([
    ['2393a', { parity: 'odd', checkParity: true }, {}, 'a␡␡c'],
    ['2393a', { parity: 'even', checkParity: true }, {}, '␡ac␡'],
    ['2393a', { parity: 'odd' }, {}, 'aacc'],
    ['2624a', { parity: 'zeros', checkParity: true }, {}, 'a␡c␡'],
    ['2624a', { parity: 'ones', checkParity: true }, {}, '␡a␡c'],
    ['2647f', { parity: 'even' }, {}, '␡ac␡'],
    ['2647f', { parity: 'even' }, { 'strap.parity': true }, 'aacc'],
    ['2393a', { parity: 'odd', checkParity: true }, { 'terminal.mode': 'ansi' }, 'a▒▒c'],
    ['hirez100xl', { eightBits: false, checkParity: true }, {}, '▒ac▒'],
    ['hirez100xl', { eightBits: false, checkParity: true, useParity: true, evenParity: false }, {}, 'a▒▒c'],
    ['hirez100xl', { eightBits: false, useParity: true }, {}, 'aacc'],
    ['hirez100xl', { checkParity: true, useParity: true }, {}, 'aacc'],
  ])('of the %s with %j %j shows %s', (model, fields, straps, shown) => {
    const bench = port(model, fields, straps).host('a\xe1c\xe3');
    expect(bench.row(bench.cursor()[0]!)).toBe(shown);
  });

  it.each([
    ['ends', false, '\x1b\xa6\xf3\xb1Z', 'a'],
    ['begins', true, '\x1b&s0Z', '␡'],
  ])('%s in the middle of a chunk with strap Z', (_change, isOpen, sequence, shown) => {
    expect(port('2647f', { parity: 'even' }, { 'strap.parity': isOpen }).host(`${sequence}a`).row(1)).toBe(
      shown,
    );
  });

  it('tells the host of an error once', () => {
    const bench = port('2624a', { parity: 'zeros', checkParity: true }).host('\xe1');
    expect([1, 2].map(() => bench.host(esc(`␛^${DC1}`)).sent()[7])).toEqual(['3', '2']);
  });

  it('marks an error in a field, and not in the protected text', () => {
    const bench = port('2624a', { parity: 'zeros', checkParity: true }).host(esc('ab␛[  ␛]␛W␛&a0C\xe1'));
    expect(bench.row(0)).toBe('ab␡');
  });

  it('keeps the eighth bit from ESC & k 1I', () => {
    expect(port('2393a', { parity: 'odd' }).host(esc('␛&k1I\xe2')).row(0)).toBe('b');
  });
});

it.each([
  ['2624a', true, 'ab'],
  ['2624a', false, 'a␡␡b'],
  ['2700', true, 'a b'],
])('the %s with StripNulDel %s shows padding as %j', (model, stripNulDel, shown) => {
  expect(port(model, { stripNulDel }).host('a\0\x7f\xffb').row(0)).toBe(shown);
});

describe('the receive buffer', () => {
  it.each([
    [128, 88, ''],
    [128, 89, DC3],
    [255, 215, ''],
    [255, 216, DC3],
  ])('of %i bytes on the 2624A answers %i that wait with %j', (bufferSize, count, sent) => {
    const bench = port('2624a', { bufferSize, receivePacing: 'xon-xoff' });
    expect(bench.host(esc(`␛@${'x'.repeat(count)}`)).sent()).toBe(sent);
  });

  it.each([
    ['2393a', DC3],
    ['2624a', ''],
  ])('of a %s that the host has stopped sends %j when it fills', (model, sent) => {
    const bench = port(model, { receivePacing: 'xon-xoff', transmitPacing: 'xon-xoff' });
    expect(bench.host(esc(`${DC3}␛@${'x'.repeat(200)}`)).sent()).toBe(sent);
  });

  it.each([
    [255, 'x'.repeat(15), '2'],
    [256, `${'x'.repeat(14)}␡`, '3'],
    [900, `${'x'.repeat(14)}␡`, '3'],
  ])('of a 2393A in local mode ends %i bytes with %s', (count, lastRow, errors) => {
    const bench = onBench('2393a').host(esc(`␛&k0R${'x'.repeat(count)}`));
    expect([bench.press('F4').row(3), bench.host(esc(`␛^${DC1}`)).sent()[7]]).toEqual([lastRow, errors]);
  });

  it('keeps what came on line when more comes in local mode', () => {
    const bench = onBench('hirez100xl').press('Setup').host('abc').press('F4').host('d');
    expect(bench.press('F4', 'Setup').row(0)).toBe('abc');
  });

  it('lets the host go on at a reset, though the host had stopped the terminal', () => {
    const bench = port('2624a', { receivePacing: 'xon-xoff', transmitPacing: 'xon-xoff' });
    bench.host(esc(`␛@${DC3}␛@${'x'.repeat(200)}`)).wait(1000);
    expect(bench.press('Reset').sent()).toBe(DC3 + DC1);
  });

  it('is kept at a reset by the program that uses the terminal', () => {
    const bench = onBench('2393a').host(esc('␛@waiting'));
    bench.terminal.reset('soft');
    expect(bench.row(0)).toBe('waiting');
  });

  it("is emptied by the operator's reset, which lets the host go on, but not by the host's", () => {
    const waiting = () => port('2393a', { receivePacing: 'xon-xoff' }).host(esc(`␛@␛g${'x'.repeat(200)}`));
    const bench = waiting().press('Reset');
    expect([bench.row(0), bench.sent(), waiting().wait(1000).row(2)]).toEqual([
      '',
      DC3 + DC1,
      'x'.repeat(40),
    ]);
  });
});

describe('the main channel protocol', () => {
  const halfDuplex = (fields = {}) => port('2624a', { protocol: 'main-channel', ...fields });

  it.each([
    [{}, `${STX}hi\r${ETX}`],
    [{ usesStartOfData: false, transmitEnd: EOT }, `hi\r${EOT}`],
    [{ transmitStart: '<', transmitEnd: '>' }, '<hi\r>'],
    [{ initialState: 'recv' }, ''],
  ])('with %j frames a typed line as %j', (fields, sent) => {
    expect(halfDuplex(fields).type('hi').press('Return').sent()).toBe(sent);
  });

  it('takes only what is framed, and only in its turn', () => {
    const bench = halfDuplex().host(`${STX}a${ETX}`).type(ETX).host(`b${STX}c${ETX}${STX}d`);
    expect([bench.row(0), bench.sent()]).toEqual(['c', STX + ETX]);
  });

  it('keeps an ACK and what is typed for its turns, one block in each', () => {
    const bench = halfDuplex({ initialState: 'recv' })
      .host(STX + ENQ)
      .type('a')
      .press('Return')
      .type('b');
    const turns = [ETX, STX + ETX, STX + ETX].map((frame) => bench.host(frame).sent());
    expect(turns).toEqual([STX + ACK + ETX, `${STX}a\r${ETX}`, `${STX}b`]);
  });

  it('sends a page as one block', () => {
    const bench = halfDuplex({ initialState: 'recv' }).host(esc(`${STX}␛&k1B␛&s1d1Ha\r\nb${ETX}`));
    expect(bench.press('Enter').sent()).toBe(`${STX}a\r\nb\r\n${RS}${ETX}`);
  });

  it('shows the turn in the transmit indicator, and starts afresh at a reset', () => {
    const bench = halfDuplex({ asterisk: 'cs' });
    const isLit = () => bench.row(25).slice(36, 45).includes('*');
    expect(['Shift+Home', 'Return', 'Reset'].map((key) => (bench.press(key), isLit()))).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('gives the same result however the stream is cut', () => {
    const pieces = [STX, ETX, ENQ, DC1, 'a', '\r', ...['␛E', '␛g', '␛^', '␛d', '␛@', '␛&k0R'].map(esc)];
    const outcome = (chunks: string[]) => {
      const bench = halfDuplex({ initialState: 'recv' });
      chunks.forEach((chunk) => bench.host(chunk!));
      return [bench.wait(60_000).sent(), bench.screen.text()];
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 10, maxLength: 40 }), (parts) => {
        const stream = STX + parts.join('');
        expect(outcome([stream])).toEqual(outcome([...stream]));
      }),
      { numRuns: 20 },
    );
  });

  const strapped = (s: boolean, t: boolean) =>
    port('2647f', {}, { 'strap.mainChannelS': s, 'strap.mainChannelT': t });

  it.each([
    [false, false, '\r'],
    [false, true, `${STX}\r${ETX}`],
    [true, false, `\r${EOT}`],
    [true, true, `\r${ETX}`],
  ])('is chosen on the 2647F by straps S %s and T %s', (s, t, sent) => {
    expect(strapped(s, t).press('Return').sent()).toBe(sent);
  });

  it("takes the 2647F's turn for a DC1", () => {
    const bench = strapped(true, true)
      .press('Return')
      .host(esc(`␛H␛J␛&k1B␛&s1Dab␛H${ETX}`));
    bench.sent();
    expect([bench.press('Enter').sent(), bench.host(DC1! + ETX).sent()]).toEqual([
      DC2! + ETX,
      `ab${RS}${ETX}`,
    ]);
  });

  it('is neither begun nor ended by ESC & s', () => {
    const statusByte = (bench: Bench, sequence: string) => bench.press('Return').host(esc(sequence)).sent();
    expect(statusByte(strapped(false, false), '␛&s1s1T␛~')).toBe(esc('\r␛|4<00300\r'));
    expect(statusByte(strapped(true, true), `␛&s0s0T␛~${ETX}`)).toBe(esc(`\r${ETX}␛|4<00300\r${ETX}`));
  });
});

describe('the menus of the ports', () => {
  /** Opens a menu, and puts the cursor in the field that follows a caption. */
  function goTo(bench: Bench, key: string, caption: string): Bench {
    const rows = bench.press('System', 'F8', key).screen.text();
    const row = rows.findIndex((text) => text.includes(caption));
    bench.terminal.placeCursor(row, rows[row]!.indexOf(caption) + caption.length + 1);
    return bench;
  }

  it("give the 2624A's host the settings of the port that it is moved to", () => {
    const bench = port('2624a', { baudRate: 300 }, { 'port2.baudRate': 1200 });
    goTo(bench, 'F5', 'Datacom/Printer').press('F2', 'F1').host(esc('␛E'));
    const speedIn = (key: string) =>
      /BaudRate (\d+)/.exec(bench.press('System', 'F8', key).screen.text().join())![1];
    expect([bench.terminal.profile.baudRate, speedIn('F3'), speedIn('F4')]).toEqual([1200, '300', '1200']);
  });

  it("move the 2393A's asterisk with its host", () => {
    const columns = [1, 2].map((hostPort) =>
      port('2393a', { hostPort, asterisk: 'dm' }).row(26).indexOf('*'),
    );
    expect(columns).toEqual([36, 43]);
  });

  it.each([
    ['201', ''],
    ['199', 'text'],
  ])('with a BufSize of %s in place of 200 leave %j on the screen', (size, row) => {
    const bench = port('2624a', { bufferSize: 200 }).host('text');
    expect(goTo(bench, 'F3', 'BufSize').type(size).press('F1').row(0)).toBe(row);
  });

  it('give a serial port two stop bits for one and a half', () => {
    expect(port('2624a', { stopBits: 1.5 }).terminal.profile.stopBits).toBe(2);
  });
});
