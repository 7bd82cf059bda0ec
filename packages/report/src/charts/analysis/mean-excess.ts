import { meanExcess } from '@paretian/order-stats';
import { gpdTail } from '@paretian/tail-index';
import type { ChartLayer, Panel } from '../figure.js';
import { countWhile, thinnedRanks } from './grids.js';
import { lossOfRank } from './models.js';
import {
  lossLabel,
  SIDE_TITLES,
  STYLES,
  type Content,
  type Side,
  type Subject,
} from './subject.js';

const DOTS = 180;

/** Lower thresholds would crowd into one corner, and cost memory. */
const DEEPEST = 200_000;

/** The mean excess against the threshold, with the line of the generalized Pareto fit. */
export function meanExcessFigure(subject: Subject): Content {
  return {
    title: 'Mean excess',
    caption:
      `By how much, on average, the ${subject.noun} beyond a threshold pass it. The dots rise ` +
      'along a line for a power law, stay level for an exponential tail and fall for a lighter ' +
      'one. The last few rest on very few values.',
    panels: subject.sides.map((side) => meanExcessPanel(subject, side)),
  };
}

function meanExcessPanel(subject: Subject, side: Side): Panel {
  const { analysis, sample, center } = subject;
  const lossAt = (k: number) => lossOfRank(subject, side, k + 1);
  const { positiveCount } = sample.tail({ tail: side, center });
  const counts = thinnedRanks(1, Math.min(positiveCount, sample.n - 1, DEEPEST), DOTS);
  // Values that tie with the threshold do not pass it.
  const k = [
    ...new Set(counts.map((count) => countWhile(count, (i) => lossAt(i) > lossAt(count)))),
  ].filter(Boolean);
  const x = k.map(lossAt);
  const y = [...meanExcess.path(sample, { tail: side, k }).estimates.meanExcess];
  const layers: ChartLayer[] = [{ type: 'points', ...STYLES.data, x, y }];
  const shape = analysis.tailShapes[side];
  const fit = shape && gpdTail(shape);
  if (fit && fit.gamma < 1 && x[0] > fit.threshold) {
    const ends = [fit.threshold, x[0]];
    const line = ends.map((u) => (fit.scale + fit.gamma * (u - fit.threshold)) / (1 - fit.gamma));
    layers.push({ type: 'line', ...STYLES.gpd, x: ends, y: line });
  }
  return {
    title: SIDE_TITLES[side],
    x: { label: lossLabel(subject, 'Threshold', side) },
    y: { label: 'Mean excess', domain: [0, 1.15 * Math.max(0, ...y) || 1] },
    layers,
  };
}
