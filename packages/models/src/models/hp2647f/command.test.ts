import { describe, expect, it } from '@jest/globals';
import { definePlugin, toBytes, toByteString } from '@vecterm/core';
import { Applications, FileSystem, memoryDisc, type Launch } from '@vecterm/peripherals';
import fc from 'fast-check';
import type { TerminalConfig } from '../../index.js';
import { onBench, type Bench } from '../../testing/bench-terminal.js';

const NO_HANDSHAKE = '\x1b&s1g1H';
const CLEAR = '\x1bH\x1bJ';
const LOCAL = '\x1b&k0R';

/** A 2647F with a printer, the volume LAB in drive 1 and a blank disc in drive 2. */
function desk(files: Record<string, string[]> = {}, config: Partial<TerminalConfig> = {}) {
  const disc = memoryDisc();
  const volume = new FileSystem(disc);
  volume.createVolume('LAB');
  for (const [name, lines] of Object.entries(files))
    volume.create(
      name,
      lines.map((line) => toBytes(`${line}\r\n`)),
    );
  let paper = '';
  const printer = { write: (bytes: Uint8Array) => void (paper += toByteString(bytes)) };
  const devices = { disc, disc2: memoryDisc(), printer, ...config.devices };
  const bench = onBench({ model: '2647f', ...config, devices }).host(NO_HANDSHAKE + CLEAR);
  const run = (...commands: string[]) => bench.host(commands.map((line) => `\x1b,c${line}\r`).join(''));
  return {
    ...bench,
    volume,
    run,
    /** The error code of the last of the commands. */
    code(...commands: string[]) {
      run(...commands).sent();
      return Number(run('REP S C').sent().slice(0, 5) || NaN);
    },
    printed() {
      const taken = paper;
      paper = '';
      return taken;
    },
    lines: (name: string) => volume.read(name).map((record) => toByteString(record).trimEnd()),
    labels: () => [1, 2, 3, 4, 5, 6, 7, 8].map(bench.label),
  };
}

const numbered = (count: number) => Array.from({ length: count }, (_, i) => `${i}`.padEnd(78, '.'));

describe('error codes', () => {
  it.each<[number, ...string[]]>([
    [0, 'copy file from memo;lab to null'],
    [0, 'COP LIN MEMO:DISC#1 N'],
    [0, 'CR F SUE 56L 80B BINARY'],
    [0, 'CR V TWO D#2', 'C F MEMO MEMO;D#2', 'CO F MEMO MEMO:2'],
    [0, 'C V LAB D#2', 'CO V LAB D#2'],
    [0, 'FOR V D#2 WITH STAGGER 15', 'VER V D#2'],
    [0, 'VERIFY VOLUME "LAB"'],
    [0, 'CONDITION LEFT TAPE'],
    [0, 'SET TIME 10:15PM'],
    [0, 'REN f MEMO; LAB TASKS'],
    [259, 'C F EX DI'],
    [257, 'C F DI TO LASER#1'],
    [257, 'REWIND DISPLAY'],
    [261, 'C F MEMO DI, DI'],
    [262, 'C F MEMO MEMO'],
    [263, 'C F MEMO, DI TO EX'],
    [263, 'A S MEMO, DI', 'C'],
    [268, 'TEST BANANAS'],
    [268, 'CLOSE WINDOW#1'],
    [269, 'SHOW TIME NOW'],
    [269, 'C F MEMO TO NULL TWICE'],
    [270, 'SHOW'],
    [270, 'COPY FILE FROM MEMO TO'],
    [270, 'SET TIME 10:15'],
    [271, 'FIND FILE SIX ON LEFT TAPE'],
    [272, 'DI W#8'],
    [272, 'FOR V D#2 S 16'],
    [274, 'A N PAPER EX', 'A N PAPER', 'A N PAPER'],
    [275, 'E E', 'A D EX'],
    [276, 'A N 2ND EX'],
    [277, 'CR F GAME T B', 'GAME'],
    [278, 'FROBNICATE'],
    [280, 'SU C'],
    [368, 'TELL SH#5 "HI"'],
    [370, 'C F SH#5 DI'],
    [386, 'TELL H#4#1#2 "HI"'],
    [400, 'T TE#9'],
    [449, 'F F 3 L'],
    [451, 'CR F A$B'],
    [452, 'CR F BIG 4000 L'],
    [453, 'C F MEMO;NONE DI'],
    [454, 'CR V LAB D#2'],
    [455, 'REN V LAB 1LAB'],
    [462, 'CR V NEW D#1'],
    [463, 'FOR V D#1'],
    [466, 'EDIT F MEMO NEW', 'PURGE F MEMO'],
    [470, 'CO V LAB D#2'],
    [471, 'CR V NEW ON DRIVE#2'],
    [472, 'CR V NEW D#3'],
    [489, 'SET D 2/30/80'],
    [489, 'SET D 7/23'],
    [489, 'CALENDAR 1/1/2019'],
    [490, 'DIAL 735-8200'],
    [495, 'C V LAB D#1'],
    [497, 'T T'],
    [500, 'SH F :D#2'],
  ])('is %d after %s', (code, ...commands) => {
    expect(desk({ MEMO: ['A'] }).code(...commands)).toBe(code);
  });

  it("shows the terminal's own words, until window 5 is closed", () => {
    const terminal = desk().run('PURGE FILE NONE');
    expect(terminal.row(21)).toBe('File name not found');
    expect(terminal.host('\x1b,cCLO W#5\r').row(21)).toBe('');
  });
});

