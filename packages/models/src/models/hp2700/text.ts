/* The 2700's alphanumeric manual is not to hand. Its terminal menu is the 2624A's, so its text is too. */
import {
  blockTransfer,
  characterSets,
  colorPairs,
  configuration,
  configurationMenus,
  displayFunctions,
  editChecks,
  editsMenu,
  enhancements,
  forms,
  handshakes,
  hpKeyboard,
  hpText,
  hpUserKeys,
  keyMenu,
  labels,
  menuScreen,
  notices,
  ports,
  selfTest,
  serviceKeys,
  status,
  statusLine,
  straps,
  systemKeys,
  terminalControl,
} from '@vecterm/alpha';
import { hpParser, link, skippedPayloads, type Plugin } from '@vecterm/core';
import { sixtyFourColors } from '@vecterm/graphics';
import { frameRate, MENU_WORDS, PORTS } from '../hp2624a/menus.js';
import { LANGUAGES } from '../hp2624a/text-languages.js';
import { FORMS, LOCKED } from '../hp2624a/text.js';
import { hardwareFields } from './hardware-fields.js';
import { LABEL_TREE } from './labels.js';
import { menus } from './menus.js';

/** The 16K of the terminal menu, in lines of 80 characters. */
const MEMORY = { lines: () => 200 };

const LABEL_PENS = [7, 14];

/** The first eight are the 2397A's pairs. Those of the labels are dark on light, and the rest light on dark. */
// prettier-ignore
const PENS = [
  0xffffff, 0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffff00,
  0xaa5500, 0xff5500, 0xaaff00, 0xffaa00, 0x5555ff, 0xaa00ff, 0x00ffaa, 0xaaaaaa,
].map((color, pen) =>
  LABEL_PENS.includes(pen) ? { foreground: 0, background: color } : { foreground: color, background: 0 },
);

const [MESSAGE_PEN, MENU_PEN] = [12, 15];

export function textPlugins(): Plugin[] {
  return [
    link(),
    hpParser({ names: true }),
    hpText({
      memory: MEMORY,
      screenColumns: false,
      rowsBeyondMemory: 'clamp',
      rowsUnderLock: true,
      relativeRowsRoll: true,
    }),
    enhancements(),
    characterSets({ assignable: true, languages: LANGUAGES }),
    hpKeyboard({ selectKey: false, marksStartWhileModifying: true }),
    straps({ letters: 'ABCDGHMW' }),
    configuration({ switches: 'ABCDILMNPQR', lock: 'menus-and-sequences', menuFields: false }),
    colorPairs({ pairs: PENS, quantize: sixtyFourColors, halfBrightPair: undefined }),
    displayFunctions(),
    forms(FORMS),
    editChecks({ extended: true }),
    handshakes({ modifyHandshake: 'block-mode' }),
    blockTransfer({ specialModes: false, autoTermSeesProtected: false }),
    status({ identity: '2703A', fixedBytes: '?0080200400000', suppressesEcho: true }),
    selfTest({ refusal: LOCKED, showsPens: true }),
    terminalControl({ resetBell: 'if-enabled' }),
    notices({ pair: MESSAGE_PEN }),
    labels({ tree: LABEL_TREE, refusal: LOCKED, systemResumes: false }),
    statusLine({ row: undefined }),
    systemKeys(),
    serviceKeys(),
    hpUserKeys({ firstKey: 0, lastKey: 16, labelLooks: 'embedded', shiftSendsDefault: false }),
    menuScreen({ pair: MENU_PEN }),
    keyMenu(),
    editsMenu(),
    ports({ ...PORTS, secondPort: false }),
    frameRate(),
    hardwareFields(),
    configurationMenus({ ...MENU_WORDS, menus }),
    skippedPayloads({ commandChannel: true }),
  ];
}
