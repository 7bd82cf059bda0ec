import { formatNumber } from '../../numbers.js';
import type { Panel } from '../figure.js';
import type { Losses } from './answer.js';
import { ascendingSet, countWhile, thinnedRanks } from './grids.js';
import { lossCurves, lossOfRank, signOf, type LossCurve } from './models.js';
import {
  lossLabel,
  SIDE_TITLES,
  STYLES,
  type Content,
  type Plotted,
  type Side,
  type Subject,
} from './subject.js';

const DOTS = 150;

type CurvesOf = (side: Side, most: number, least: number) => LossCurve[];

export const tailsFigure = (subject: Subject): Content =>
  tailsWith(subject, (side, most, least) => lossCurves(subject, side, most, least));

/** The share of the data beyond each value, on log axes, with each fitted model. */
export function tailsWith(subject: Plotted, curvesOf: CurvesOf): Content {
  return {
    title: 'Tails on log-log axes',
    caption:
      `The share of the ${subject.noun} that reach each size. A power law is a straight line of ` +
      'slope −alpha, and a lighter tail bends down. A model that runs above the dots overstates ' +
      'the extremes, though the last few dots always scatter.',
    panels: subject.sides.map((side) => tailPanel(subject, side, curvesOf)),
  };
}

/** The ranks that get a dot, down to `depth`. Tied losses share the last of theirs. */
export function dottedRanks(subject: Pick<Subject, 'sample'>, side: Side, depth: number): number[] {
  const lossAt = (index: number) => lossOfRank(subject, side, index + 1);
  const lastTied = (rank: number) =>
    countWhile(subject.sample.n, (i) => lossAt(i) >= lossAt(rank - 1));
  return ascendingSet(thinnedRanks(1, depth, DOTS).map(lastTied));
}

/** Plain or summarized values, for the answer chart. */
export function lossesOf({ sample, analysis }: Subject): Losses {
  const { tail } = analysis.options;
  return {
    sample,
    name: analysis.garch ? 'Data, rescaled' : STYLES.data.label,
    dots: (most) =>
      dottedRanks({ sample }, tail, Math.ceil(most * sample.n)).map((rank) => ({
        loss: lossOfRank({ sample }, tail, rank),
        share: rank / sample.n,
      })),
  };
}

function tailPanel(subject: Plotted, side: Side, curvesOf: CurvesOf): Panel {
  const { sample, center, label, sides } = subject;
  const distance = (loss: number) => loss - signOf(side) * center;
  const { positiveCount } = sample.tail({ tail: side, center });
  // Values next to the center would stretch a log axis over decades that say nothing of the tail.
  const depth = Math.max(1, Math.ceil(positiveCount * (sides.length > 1 ? 0.6 : 0.9)));
  const ranks = dottedRanks(subject, side, depth);
  const x = ranks.map((rank) => distance(lossOfRank(subject, side, rank)));
  const [most, least] = [Math.min(depth / sample.n, 0.99), 0.3 / sample.n];
  const curves = curvesOf(side, most, least);
  const isPlain = center === 0 && side === 'upper';
  const beyond = `${side === 'upper' ? 'above' : 'below'} ${formatNumber(center, 3).replace('-', '−')}`;
  return {
    title: SIDE_TITLES[side],
    x: {
      label: isPlain ? label : lossLabel(subject, `Distance ${beyond}`, 'upper'),
      scale: 'log',
      ...(positiveCount > 0 && { domain: [x[x.length - 1] / 1.1, 2 * x[0]] }),
    },
    y: { label: 'Share at least this far out', scale: 'log', domain: [least, 1] },
    layers: [
      ...curves.map(
        ({ style, losses, probabilities }) =>
          ({ type: 'line', ...style, x: losses.map(distance), y: probabilities }) as const,
      ),
      { type: 'points', ...STYLES.data, x, y: ranks.map((rank) => rank / sample.n) },
    ],
  };
}
