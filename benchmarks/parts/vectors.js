import { curves, hpBinary, plot, scribble, tektronix } from '../inputs/plots.js';
import { judge, MB, report } from '../support/figures.js';
import { cost, inputFile, job, race, render, scratch, which } from '../support/processes.js';

const TEK2PLOT = which('tek2plot');
const AGAINST_PEER = { limit: 1, aim: 0.5 };
const AGAINST_TEKTRONIX = { limit: 1.5, aim: 1 };
const ROUNDS = 5;

/** These runs are short, and their ratio lies within its limit by less than five of them vary. */
const ROUNDS_AGAINST_TEKTRONIX = 21;

/** The peer draws at its own size of 570 x 570, which has fewer dots than our 1024 x 780. */
function againstPeer(name, input, format, goal = AGAINST_PEER) {
  const label = `${name} to ${format}`;
  const peers = TEK2PLOT ? [job([TEK2PLOT, '-T', format, input], scratch(`peer.${format}`))] : [];
  const [ours, peer] = race([render('tek4014', input, scratch(`ours.${format}`)), ...peers], ROUNDS);
  report(`${label}, tek2plot`, peer ? cost(peer) : 'skipped: tek2plot, of GNU plotutils, is not on PATH');
  report(`${label}, tek4014`, `${cost(ours)}  ${peer ? judge(ours.time / peer.time, goal) : ''}`);
}

function againstTektronix(name, tek, hp) {
  const output = scratch('ours.png');
  const [onTek, onHp] = race(
    [render('tek4014', tek.file, output), render('2397a', hp.file, output)],
    ROUNDS_AGAINST_TEKTRONIX,
  );
  const ratio = onHp.time / hp.vectors / (onTek.time / tek.vectors);
  report(`${name} as HP binary to png, 2397a`, `${cost(onHp)}  ${judge(ratio, AGAINST_TEKTRONIX)}`);
  report('', `for each vector: there are ${hp.vectors}, and ${tek.vectors} in the Tektronix file`);
}

function plotFile(size, figure, encode) {
  const { bytes, vectors } = plot(size, figure, encode);
  return { file: inputFile(`${figure.name}-${encode.name}-${size}`, bytes), vectors };
}

/** It has no limit, as the work differs: the peer writes one file, and we write them all. */
function manyPictures() {
  const picture = Buffer.concat([plot(25_000, curves, tektronix).bytes, Buffer.from('\x1b\f')]);
  const file = inputFile('pictures', Buffer.concat(new Array(400).fill(picture)));
  againstPeer('400 pictures', file, 'png', { aim: 1 });
}

export function vectors() {
  const short = plotFile(10 * MB, curves, tektronix);
  againstPeer('short vectors', short.file, 'png');
  againstPeer('short vectors', short.file, 'svg');
  againstTektronix('short vectors', short, plotFile(10 * MB, curves, hpBinary));

  // Ten megabytes of these would keep the peer drawing for a quarter of a minute in each round.
  const long = plotFile(MB, scribble, tektronix);
  againstPeer('1 MB of long ones', long.file, 'png');
  againstTektronix('1 MB of long ones', long, plotFile(MB, scribble, hpBinary));
  againstPeer('long vectors', plotFile(10 * MB, scribble, tektronix).file, 'svg');
  manyPictures();
}
