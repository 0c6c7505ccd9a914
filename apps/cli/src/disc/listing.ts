import { DiscError, type FileInfo, type FileSystem, type Stamp } from '@vecterm/peripherals';
import { table } from '../common/table.js';

/** LIF keeps two digits of the year, and no disc is older than this. */
const FIRST_YEAR = 1970;

function dateOf(stamp: Stamp | undefined): string {
  if (!stamp) return '';
  const year = stamp.year + (1900 + stamp.year < FIRST_YEAR ? 2000 : 1900);
  const [month, day, hour, minute] = [stamp.month, stamp.day, stamp.hour, stamp.minute].map((part) =>
    String(part).padStart(2, '0'),
  );
  return `${year}-${month}-${day} ${hour}:${minute}`;
}

function recordCount(disc: FileSystem, file: FileInfo): string {
  if (file.cut) return 'cut';
  if (file.type === 'foreign') return '';
  try {
    return String(disc.read(file.name).length);
  } catch (error) {
    if (error instanceof DiscError) return 'damaged';
    throw error;
  }
}

export function listing(disc: FileSystem): string {
  const files = disc.files();
  const { volume, freeSectors } = disc.status();
  const rows = files
    .filter(({ purged }) => !purged)
    .map((file) => [
      file.name,
      file.type === 'foreign' ? `0x${file.typeCode.toString(16).toUpperCase()}` : file.type,
      String(file.start),
      String(file.sectors),
      recordCount(disc, file),
      dateOf(file.created),
    ]);
  const purged = files.reduce((sum, file) => sum + (file.purged ? file.sectors : 0), 0);
  const summary = [
    `${rows.length} file${rows.length === 1 ? '' : 's'}`,
    ...(volume?.cut ? [] : [`${freeSectors} sectors free`]),
    ...(purged ? [`${purged} more in purged files`] : []),
  ];
  const heading = `Volume ${volume?.name || '(no name)'}: ${summary.join(', ')}\n`;
  if (rows.length === 0) return heading;
  return `${heading}${table([['Name', 'Type', 'Start', 'Sectors', 'Records', 'Created'], ...rows])}\n`;
}
