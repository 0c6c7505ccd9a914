import { StoreSlot, VirtualClock, type Clock, type Fault, type Terminal } from '@vecterm/core';
import { createTerminal, type TerminalConfig } from '@vecterm/models';
import { Disc2Slot, DiscSlot, PRINTER_SLOTS, type Disc } from '@vecterm/peripherals';
import { createHash } from 'node:crypto';

/** A device of the config that stays on this machine while its terminal runs in a page. */
export interface HeldDevice {
  readonly writeProtected?: boolean;
  read?(): Uint8Array;
  /** `basedOn` is the digest of what the page last saw, so that one page cannot undo another's change. */
  write(bytes: Uint8Array, basedOn: string | undefined): void;
}

export const digest = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

function heldDisc(disc: Disc): HeldDevice {
  return {
    writeProtected: disc.writeProtected ?? false,
    read: () => disc.read(),
    write(image, basedOn) {
      if (disc.writeProtected) throw new Error('it is write protected');
      if (basedOn !== digest(disc.read()))
        throw new Error('something else has changed it since this page read it');
      disc.write(image);
    },
  };
}

/** A config's devices come with a terminal, so they are plugged into idle twins of the page's. */
export function holdDevices(
  config: TerminalConfig,
  report: (fault: Fault) => void,
): { held: Map<string, HeldDevice>; close(): void } {
  const isPrinter = (slot: string): boolean => PRINTER_SLOTS.some(({ name }) => name === slot);
  const twinWith = (wanted: (slot: string) => boolean, clock?: Clock): Terminal => {
    const devices = Object.fromEntries(Object.entries(config.devices ?? {}).filter(([slot]) => wanted(slot)));
    const twin = createTerminal({ ...config, devices, clock });
    twin.fault$.subscribe(report);
    return twin;
  };
  // Printers need real time to end their jobs. With the discs time stands still, or the twin would run WELCOME.
  const twin = twinWith((slot) => !isPrinter(slot), new VirtualClock());
  const printing = Object.keys(config.devices ?? {}).some(isPrinter) ? twinWith(isPrinter) : undefined;
  return { held: heldIn(twin, printing), close: () => [twin, printing].forEach((each) => each?.dispose()) };
}

function heldIn(twin: Terminal, printing: Terminal | undefined): Map<string, HeldDevice> {
  const held = new Map<string, HeldDevice>();
  for (const { name, token } of PRINTER_SLOTS) {
    const printer = printing?.find(token);
    if (printer) held.set(name, { write: (bytes) => printer.write(bytes) });
  }
  for (const { name, token } of [DiscSlot, Disc2Slot]) {
    const disc = twin.find(token);
    if (disc) held.set(name, heldDisc(disc));
  }
  const store = twin.find(StoreSlot.token);
  if (store) {
    held.set(StoreSlot.name, {
      read: () => Buffer.from(store.load() ?? ''),
      write: (bytes) => store.save(Buffer.from(bytes).toString()),
    });
  }
  return held;
}
