/**
 * The head of the Diablo C150. `ESC g`, a nozzle, three digits and a comma announce that many bytes of its dots, the
 * leftmost in the high bit; `ESC k 1` prints the band and feeds the paper past it. The nozzles are numbered from
 * `0` to `?`: those of the first ink from the top down, then those of the next.
 */
export const C150 = {
  /** Black, magenta, yellow and cyan. */
  inks: [0x000000, 0xff00ff, 0xffff00, 0x00ffff],
  /** For each ink. */
  nozzles: 4,
  dotsPerInch: 120,
  dotsPerLine: 1024,
} as const;