describe('listings', () => {
  it('lists the files of both drives, and a copied volume as a duplicate', () => {
    const { run, printed } = desk();
    run('A LOG EX', 'SET D 11/1/79', 'SET TI 12:05 AM', 'CR F FORM T B', 'C V LAB D#2', 'SH F @', 'SH V');
    expect(printed().split('\r\n')).toEqual([
      'Volume = LAB',
      'File        File      Start       Size        Create    Create',
      'Name        Type    Address  (sectors)  Date (M/D/Y)      Time',
      'FORM        Binary       32          1      11/ 1/79  12:05 AM',
      'VOLUME NAME     HP-IB ADDRESS',
      '',
      'Local    Disc         Start of  Space   Sector        Create    Create    Write',
      'Volume   Type#Unit  Free Space   Left  Stagger  Date (M/D/Y)      Time  Protect',
      'LAB      mfD#1              33   1023        9                               NO',
      'duplic   mfD#2              33   1023        9                               NO',
      '',
    ]);
  });

  it('highlights the day in the calendar', () => {
    const terminal = desk().run('CALENDAR 6/17/1948');
    expect([0, 2, 4].map(terminal.row)).toEqual([
      '         JUNE 1948',
      '          1   2   3   4   5',
      ' 13  14  15  16  17  18  19',
    ]);
    expect([13, 17].map((column) => terminal.attributes(4, column))).toEqual([[], ['inverse']]);
  });

  it('puts a header and a trailer page around a listing on a shared printer', () => {
    const { run, printed } = desk({}, { plugins: { options: { 'hp-ib': { printerAddress: 7 } } } });
    run('HELLO PAM.SUPPORTING', 'SET D 5/9/80', 'SET TI 10:43:17 AM', 'TELL SH#7 "HI"');
    const banner = 'SH#7  PAM     .SUPPORTI  FRI, MAY 9, 1980                10:43:17 AM\r\n'.repeat(4);
    expect(printed()).toBe(`${banner}\fHI\r\n\f${banner}\f`);
  });
});

