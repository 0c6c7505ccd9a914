import { describe, expect, it } from '@jest/globals';
import { onBench } from '../../testing/bench-terminal.js';
import { esc } from '../../testing/esc.js';

const after = (text: string, settings = {}) => onBench({ model: '2624a', settings }).host(esc(text));

it("shows the cursor's position, IC and the transmit asterisk between the labels", () => {
  const bench = after('␛&a4r11C␛Q', { 'datacomm.asterisk': 'cs' });
  expect([24, 25].map((row) => bench.row(row).slice(36, 44).trim())).toEqual(['5  12', 'IC *']);
});

describe('user keys', () => {
  it('show the enhancements and character sets within their labels', () => {
    const bench = after('␛&f1k11d0La␛&dD␛)B\x0e,,␛&jB');
    expect([bench.label(1), bench.attributes(24, 0), bench.attributes(24, 1)]).toEqual([
      'a──',
      ['half', 'inverse'],
      ['underline'],
    ]);
  });

  it('take enhancements in the menu', () => {
    const bench = after('').press(
      'Shift+UserKeys',
      'Down',
      'Down',
      'F3',
      'Return',
      'ClearLine',
      'F5',
      'F5',
      'F3',
    );
    bench.type('hot').press('UserKeys', 'F1');
    expect([bench.row(0), bench.attributes(0, 2)]).toEqual(['hot', ['inverse']]);
  });

  it('include RETURN, unless the host is not trusted', () => {
    const bench = after('');
    bench.terminal.trustsHost = false;
    expect([bench.host(esc('␛&f0k3Lrm\r')).press('Return').sent(), bench.row(0)]).toEqual(['\r', '']);
  });

  it('are dead once Shift+System has removed the labels', () => {
    expect(after('␛&jB').press('Shift+System', 'F1').sent()).toBe('');
  });
});

describe('defining a field', () => {
  const withIntegerField = () =>
    after('␛&k1B')
      .press('System', 'F6', 'F6', 'F3', 'F3', 'F3', 'F3', 'F1', 'F2', 'F5')
      .type('    ')
      .press('F4', 'F8');

  it('lays down the edits that the menu has saved', () => {
    expect(withIntegerField().type('x').row(24)).toBe('Illegal for edit type: INTEGER');
  });

  it('checks it when a pointer takes the cursor out of it', () => {
    const bench = withIntegerField().type('42');
    bench.terminal.placeCursor(5, 5);
    expect([bench.row(0), bench.cursor()]).toEqual(['0042', [5, 5]]);
  });
});

describe('the port menus', () => {
  it('go round the four kinds of line', () => {
    const bench = after('').press('System', 'F8', 'F3');
    expect([1, 2, 3, 4].map(() => bench.press('F6').row(0).trim())).toEqual([
      'FULL DUPLEX MODEM PORT 1',
      'HALF DUPLEX MAIN CHANNEL PORT 1',
      'HALF DUPLEX REV CHANNEL PORT 1',
      'FULL DUPLEX HARDWIRED PORT 1',
    ]);
  });

  it('refuse parity with eight data bits', () => {
    const bench = after('').press('System', 'F8', 'F3', 'Tab', 'F2', 'F1');
    expect(bench.row(24)).toBe('Invalid config');
    expect(bench.press('Return', 'Tab', 'F2', 'F1').terminal.profile).toMatchObject({
      parity: 'even',
      dataBits: 7,
    });
  });

  it('can let NUL and DEL through', () => {
    expect(after('␛Y\0\x7f', { 'datacomm.stripNulDel': false }).row(0)).toBe('␀␡');
  });
});

describe('the service keys', () => {
  const press = (key: string, text = '') => after(text).press('System', 'F3', key);

  it.each([
    ['F6', 1, 'Character ROMs'],
    ['F7', 1, 'TEST PASSED'],
    ['F1', 0, ''],
  ])('%s leaves in row %i "%s"', (key, row, text) => expect(press(key, 'old').row(row)).toBe(text));

  it('are refused under strap L', () => {
    expect(press('F1', '␛&s1L').row(24)).toBe('This function LOCKED');
  });

  it('run the manufacturing test until a reset', () => {
    const bench = press('F2');
    expect([0, 6000, 13_000].map((time) => bench.wait(time).screen.video.text)).toEqual([false, true, false]);
    expect([bench.press('Reset').wait(60_000).screen.video.text, bench.type('a').sent()]).toEqual([
      true,
      'a',
    ]);
  });
});
