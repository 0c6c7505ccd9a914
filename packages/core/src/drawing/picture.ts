import { contributionPoint, token } from '../composition/token.js';
import type { Box } from './style.js';
import type { Surface } from './surface.js';

/** One record of a raster dump. Both parts have a byte for each character. */
export interface DumpRecord {
  readonly sequence: string;
  /** The binary data that the sequence announces. A line to a host or printer has its ENQ and ACK before it. */
  readonly data: string;
}

/** What a terminal that keeps its picture offers to COPY, TRANSFER and PLOT. Ask `HostTrust` before any goes to the host. */
export interface StoredPicture {
  /** The parts of the picture file that the save mask chooses, as sequences that rebuild them. CR LF may part the records. */
  listing(): string[];
  /** The raster in colour as sequences that load it again, or as a printer's menu says. Nothing if that menu refuses. */
  dump(format: 'file' | 'printer' | 'shared-printer'): DumpRecord[] | undefined;
  /** The active viewport, in raster pixels. */
  readonly viewport: Box;
  /** Draws the objects of the active view in pens 0 to 15, without its background. Each style is clipped to the viewport. */
  replay(surface: Surface): void;
}
export const StoredPicture = token<StoredPicture>('StoredPicture');

/** A hard-copy device that identifies itself on the Shared Peripheral Interface, and so has a menu of its own. */
export type SharedDevice = 'printer' | 'plotter';
export const SharedDevices = contributionPoint<SharedDevice>('SharedDevices');