describe('the command line', () => {
  it('builds a command with the softkeys, and gives the labels back', () => {
    const terminal = desk();
    const choose = (label: string) => {
      for (let turns = 0; turns < 8 && !terminal.labels().includes(label); turns++) terminal.press('F8');
      terminal.press(`F${terminal.labels().indexOf(label) + 1}`);
    };
    terminal.host('HELLO\x1bH').press('Command');
    ['COPY', 'ALL', 'DISPLAY', 'R TAPE', 'EX PRNTR'].forEach(choose);
    expect(terminal.row(22)).toBe('*COPY ALL FROM DISPLAY TO RIGHT TAPE , EXTERNAL PRINTER');
    terminal.press('Return');
    expect([terminal.row(22), terminal.printed(), terminal.lines('CTUR001')]).toEqual([
      '*',
      'HELLO\r\n',
      ['HELLO'],
    ]);
    terminal.press('Command');
    expect([terminal.row(22), terminal.label(1), terminal.sent()]).toEqual(['', '', '']);
  });

  it('keeps a command that fails, to be corrected', () => {
    const terminal = desk({ MEMO: ['DEAR SIR'] });
    terminal.press('Command').type('C F MMO DI').press('Return');
    expect([21, 22].map(terminal.row)).toEqual(['File name not found', '*C F MMO DI']);
    terminal
      .press('Home', 'Right', 'Right', 'Right', 'Right', 'Right', 'InsertChar')
      .type('E')
      .press('Return');
    expect([0, 21, 22].map(terminal.row)).toEqual(['DEAR SIR', '', '*']);
  });

  it('writes a command into the workspace, and carries it out from there', () => {
    const terminal = desk();
    terminal.host(LOCAL).press('Ctrl+UserKeys', 'F5', 'F2').type('"HI"');
    expect(terminal.row(0)).toBe('TELL EXTERNAL PRINTER "HI"');
    terminal.press('Ctrl+Command');
    expect(terminal.printed()).toBe('HI\r\n');
  });

  it('takes a message for window 5 up to a carriage return', () => {
    const terminal = desk().run('DI W#5').host('\x1b&dBInsert the diskette\rREST');
    expect([0, 21].map(terminal.row)).toEqual(['REST', 'Insert the diskette']);
  });
});

describe('execute files', () => {
  it('returns to the caller at EXIT, and stops at the first failure', () => {
    const { code, printed } = desk({
      MAIN: ['EX PART', '\x1b,cTELL EX "2"', 'PURGE F NONE', 'TELL EX "3"'],
      PART: ['TELL EX "1"', 'EXIT C', 'TELL EX "X"'],
    });
    expect([code('EX MAIN'), printed()]).toEqual([449, '1\r\n2\r\n']);
  });

  it('reports only when the file has ended', () => {
    const { run, press, sent } = desk({ DOIT: ['SU C', 'NONSENSE'] });
    expect(run('EX DOIT', 'REP S C').sent()).toBe('');
    press('Command').type('RES C').press('Return');
    expect(sent()).toBe('00278\r');
  });

  it('ends files that call themselves, or each other many times over', () => {
    const calls = (name: string) => Array<string>(50).fill(`EX ${name}`);
    const { run } = desk({ LOOP: calls('LOOP'), ONE: calls('TWO'), TWO: calls('NOP'), NOP: ['BYE'] });
    const reports = ['LOOP', 'ONE', 'TWO'].map((name) => run(`EX ${name}`, 'REP S C').wait(1000).sent());
    expect(reports).toEqual(['00260\r', '00260\r', '00000\r']);
  });

  it('waits for the host to take each record', () => {
    const terminal = desk({ DOIT: ['C F LOGON DA', 'TELL EX "DONE"'], LOGON: ['HELLO ME'] });
    terminal.host('\x1b&s0g0H\x1b,cEX DOIT\r');
    expect(terminal.printed()).toBe('');
    terminal.host('\x11\x11');
    expect([terminal.sent(), terminal.printed()]).toEqual(['HELLO ME\r\x1e\r', 'DONE\r\n']);
  });

  it('executes WELCOME at power-on', () => {
    expect(
      desk({ WELCOME: ['TELL DI "HI"'] })
        .wait(1000)
        .row(0),
    ).toBe('HI');
  });

  it('passes over the commands for devices in a file that is being read', () => {
    const terminal = desk({ MIXED: ['\x1b,cPURGE F MIXED\r\x1b,cDI W#2\rTWO'] });
    terminal.run('A S MIXED').host(LOCAL).press('Read');
    expect([terminal.row(0), terminal.volume.file('MIXED')?.name]).toEqual(['TWO', 'MIXED']);
  });
});

