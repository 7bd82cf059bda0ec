import { valueOfRank } from '../../observed.js';
import { domainOf } from '../axis.js';
import type { Panel } from '../figure.js';
import { ascendingSet, linearGrid, thinnedRanks } from './grids.js';
import {
  drawnLawsOf,
  MOST_LINEAR_RATIO,
  notingNoStable,
  STYLES,
  type Content,
  type DrawnLaw,
  type Plotted,
  type Subject,
} from './subject.js';

const DOTS_PER_END = 90;
const MIDDLE_DOTS = 60;

export const qqFigure = (subject: Subject): Content =>
  notingNoStable(subject, qqAgainst(subject, drawnLawsOf(subject)));

/** The sorted data against the quantiles of each law, at (i − ½)/n. */
export function qqAgainst({ sample, label, noun }: Plotted, laws: readonly DrawnLaw[]): Content {
  const { n } = sample;
  const fromEnd = thinnedRanks(1, Math.ceil(n / 2), DOTS_PER_END);
  const middle = linearGrid(1, n, MIDDLE_DOTS).map(Math.round);
  const ranks = ascendingSet([...fromEnd, ...middle, ...fromEnd.map((rank) => n + 1 - rank)]);
  const probabilities = ranks.map((rank) => (rank - 0.5) / n);
  const y = ranks.map((rank) => valueOfRank(sample, rank - 1));

  function panel({ name, law }: DrawnLaw): Panel {
    const x = probabilities.map((p) => law.quantile(p));
    const diagonal = [x[0], x[x.length - 1]];
    const scale =
      x[0] > 0 && y[0] > 0 && y[y.length - 1] > MOST_LINEAR_RATIO * y[0] ? 'log' : 'linear';
    const dots = { type: 'points', ...STYLES.data, x, y } as const;
    return {
      title: `Against the ${name} law`,
      x: { label: `Quantile of the fitted ${name} law`, scale },
      // The diagonal may reach far beyond the data.
      y: { label, scale, domain: domainOf({ label, scale }, 'y', [dots]) },
      layers: [{ type: 'line', label: 'Perfect fit', color: 1, x: diagonal, y: diagonal }, dots],
    };
  }
  return {
    title: 'Quantile against quantile',
    caption:
      `The sorted ${noun} against what a law expects of them: if it fits, the dots follow the ` +
      'line. Ends steeper than the line mean that the data have heavier tails than the law; ' +
      'flatter ends, lighter ones.',
    panels: laws.map(panel),
  };
}
