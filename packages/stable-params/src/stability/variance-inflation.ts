import { indexAbove } from '../likelihood/reduce-sample.js';
import { logRatiosOn, residualOnGrid } from './cox-statistic.js';
import { depthOf } from './log-odds.js';
import type { Measures } from './statistics.js';

/** A² is a sum over polynomials in F. Fitting takes up the first two, and the later ones fade. */
const SHAPE_DEGREES = [3, 4, 5, 6];
/** Fewer blocks than this give too rough a variance. */
const FEWEST_BLOCKS = 16;

/**
 * How many times dependence multiplies the variance of each statistic, in the order of
 * `componentsOf`. To first order a statistic is a sum of one influence for each value, so the
 * factor is the variance of sums over blocks, against that of as many independent values.
 *
 * @param sequence The standardized data in their original order.
 */
export function varianceInflation(sequence: Float64Array, measures: Measures): number[] {
  const { grid, logOdds, rivalLogPdf, isUpperLong, k } = measures;
  const residualOf = residualOnGrid(grid);
  const last = grid.nodes.length - 1;
  const positions = sequence.map((y) => Math.min(Math.max(grid.positionOf(y), 0), last - 1e-9));
  const odds = grid.nodes.map(({ y }) => logOdds(y));
  // A sample that by chance lacks wild values also lacks their clusters, but its ranks show them.
  const placings = [positions, positionsByRank(sequence, odds)];
  const inflationOf = (atNodes: number[]) => {
    const residual = residualOf(atNodes);
    const influenceAt = (position: number) => {
      const i = Math.floor(position);
      return residual[i] + (position - i) * (residual[i + 1] - residual[i]);
    };
    return Math.max(...placings.map((placing) => blockVarianceRatio(placing.map(influenceAt))));
  };

  const threshold = Math.log(sequence.length / k);
  const [long, short] = (isUpperLong ? [1, -1] : [-1, 1]).map((side) =>
    odds.map((value) => depthOf(side * value) - threshold).map((x) => (x > 0 ? x - 1 : 0)),
  );
  const shapes = SHAPE_DEGREES.map((degree) =>
    inflationOf(odds.map((value) => legendre(degree, Math.tanh(value / 2)))),
  );
  return [
    inflationOf(logRatiosOn(grid, rivalLogPdf)),
    inflationOf(long.map((value, i) => value + short[i])),
    inflationOf(long),
    inflationOf(short),
    Math.max(...shapes),
  ];
}

/** Where on the grid each value would lie if it were the law's quantile at its rank. */
function positionsByRank(sequence: Float64Array, odds: readonly number[]): Float64Array {
  const n = sequence.length;
  const sorted = sequence.slice().sort();
  const nodeOdds = Float64Array.from(odds);
  return sequence.map((y) => {
    const rank = indexAbove(sorted, y) - 0.5;
    const target = Math.log(rank / (n - rank));
    const i = Math.min(Math.max(indexAbove(nodeOdds, target) - 1, 0), odds.length - 2);
    return i + Math.min(Math.max((target - odds[i]) / (odds[i + 1] - odds[i]), 0), 1 - 1e-9);
  });
}

function legendre(degree: number, x: number): number {
  let [before, value] = [1, x];
  for (let j = 1; j < degree; j++) {
    [before, value] = [value, ((2 * j + 1) * x * value - j * before) / (j + 1)];
  }
  return value;
}

/** The greatest ratio over overlapping blocks of 2, 4, 8… values, since the memory is not known. */
function blockVarianceRatio(values: Float64Array): number {
  const n = values.length;
  const mean = values.reduce((sum, x) => sum + x, 0) / n;
  const sums = new Float64Array(n + 1);
  for (let i = 0; i < n; i++) sums[i + 1] = sums[i] + values[i] - mean;
  const varianceAt = (length: number) => {
    let squares = 0;
    for (let i = length; i <= n; i++) squares += (sums[i] - sums[i - length]) ** 2;
    return squares / (n - length + 1) / (length * (1 - length / n));
  };
  const single = varianceAt(1);
  let greatest = single;
  for (let length = 2; length <= Math.max(2, n / FEWEST_BLOCKS); length *= 2) {
    greatest = Math.max(greatest, varianceAt(length));
  }
  return single > 0 ? greatest / single : 1;
}