describe('the alarm', () => {
  it('rings, executes its command and shows its message when it is due', () => {
    const terminal = desk({ DOIT: ['TELL EX "NOW"'] });
    terminal.run(
      'ALARM TIME 2:02 PM',
      'ALARM RING',
      'ALARM MESSAGE Dentist',
      'ALARM COMMAND DOIT',
      'ALARM ON',
    );
    terminal.run('SET TIME 2:00 PM').wait(119_999);
    expect([terminal.bells(), terminal.printed()]).toEqual([0, '']);
    terminal.wait(2001);
    expect([terminal.bells(), terminal.printed(), terminal.row(21)]).toEqual([3, 'NOW\r\n', 'Dentist']);
    terminal.run('ALARM SILENT').wait(5000);
    expect(terminal.bells()).toBe(3);
  });
});

describe('READ, RECORD and edit mode', () => {
  it('records forms as files on a tape, and reads them back into the fields', () => {
    const terminal = desk();
    terminal.host(`A\x1b[  \x1b]B\x1b[  \x1b]\x1bW\x1b,cA S R\r${LOCAL}`);
    terminal.type('1122').press('Record').type('3344').press('Record');
    expect([terminal.row(0), terminal.lines('CTUR002')]).toEqual(['A  B', ['33', '44']]);
    terminal.press('Command').type('RE R').press('Return', 'Command', 'Read');
    expect(terminal.row(0)).toBe('A11B22');
  });

  it('reads a file to the host, or in block mode to the display', () => {
    const terminal = desk({ CTUL001: ['ONE'], CTUL002: ['TWO'] });
    expect(terminal.press('Read').sent()).toBe('ONE\r\x1e\r');
    terminal.host('\x1b&k1B').press('Read');
    expect([terminal.sent(), terminal.row(0)]).toEqual(['', 'TWO']);
  });

  it.each([
    ['closed', '', '\nONE\r'],
    ['open', '\x1b&s1E', 'ONE\r\n'],
  ])('reads with auto line feed and strap E %s', (_, strap, record) => {
    const terminal = desk({ CTUL001: ['ONE'] });
    expect(terminal.host(`\x1b&k1A${strap}`).press('Read').sent()).toBe(`${record}\x1e\r\n`);
  });

  it('records the host until DISABLE RECORD, wherever the bytes are cut', () => {
    const stream = '\x1b,cA D NOTES\r\x1b,cE R\rA\x1b&dB\r\n\x1b,cD E\r\n\x1b,cDISABLE RECORD\rSHOWN';
    for (const chunks of [[stream], [...stream]]) {
      const terminal = desk();
      for (const chunk of chunks) terminal.host(chunk);
      expect([terminal.lines('NOTES'), terminal.row(0)]).toEqual([['A\x1b&dB', '\x1b,cD E'], 'SHOWN']);
    }
  });

  it.each([
    ['EDIT FILE OLD TO NEW', 'NEW'],
    ['UPDATE FILE OLD', 'OLD'],
  ])('passes a long file through the workspace with %s', (command, result) => {
    const text = numbered(200);
    const terminal = desk({ OLD: text });
    terminal.run(command).host(LOCAL).press('Read').wait(15_000).press('Return');
    terminal.type('ADDED').press('Record');
    expect(terminal.lines(result)).toEqual(text.toSpliced(151, 0, 'ADDED'));
  });

  it('logs what rolls off the workspace, and then what is above the cursor', () => {
    const text = numbered(150);
    const terminal = desk();
    terminal
      .run('A D LOGDATA', 'E E')
      .host(`${text.join('\r\n')}\r\nNOT YET`)
      .press('Record');
    terminal.run('D E');
    expect(terminal.lines('LOGDATA')).toEqual(text);
  });
});

