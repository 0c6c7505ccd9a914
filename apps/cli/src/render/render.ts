import { VirtualClock, type Terminal } from '@vecterm/core';
import type { TerminalMaker } from '@vecterm/models/load-model';
import { PictureRecorder, screenToText, type Picture } from '@vecterm/render';
import { describeError, UsageError, warn } from '../common/errors.js';
import { writeOutput } from '../common/files.js';
import type { TerminalOptions } from '../common/terminal-options.js';
import { Album } from './album.js';
import { chooseModel, openCapture, type Capture } from '../capture/capture.js';
import { formatOf, type Format } from './formats.js';
import { isHpgl } from './is-hpgl.js';
import { loadTerminal } from './load-terminal.js';
import { deferOptimising } from './optimiser.js';
import { checkOutput } from '../common/output-files.js';
import { play } from '../capture/play.js';

/** Twenty million vectors in a picture, which make an SVG file that nothing will open. */
const MAX_POINTS = 60_000_000;

export interface RenderOptions extends TerminalOptions {
  readonly output: string;
  readonly format?: string;
  readonly screen?: boolean;
  readonly paper?: boolean;
  readonly page?: number;
  readonly scale?: number;
}

/** A terminal with nobody at it, and a way to give it the capture until `isEnough` says so. */
interface Player {
  readonly terminal: Terminal;
  run(isEnough?: () => boolean): Promise<void>;
}

function createPlayer(capture: Capture, makeTerminal: TerminalMaker): Player {
  if (capture.isShort) deferOptimising();
  const clock = new VirtualClock();
  const terminal = makeTerminal(clock);
  terminal.fault$.subscribe(({ source, error }) => warn(`${source} failed: ${describeError(error)}`));
  return {
    terminal,
    async run(isEnough) {
      for await (const { time, bytes } of capture.chunks) {
        if (time > clock.now()) clock.advance(time - clock.now());
        play(terminal, clock, bytes);
        if (isEnough?.()) break;
      }
    },
  };
}

async function renderPictures(
  player: Player,
  album: Album,
  format: Format,
  options: RenderOptions,
): Promise<void> {
  const { terminal } = player;
  const { screen: chrome = false, paper = format === 'pdf', scale } = options;
  const look = { chrome, paper: paper || format === 'hpgl' };
  const add = (picture: Picture): void =>
    album.add({
      get rasterReason() {
        return picture.rasterReason;
      },
      toPage: () => picture.toPage(look),
      toPng: () => picture.toPng(look),
    });
  const recorder = new PictureRecorder(terminal, {
    scale,
    maxPoints: MAX_POINTS,
    forPng: format === 'png',
    forVectors: format !== 'png',
    ...(!chrome && { onErase: add }),
  });
  await player.run(() => album.isClosed);

  if (chrome) add(recorder.shown);
  else if (recorder.hasGraphics) add(recorder.stored);
  else if (album.count === 0) {
    if (screenToText(terminal.screen, look) === '') warn('the stream leaves the screen blank');
    add(recorder.shown);
  }
}

export async function render(input: string, options: RenderOptions): Promise<void> {
  const { output, page, scale } = options;
  const format = formatOf(output, options.format);
  if (format === 'txt' && (page ?? scale) !== undefined)
    throw new UsageError('--page and --scale are for pictures, not for text');
  const asked = (options.model ?? options.config) === undefined ? undefined : await loadTerminal(options);
  checkOutput(output, input);
  const capture = await openCapture(input);
  const album = format === 'txt' ? undefined : await Album.open({ output, format, page });

  if (album && !asked && isHpgl(capture.head)) {
    warn('using the pen plotter, as the stream is HP-GL; --model picks a terminal');
    await (await import('./render-hpgl.js')).renderHpgl(capture, album, scale ?? 1);
    return album.close();
  }
  const player = createPlayer(capture, asked ?? (await loadTerminal(chooseModel(capture))));
  if (album) {
    await renderPictures(player, album, format, options);
    await album.close();
  } else {
    await player.run();
    writeOutput(output, screenToText(player.terminal.screen, { chrome: options.screen ?? false }));
  }
  player.terminal.dispose();
}
