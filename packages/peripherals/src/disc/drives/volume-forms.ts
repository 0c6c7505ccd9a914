import { contributionPoint, type MessageWindow } from '@vecterm/core';
import { name, number } from '../../command/grammar/operands.js';
import type { Scanner } from '../../command/grammar/scanner.js';
import { syntax, type CommandForm } from '../../command/grammar/syntax.js';
import type { Log } from '../../command/log.js';
import { driveError } from './disc-messages.js';
import type { Drives } from './drives.js';
import { parseUnit, parseVolumeName } from './file-name.js';
import { volumeListing } from './listings.js';

/** Gives lines for SHOW VOLUMES to list above the discs. */
export const VolumeListings = contributionPoint<() => string[]>('VolumeListings');

const LARGEST_STAGGER = 15;

/** The work takes no time, so its message stays just long enough to be read. */
const PROGRESS_TIME = 1500;

const volumeName = (scanner: Scanner): string => parseVolumeName(name(scanner));

function unit(scanner: Scanner): number {
  for (const offered of ['DISC#1', 'DISC#2']) scanner.offer(offered);
  const words = scanner.take(/^\w+ *# *\S+/)?.[0] ?? '';
  return parseUnit(words.replaceAll(' ', '').toUpperCase());
}

const unitOrName = (scanner: Scanner): string | number =>
  scanner.isAtEnd || scanner.sees(/#/) ? unit(scanner) : volumeName(scanner);

const stagger = (scanner: Scanner): number | undefined =>
  scanner.takeKeyword('Stagger') ? number(1, LARGEST_STAGGER)(scanner) : undefined;

export function volumeForms(
  drives: Drives,
  log: Log,
  others: () => readonly (() => string[])[],
  messages: MessageWindow | undefined,
): CommandForm[] {
  const tell = (work: string): void => messages?.show(`Disc ${work} in progress`, PROGRESS_TIME);
  return [
    syntax`SHow Volumes`.does((call) =>
      log.list([...others().flatMap((list) => list()), ...volumeListing(drives.loaded)], call),
    ),
    syntax`CReate Volume ${volumeName} [on] ${unit}`.does((name, place) => {
      const disc = drives.at(place);
      drives.checkVolumeNameIsFree(name, disc);
      const { state } = disc.status();
      disc.createVolume(name, drives.stamp());
      if (state === 'unformatted') tell('FORMAT');
    }),
    syntax`PURGE Volume ${volumeName}`.does((name) => {
      drives.checkClosed('purgeVolumeNotAllowed', drives.at(name));
      drives.at(name).purgeVolume();
    }),
    syntax`UNPurge Volume [on] ${unit}`.does((place) => drives.at(place).unpurgeVolume()),
    syntax`REName Volume [from] ${volumeName} [to] ${volumeName}`.does((name, renamed) => {
      drives.checkClosed('renameVolumeNotAllowed', drives.at(name));
      drives.checkVolumeNameIsFree(renamed, drives.at(name));
      drives.at(name).renameVolume(renamed);
    }),
    syntax`PAck Volume ${volumeName}`.does((name) => {
      drives.checkClosed('packNotAllowed', drives.at(name));
      drives.at(name).pack();
      tell('PACK');
    }),
    syntax`FORmat Volume [on] ${unit} [with] ${stagger}`.does((place, step) => {
      drives.at(place).format(step);
      tell('FORMAT');
    }),
    syntax`VERify Volume [on] ${unitOrName}`.does((place) => {
      drives.at(place).verify();
      tell('VERIFY');
    }),
    syntax`Copy Volume [from|of] ${volumeName} [to] ${unit}`.does((name, place) => {
      drives.checkClosed('copyVolumeNotAllowed', drives.at(name));
      drives.at(name).copyVolumeTo(drives.at(place));
    }),
    syntax`COmpare Volumes [of] ${volumeName} [to] ${unit}`.does((name, place) => {
      const sector = drives.at(name).compareVolume(drives.at(place));
      if (sector !== undefined) throw driveError('volumesDiffer', String(sector));
    }),
    syntax`Test DISCs`.does(() => {
      if (drives.loaded.length === 0) throw driveError('noDisc');
      for (const { files } of drives.loaded) files.status();
      messages?.show('Disc self test OK');
    }),
  ];
}