describe('tape emulation', () => {
  it('adds to an open file, and replaces one that is written again', () => {
    const { run, lines, volume } = desk();
    run('TELL L "A"', 'TELL L "B"', 'M F H L', 'M F H L', 'TELL L "C"');
    expect([lines('CTUL001'), lines('CTUL002')]).toEqual([['A', 'B'], ['C']]);
    run('RE L', 'TELL L "D"', 'F E D L', 'TELL L "E"');
    expect(['CTUL001', 'CTUL002', 'CTUL003'].map(lines)).toEqual([['D'], ['C'], ['E']]);
    expect(volume.files().filter(({ purged }) => purged)).toHaveLength(1);
  });

  it('goes on comparing after a difference, and knows a tape by the name of its group', () => {
    const { code, run, printed } = desk({ MEMO1: ['A', 'B', 'C'], CTUR001: ['A', 'X', 'C'] });
    expect([code('A CTUL MEMO?', 'CO F L R'), code('CO L L R')]).toEqual([266, 0]);
    run('SK -2 MEMO', 'C L L EX');
    expect(printed()).toBe('B\r\n');
  });

  it('tells where the tape stands', () => {
    const { host, run } = desk({ CTUL001: ['A'] });
    expect(host('\x1b&p1^').sent()).toBe('\x1b\\p1481\r');
    expect(run('C F L N').host('\x1b&p1^').sent()).toBe('\x1b\\p1883\r');
  });

  it('keeps the records that fit on a full disc', () => {
    const { code, lines } = desk({ CTUL001: numbered(10) });
    expect(code('CR F FILLER 1018 L 254 B', 'C F L REST')).toBe(498);
    expect(lines('REST')).toEqual(numbered(6));
  });
});

describe('volumes', () => {
  it.each<[string, ...string[]]>([
    ['Disc FORMAT in progress', 'CR V TWO D#2'],
    ['', 'FOR V D#2', 'CLO W#5', 'CR V TWO D#2'],
    ['Disc data did not compare 2', 'FOR V D#2', 'C V LAB D#2', 'CR F NEW', 'CO V LAB D#2'],
  ])('shows "%s" after %s', (message, ...commands) => {
    const disc2 = memoryDisc({ image: new Uint8Array() });
    const terminal = desk({}, { devices: { disc2 } }).run(...commands);
    expect(terminal.row(21)).toBe(message);
  });

  it('lists a volume that is named alone, unless a file has that name', () => {
    const { run, printed } = desk();
    const listed = () => printed().match(/^(Volume = \w+|\w+(?= +Ascii))/gm);
    run('A LOG EX', 'CR V TWO D#2', 'CR F NEW;TWO', 'SH F TWO');
    expect(listed()).toEqual(['Volume = TWO', 'NEW']);
    run('CR F TWO', 'SH F TWO');
    expect(listed()).toEqual(['Volume = LAB', 'TWO', 'Volume = TWO']);
  });
});

describe('TEST DATACOMM', () => {
  it("passes in the 2647F's words", () => {
    expect(desk().run('T DA').row(21).trim()).toBe('BASIC DATA COMM SELF-TEST OK');
  });
});

describe('DIAL', () => {
  it('gives the modem the digits of a number, a word or a name', () => {
    const dialled: string[] = [];
    const modem = { dial: (number: string) => dialled.push(number) < 3 };
    const { code } = desk({}, { devices: { modem } });
    expect(code('DIAL "(408) 735@8200"', 'DIAL popcorn', 'A N COMPUTER 735-9865', 'DIAL COMPUTER')).toBe(491);
    expect(dialled).toEqual(['408735@8200', '7672676', '7359865']);
  });

  it('hangs up at the first RETURN after a number with a tilde', () => {
    let hangUps = 0;
    const terminal = desk({}, { devices: { modem: { dial: () => true, hangUp: () => void hangUps++ } } });
    expect(terminal.run('DIAL 735-8200').row(21)).toBe('** Phone Connection Established **');
    expect(terminal.run('A N HOME 735-8200~', 'DIAL HOME').row(21)).toMatch(/^Dialing completed/);
    expect([terminal.press('Return').sent(), terminal.row(21), hangUps]).toEqual(['', '', 1]);
    expect([terminal.press('Return').sent(), hangUps]).toEqual(['\r', 1]);
  });
});

