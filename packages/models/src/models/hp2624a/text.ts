import {
  blockTransfer,
  characterSets,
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
  type FormsOptions,
} from '@vecterm/alpha';
import { hpParser, link, skippedPayloads, type Plugin } from '@vecterm/core';
import { LABEL_TREE, ROMS } from './labels.js';
import { frameRate, MENU_WORDS, menus, PORTS } from './menus.js';
import { LANGUAGES } from './text-languages.js';

/** With the memory option: 231 blocks for lines of up to 120 bytes, and 71 blank lines besides. */
const MEMORY = {
  lines: () => 231 + 71,
  blocks: { count: 231, bytes: 128, neededFor: (bytes: number) => Math.ceil(bytes / 120) },
  lineBytes: 240,
};

export const LOCKED = 'This function LOCKED';

export const FORMS: Partial<FormsOptions> = {
  clearsTabs: false,
  afterLastField: 'first-field',
  editsWithin: 'subfield',
  ringsAtFieldEnd: true,
  hostTabsToTransmitOnly: false,
  tabsEraseTerminators: false,
  clearsTransmitOnly: false,
};

export function textPlugins(): Plugin[] {
  return [
    link({ pacesWhileStopped: false, padsWithFF: true }),
    hpParser(),
    hpText({
      memory: MEMORY,
      messages: { memory: 'Memory full', line: 'Line full' },
      wraparound: false,
      screenColumns: false,
      rowsBeyondMemory: 'clamp',
      rowsUnderLock: true,
      relativeRowsRoll: true,
    }),
    enhancements(),
    characterSets({ assignable: true, languages: LANGUAGES, eighthBit: 'alternate-set' }),
    hpKeyboard({ wraparound: undefined, selectKey: false, marksStartWhileModifying: true }),
    straps(),
    configuration({ switches: 'ABCDILMNPQR', lock: 'menus-and-sequences', menuFields: false }),
    displayFunctions(),
    forms({ ...FORMS, wraparound: false }),
    editChecks({ extended: true }),
    handshakes({ modifyHandshake: 'block-mode' }),
    blockTransfer({ specialModes: false, autoTermSeesProtected: false }),
    status({ identity: '2624A', fixedBytes: '?0080200400000' }),
    selfTest({ refusal: LOCKED, verdict: 'next-line', testing: 'TESTING!' }),
    terminalControl({ resetBell: 'if-enabled' }),
    notices(),
    labels({
      tree: LABEL_TREE,
      refusal: LOCKED,
      whenRemoved: 'dead',
      systemResumes: false,
      shiftedSystem: 'remove-labels',
      returnClearsMessage: false,
    }),
    statusLine({ row: undefined }),
    systemKeys({ remembersModes: true }),
    serviceKeys({ roms: ROMS }),
    hpUserKeys({ firstKey: 0, lastKey: 8, labelLooks: 'embedded', shiftSendsDefault: false }),
    menuScreen({ choiceMessage: 'Use NEXT or PREVIOUS key' }),
    keyMenu(),
    editsMenu(),
    ports(PORTS),
    frameRate(),
    configurationMenus({ ...MENU_WORDS, menus }),
    skippedPayloads(),
  ];
}
