import { flagSetting, type Setting } from '@vecterm/core';

function strap(name: string, label: string, description: string): Setting<boolean> {
  return flagSetting({
    name: `strap.${name}`,
    description,
    default: false,
    menu: { name: 'terminal', label },
  });
}

/** A switch of the 264x's processor board that a host can set and read back, but that changes nothing here. */
function lineStrap(name: string, letter: string, purpose: string): Setting<boolean> {
  const description = `Strap ${letter}, ${purpose}; it is only reported in the status`;
  return flagSetting({ name: `strap.${name}`, description, default: false });
}

export const TransmitFunctions = strap(
  'transmitFunctions',
  'XmitFnctn(A)',
  'Strap A: the cursor and editing keys send their sequences',
);
export const SpaceOverwrite = strap(
  'spaceOverwrite',
  'SPOW(B)',
  'Strap B: after a return, blanks move the cursor without erasing',
);
export const InhibitWrap = strap(
  'inhibitWrap',
  'InhEolWrp(C)',
  'Strap C: the cursor stays at the right margin',
);
export const PageMode = strap('page', 'Line/Page(D)', 'Strap D: block mode sends pages, not lines');
export const InhibitHandshake = strap(
  'inhibitHandshake',
  'InhHndShk(G)',
  'Strap G: no transfer uses the plain DC1 handshake',
);
export const InhibitDc2 = strap('inhibitDc2', 'Inh DC2(H)', 'Strap H: no transfer uses the DC2 handshake');
export const AutoTerminate = strap(
  'autoTerminate',
  'AutoTerm(J)',
  'Strap J: ENTER sends from the previous terminator to the cursor',
);
export const ClearTerminator = strap(
  'clearTerminator',
  'ClearTerm(K)',
  'Strap K: a transfer erases the non-displaying terminator that ends it',
);
export const InhibitSelfTest = strap('inhibitSelfTest', 'InhSlfTst(L)', 'Strap L: the self-test is refused');
export const InvertWrap = strap(
  'invertWrap',
  'InvertWrp(M)',
  'Strap M: the insert and delete character keys wrap around without their modifier, and not with it',
);
export const InhibitDatacommTest = strap(
  'inhibitDatacommTest',
  'InhDcTst(W)',
  'Strap W: the datacomm test is refused',
);

/** Strap W on the 2647F. */
export const XonXoff = flagSetting({
  name: 'strap.xonXoff',
  description: 'Strap W: the line is paced with XON and XOFF, not ENQ and ACK',
  default: false,
});

export const MainChannelS = flagSetting({
  name: 'strap.mainChannelS',
  description: 'Strap S at power-on: half duplex, with blocks that end in EOT, or with strap T in ETX',
  default: false,
});
export const MainChannelT = flagSetting({
  name: 'strap.mainChannelT',
  description:
    'Strap T at power-on: half duplex, with blocks that end in ETX and without strap S begin with STX',
  default: false,
});
export const ForceParity = flagSetting({
  name: 'strap.parity',
  description: 'Strap Z: the parity of received characters is not checked',
  default: false,
});

/** Not declared, since it is a passing state: a return sets it, and a line feed, home or tab clears it. */
export const SpowLatch = flagSetting({
  name: 'strap.spowLatch',
  description: 'Blanks move the cursor without erasing',
  default: false,
});

export const STRAPS: Readonly<Record<string, Setting<boolean>>> = {
  A: TransmitFunctions,
  B: SpaceOverwrite,
  C: InhibitWrap,
  D: PageMode,
  E: lineStrap('paperTape', 'E', 'paper tape mode'),
  F: lineStrap('fastBinaryRead', 'F', 'fast binary read'),
  G: InhibitHandshake,
  H: InhibitDc2,
  J: AutoTerminate,
  K: ClearTerminator,
  L: InhibitSelfTest,
  M: InvertWrap,
  N: strap('escapeTransfer', 'Esc Xfer(N)', 'Strap N: marks go to the printer as escape sequences'),
  R: lineStrap('circuitAssurance', 'R', 'circuit assurance'),
  S: MainChannelS,
  T: MainChannelT,
  U: lineStrap('cpuBreak', 'U', 'break by the computer'),
  V: lineStrap('carrierDetect', 'V', 'carrier detect'),
  W: InhibitDatacommTest,
  X: lineStrap('dataSpeedSelect', 'X', 'data speed select'),
  Y: lineStrap('transmitLamp', 'Y', 'the transmit lamp'),
  Z: ForceParity,
};