describe('applications', () => {
  it('starts one by its name, and passes SUSPEND, RESUME and EXIT on', () => {
    const heard: string[] = [];
    let launch: Launch | undefined;
    const tell = (event: string) => () => void heard.push(event);
    const start = (given: Launch) => {
      launch = given;
      return { suspend: tell('suspend'), resume: tell('resume'), exit: tell('exit') };
    };
    const slide = definePlugin({
      name: 'slide',
      description: 'An application',
      bind: (bind) => bind.contribute(Applications, [], () => [{ name: 'SLIDE', start }]),
    });
    const { code } = desk({}, { plugins: { add: [slide()] } });
    expect(code('SET P 1000', 'slide Page one', 'SU A', 'RES A', 'EXIT A')).toBe(0);
    expect([launch?.parameters, launch?.programSize, heard]).toEqual([
      'Page one',
      1024,
      ['suspend', 'resume', 'exit'],
    ]);
    code('SLIDE');
    launch?.end();
    expect(code('EXIT A')).toBe(279);
  });
});

describe('a host that is not trusted', () => {
  it.each([
    '\x1b,cTELL DA "ls"\r',
    'ls\x1bH\x1b,cC A DI DA\r',
    'ls\x1bH\x1b,cC A DI NOTES\r',
    'TELL DA "ls"\x1bH\x1b,cEX DI\r',
    '\x1b,cALARM COMMAND TELL DA "ls"\r\x1b,cALARM TIME 12:00:01 AM\r\x1b,cALARM ON\r',
    'ls\x1bH\x1b&p3s1dM',
    '\x1b&p1dWls\r\n',
    '\x1bE',
  ])('neither types nor writes with %j', (sequence) => {
    const terminal = desk({ WELCOME: ['TELL DA "ls"'] });
    terminal.wait(1000).sent();
    terminal.terminal.trustsHost = false;
    terminal.host(sequence).wait(10_000).host('\x11\x11');
    expect(terminal.sent()).not.toContain('ls');
    expect(terminal.volume.files()).toHaveLength(1);
  });

  it('cannot make READ send the display, but leaves the operator free', () => {
    const terminal = desk();
    terminal.terminal.trustsHost = false;
    expect(terminal.host('ls\x1bH\x1b&p3S').press('Read').sent()).toBe('');
    expect(terminal.press('Command').type('TELL DA "ls"').press('Return').sent()).toBe('ls\r');
  });
});

