import { maybe, name, number, oneOf } from '../../command/grammar/operands.js';
import type { Scanner } from '../../command/grammar/scanner.js';
import { syntax, type CommandForm } from '../../command/grammar/syntax.js';
import type { Log } from '../../command/log.js';
import { sectorsFor } from '../lif/fields.js';
import type { FileType } from '../listing.js';
import { isVolumeName } from '../names.js';
import { driveError } from './disc-messages.js';
import type { Drives } from './drives.js';
import { matches, parseFileName, parseFilePattern, type FileName } from './file-name.js';
import { fileListing } from './listings.js';

/** The length that is stored before each record. */
const RECORD_OVERHEAD = 2;

const fileName = (scanner: Scanner): FileName => parseFileName(name(scanner));

/** The lines, bytes and type of CREATE FILE, in any order. */
function layout(scanner: Scanner): { sectors: number; type: FileType } {
  const size = { lines: 1, bytes: 80 };
  let type: FileType = 'ascii';
  do {
    scanner.skipFiller(['OF']);
    if (scanner.takeKeyword('Type') || ['ASCII', 'BINARY'].includes(scanner.word)) {
      type = oneOf<FileType>({ Ascii: 'ascii', Binary: 'binary' })(scanner);
    } else if (!scanner.isAtEnd) {
      const count = number(1)(scanner);
      size[oneOf<keyof typeof size>({ Lines: 'lines', Bytes: 'bytes' })(scanner)] = count;
    }
  } while (!scanner.isAtEnd);
  return { sectors: sectorsFor(size.lines * (size.bytes + RECORD_OVERHEAD)), type };
}

/** A drive may be named alone, and so may a volume if no file has its name. */
function patternOf(drives: Drives, given: string): FileName {
  if (!isVolumeName(given)) return parseFilePattern(given.replace(/^D(?:ISC)?#/, ':$&'));
  const volumes = drives.loaded.map(({ files }) => files).filter((files) => files.status().volume);
  const isVolume =
    volumes.some((volume) => volume.status().volume!.name === given) &&
    !volumes.some((volume) => volume.files().some((file) => file.name === given));
  return parseFilePattern(isVolume ? `;${given}` : given);
}

/** Without a place, each volume that can be read is listed. `@` stands for the first of them. */
function listing(drives: Drives, purged: boolean, given = '*'): string[] {
  const { name: pattern, place } = patternOf(drives, given);
  if (drives.loaded.length === 0) throw driveError('noDisc');
  const chosen = place === undefined ? drives.loaded.map(({ files }) => files) : [drives.at(place)];
  const volumes = chosen.filter((volume) => volume.status().volume).slice(0, pattern === '@' ? 1 : undefined);
  if (volumes.length === 0) throw driveError('badFormat');
  const isListed = (file: string): boolean => pattern === '' || pattern === '@' || matches(pattern, file);
  return volumes.flatMap((volume) =>
    fileListing(
      volume.status().volume!.name,
      volume.files().filter((file) => file.purged === purged && isListed(file.name)),
    ),
  );
}

export function fileForms(drives: Drives, log: Log): CommandForm[] {
  return [
    syntax`SHow Files ${maybe(name)}`.does((pattern, call) =>
      log.list(listing(drives, false, pattern), call),
    ),
    syntax`SHow Purged ${maybe(name)}`.does((pattern, call) =>
      log.list(listing(drives, true, pattern), call),
    ),
    syntax`CReate File ${fileName} ${layout}`.does(({ name, place }, room) =>
      drives.at(place).create(name, [], { ...room, created: drives.stamp() }),
    ),
    syntax`PURGE File ${fileName}`.does(({ name, place }) => {
      drives.checkClosed('purgeFileNotAllowed', drives.at(place), name);
      drives.at(place).purge(name);
    }),
    syntax`UNPurge File ${fileName}`.does(({ name, place }) => drives.at(place).unpurge(name)),
    syntax`REName File [from] ${fileName} [to] ${fileName}`.does(({ name, place }, renamed) => {
      if (renamed.place !== undefined) throw driveError('volumeNameNotAllowed');
      drives.checkClosed('renameFileNotAllowed', drives.at(place), name);
      drives.at(place).rename(name, renamed.name);
    }),
  ];
}
