import { valueOfRank } from '../../observed.js';
import { formatNumber } from '../../numbers.js';
import type { ChartLayer } from '../figure.js';
import { countWhile, linearGrid } from './grids.js';
import {
  drawnLawsOf,
  notingNoStable,
  STYLES,
  type Content,
  type DrawnLaw,
  type Plotted,
  type Subject,
} from './subject.js';

const MOST_BARS = 70;
const LEAST_BARS = 6;

/** The histogram ends this many interquartile ranges beyond the quartiles. */
const REACH = 4;

export const densityFigure = (subject: Subject): Content =>
  notingNoStable(subject, densityOver(subject, drawnLawsOf(subject)));

/** The fitted densities over a histogram of the middle of the data. */
export function densityOver({ sample, label, noun }: Plotted, laws: readonly DrawnLaw[]): Content {
  const at = (rank: number) => valueOfRank(sample, rank);
  const edges = edgesOf(sample);
  const [low, high] = [edges[0], edges[edges.length - 1]];
  const below = edges.map((edge) => countWhile(sample.n, (i) => at(i) < edge));
  below[below.length - 1] = countWhile(sample.n, (i) => at(i) <= high);
  const heights = edges
    .slice(1)
    .map((edge, i) => (below[i + 1] - below[i]) / sample.n / (edge - edges[i]));

  const room = (high - low) / 25;
  const x = linearGrid(low - room, high + room, 241);
  // The first law is drawn last, over the others.
  const curves = laws
    .toReversed()
    .map(({ law, style }) => ({ ...style, x, y: x.map((at) => law.pdf(at)) }));
  const layers: ChartLayer[] = [
    { type: 'bars', ...STYLES.data, edges, y: heights },
    ...curves.map((curve) => ({ type: 'line', ...curve }) as const),
  ];
  const tallest = Math.max(...heights);
  const peak = Math.max(
    tallest,
    ...laws.map(({ law }) => law.pdf(law.quantile(0.5))),
    ...curves.flatMap(({ y }) => y),
  );
  const outside = sample.n - below[below.length - 1] + below[0];
  return {
    title: 'Fitted density',
    caption:
      'A law that fits follows the tops of the bars. This judges the middle only, not the tails.' +
      (outside > 0
        ? ` The bars leave out the most extreme ${formatNumber(outside)} of the ${formatNumber(sample.n)} ${noun}.`
        : ''),
    panels: [
      {
        x: { label },
        y: { label: 'Density', domain: [0, 1.05 * Math.min(peak, 3 * tallest)] },
        layers,
      },
    ],
  };
}

/** Bars of the width of Freedman and Diaconis (1981), within limits on their number. */
function edgesOf(sample: Plotted['sample']): number[] {
  const at = (rank: number) => valueOfRank(sample, rank);
  const last = sample.n - 1;
  const [first, third] = [at(Math.floor(last / 4)), at(Math.ceil((3 * last) / 4))];
  const spread = third - first || (at(last) - at(0)) / REACH;
  const low = Math.max(at(0), first - REACH * spread);
  const high = Math.min(at(last), third + REACH * spread);
  const wanted = Math.ceil(((high - low) / (2 * spread)) * Math.cbrt(sample.n));
  const bars = Math.min(MOST_BARS, Math.max(LEAST_BARS, wanted));
  if (sample.values.every(Number.isInteger) && Math.max(-low, high) < 2 ** 50) {
    // Bars that held unequal numbers of whole values would look like a comb.
    const width = Math.ceil((high - low) / bars);
    const count = Math.floor((high - Math.floor(low)) / width) + 1;
    return Array.from({ length: count + 1 }, (_, i) => Math.floor(low) - 0.5 + i * width);
  }
  return [...linearGrid(low, high, bars + 1).slice(0, -1), high];
}