describe('random commands', () => {
  // prettier-ignore
  const openings = [
    'C', 'C A', 'TR L', 'AP F', 'CO', 'TELL', 'A S', 'A D', 'A LOG', 'A N', 'A CTUL', 'SH F', 'SH V', 'SH T', 'SH A', 'EX',
    'SU C', 'RES C', 'EXIT', 'CR F', 'CR V', 'PURGE F', 'PURGE V', 'UNP F', 'UNP V', 'REN F', 'PA V', 'C V', 'RE', 'F F',
    'SK', 'F E D', 'M F H', 'E E', 'D E', 'E R', 'EDIT F', 'UPD F', 'DI', 'SET D', 'SET TI', 'CALENDAR', 'ALARM', 'PLOT', '',
  ];
  // prettier-ignore
  const words = [
    'L', 'R', 'DI', 'EX', 'DA', 'N', 'S', 'D', 'LOG', 'SH#1', 'H#5', 'MEMO', 'DOIT', 'NEW', 'LAB', 'A?', '*', 'D#1', 'D#2',
    'TO', ',', '-1', '2', '99999', 'W#5', 'W#6', '"HI"', '"\x1bE"', '1/2/80', '1:02 PM', 'ON', ':PICTURE',
  ];
  const line = fc
    .tuple(
      fc.constantFrom(...openings),
      fc.array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 9 }, fc.string()), { maxLength: 3 }),
    )
    .map(([opening, rest]) => [opening, ...rest].join(' '));
  const keys = [
    'Command',
    'Ctrl+Command',
    'Ctrl+UserKeys',
    'Read',
    'Record',
    'Return',
    'F1',
    'F2',
    'F7',
    'F8',
  ];

  it.each(['2647f', '2700'])('never fault the %s, nor spoil its disc', (model) => {
    const step = fc.tuple(
      line,
      fc.constantFrom(...keys.filter((key) => model === '2647f' || !/^Re[ac]/.test(key))),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 25, maxLength: 40 }), (steps) => {
        const terminal = desk(
          { MEMO: ['A', 'B'], DOIT: ['SH A', 'SU C', 'EX DOIT'], CTUL001: ['C'] },
          { model },
        );
        for (const [command, key] of steps) terminal.run(command).press(key).wait(300).screen.text();
        expect(() => terminal.volume.verify()).not.toThrow();
      }),
      { numRuns: 15 },
    );
  });
});

it('copies a long file to the display for a typed sequence', () => {
  const bench = desk({ LONG: numbered(400) });
  bench.host(LOCAL).press('Escape').type(',cCOPY LONG DISPLAY').press('Return');
  expect(bench.row(22)).toBe(numbered(400).at(-1));
});

describe("the terminal's own lines", () => {
  it('keep the enhancements of a message, which take no room', () => {
    const bench = desk()
      .run('DI W#5')
      .host(`a\x1b&dBb\x1b&d@${'c'.repeat(78)}REST`);
    expect([0, 1, 2].map((column) => bench.attributes(21, column))).toEqual([[], ['inverse'], []]);
    expect([bench.row(21), bench.row(0)]).toEqual([`ab${'c'.repeat(78)}`, 'REST']);
  });

  it.each([
    ['PA V LAB', 'Disc PACK in progress', ''],
    ['FOR V D#2', 'Disc FORMAT in progress', ''],
    ['VER V D#1', 'Disc VERIFY in progress', ''],
    ['PA V LAB|PA V NONE', 'Volume name not found', 'Volume name not found'],
  ])('tell of %s', (commands, first, later) => {
    const bench = desk().run(...commands.split('|'));
    expect([bench.row(21), bench.wait(2000).row(21)]).toEqual([first, later]);
  });

  it("do not hide the cursor's line", () => {
    const bench = desk().host(`${'\r\n'.repeat(23)}LAST`);
    expect([bench.press('Command').row(21), bench.press('Command').row(23)]).toEqual(['LAST', 'LAST']);
  });

  it('show that edit mode is on', () => {
    const bench = desk().run('E E').press('Command');
    expect([bench.row(22), bench.type('D E').press('Return').row(22)]).toEqual([
      `${'*'.padEnd(76)}EDIT`,
      '*',
    ]);
  });
});

it.each([
  ['by command', (bench: Bench) => bench.host('\x1b,cCOPY KEYS DISPLAY\r')],
  ['with READ, into the menu', (bench: Bench) => bench.host(`\x1b,cA S KEYS\r\x1bj${LOCAL}`).press('Read')],
])('records the soft key menu, and loads it %s', (_, load) => {
  const bench = desk();
  bench.run('A D KEYS').host(`\x1b&f2a3k2d5LHIhello\x1bj${LOCAL}`).press('Record', 'Remote');
  load(bench.host('\x1bE'));
  bench.terminal.setSetting('datacomm.remote', true);
  bench.host(`\x1bk${NO_HANDSHAKE}\x1b&jB`).sent();
  expect([bench.label(3), bench.press('F3').sent()]).toEqual(['HI', 'hello\r']);
});
