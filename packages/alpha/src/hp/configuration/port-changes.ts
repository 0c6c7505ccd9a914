/* What follows when a setting of a port is changed. */
import {
  EightBits,
  onPowerUp,
  Parity,
  PowerOn,
  ReceivePacing,
  TransmitPacing,
  type Bus,
  type Setting,
  type Settings,
} from '@vecterm/core';
import { WorkspaceChange, type DisplayMemory } from '../memory/display-memory.js';
import { MenuSaved } from '../menus/configuration-page.js';
import { BufferSize, forOtherPort, HostPort, Protocol } from './port-settings.js';

/** A parity bit takes the place of the eighth data bit, and half duplex has no pacing but ENQ and ACK. */
export function keepConsistent(settings: Settings, bus: Bus): void {
  const settle = (): void => {
    if (settings.get(Parity) !== 'none') settings.set(EightBits, false);
    if (!settings.get(Protocol).endsWith('-channel')) return;
    for (const pacing of [ReceivePacing, TransmitPacing]) settings.set(pacing, 'none');
  };
  for (const setting of [Parity, Protocol]) settings.watch(setting, settle);
  onPowerUp(bus, settle);
}

/** Each port keeps its own settings when the host is moved to the other. */
export function followHostPort(perPort: readonly Setting[], settings: Settings, bus: Bus): void {
  const others = perPort.map(forOtherPort);
  const both = [...perPort, ...others];
  bus.listen(MenuSaved, (changes) => {
    if (!changes.some(({ name }) => name === HostPort.name)) return;
    const values = [...others, ...perPort].map((setting) => settings.get(setting));
    both.forEach((setting, i) => settings.set(setting, values[i]!));
    settings.save(both);
  });
}

/** What the buffers have beyond their least size is taken out of display memory, which is cleared when one grows. */
export function followBufferSizes(memory: DisplayMemory | undefined, settings: Settings, bus: Bus): void {
  if (!memory) return;
  const sizes = [BufferSize, forOtherPort(BufferSize)];
  const reserve = (): void =>
    memory.reserveBytes(
      'port buffers',
      sizes.reduce((bytes, size) => bytes + settings.get(size) - size.default, 0),
    );
  bus.listen(PowerOn, reserve);
  for (const size of sizes) settings.watch(size, reserve);
  bus.listen(MenuSaved, (changes) => {
    const grown = changes.filter(({ before, after }) => after > before).map(({ name }) => name);
    if (!sizes.some(({ name }) => grown.includes(name))) return;
    memory.current.clear();
    bus.emit(WorkspaceChange);
  });
}
