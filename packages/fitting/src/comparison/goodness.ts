import type { FamilyLaw } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { driftsOf } from '../tests-of-fit/drifts.js';
import type { TestedLaw } from '../tests-of-fit/hypothesis.js';
import { fittedAndersonDarlingSf } from '../tests-of-fit/null-laws/anderson-darling-law.js';
import { logAtLeast } from '../likelihood/log-likelihood.js';
import { countAt, floorOf, type Table } from './table.js';
import type { GoodnessOfFit } from './types.js';

/** Tests a fitted law, given for each fitted parameter the law with that one changed a little. */
type Test = (law: FamilyLaw, neighbors: readonly FamilyLaw[]) => GoodnessOfFit | undefined;

/** About so many values are visited, and more closely towards the ends. */
const STATIONS = 300;
const FEWEST_IN_A_BIN = 5;

/** The test that is valid for these data, or the kind of data for which there is none. */
export function testFor(table: Table): Test | string {
  const { values, upper, censored, truncatedAt } = table;
  if (censored) return 'censored data';
  const floor = floorOf(table);
  if (truncatedAt?.some((level) => level > floor)) return 'data with several truncation points';
  if (!upper) return andersonDarlingFor(table, floor);
  const isApart = values.every((x, i) => {
    const isSame = x === values[i - 1] && upper[i] === upper[i - 1];
    return upper[i] > x && (i === 0 || isSame || x >= upper[i - 1] - 1e-3 * (upper[i] - x));
  });
  return isApart ? chiSquareFor(table, upper, floor) : 'bins that overlap or mix with exact values';
}

/** The law of a value that is known to reach `floor`. */
function above(law: FamilyLaw, floor: number) {
  const logSeen = floor === -Infinity ? 0 : logAtLeast(law, floor);
  const logsf = (x: number) => Math.min(law.logsf(x) - logSeen, 0);
  const cdf = (x: number) => (logSeen === 0 ? law.cdf(x) : -Math.expm1(logsf(x)));
  const quantile = (p: number) =>
    logSeen === 0 ? law.quantile(p) : law.isf((1 - p) * Math.exp(logSeen));
  return { logSeen, logsf, cdf, quantile };
}

/** The first index whose value exceeds `limit`. */
function indexAbove(sorted: Readonly<Float64Array>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Distinct values, each with the shares of the data below it and up to it. */
function stationsOf({ values, counts, n }: Table) {
  let sum = 0;
  const upTo = counts?.map((count) => (sum += count));
  const before = (row: number) => (upTo ? (upTo[row - 1] ?? 0) : row);
  const stations: { x: number; from: number; to: number }[] = [];
  for (let rank = 0; rank < n;) {
    const row = upTo ? indexAbove(upTo, rank) : rank;
    let first = row;
    while (values[first - 1] === values[row]) first--;
    const [from, to] = [before(first), before(indexAbove(values, values[row]))];
    stations.push({ x: values[row], from: from / n, to: to / n });
    const depth = Math.min(to, n - to);
    const stride = Math.min((Math.PI * Math.sqrt(depth * (n - depth))) / STATIONS, depth / 4);
    rank = to + Math.floor(stride);
  }
  return stations;
}

/**
 * A² = n ∫ (Fₙ − F)² / (F (1 − F)) dF, exactly between neighbouring values and by the trapezoid
 * rule across skipped or tied ones. Ties take their middle rank, so fine rounding rejects no law.
 */
function andersonDarlingFor(table: Table, floor: number): Test {
  const stations = stationsOf(table);
  const { n } = table;
  return (fit, neighbors) => {
    const law = above(fit, floor);
    const points = stations
      .map((station) => {
        const logS = law.logsf(station.x);
        return { ...station, logS, u: logS < -1e-6 ? -Math.expm1(logS) : law.cdf(station.x) };
      })
      // A value at the very end of the support, as a fitted end is, says nothing against the law.
      .filter(({ u, logS }) => u > 0 && logS > -Infinity);
    if (points.length < 2) return undefined;
    const [first, last] = [points[0], points[points.length - 1]];
    let area = -first.logS - first.u - Math.log(last.u) - Math.exp(last.logS);
    for (let i = 1; i < points.length; i++) area += areaBetween(points[i - 1], points[i], n);
    const statistic = Math.max(n * area, 0);
    const drifts = driftsOf({
      law: { cdf: over(law.cdf), quantile: over(law.quantile) } as TestedLaw,
      neighbors: neighbors.map((neighbor) => ({ cdf: over(above(neighbor, floor).cdf) })),
    });
    const pValue = fittedAndersonDarlingSf(statistic, drifts);
    return { test: 'anderson-darling', statistic, pValue };
  };
}

/** A station with the law's cdf `u` and log survival there. */
type Point = Readonly<Record<'from' | 'to' | 'u' | 'logS', number>>;

function areaBetween(left: Point, right: Point, n: number): number {
  const areNeighbours = right.to - left.from < 2.5 / n;
  const isSteep = right.u > 4 * left.u || left.logS - right.logS > Math.log(4);
  if (areNeighbours || isSteep) {
    const p = (left.to + right.from) / 2;
    const ends = p * p * Math.log(right.u / left.u) + (1 - p) ** 2 * (left.logS - right.logS);
    return ends - (right.u - left.u);
  }
  // The cell's width over the survival is taken from logarithms, since both may underflow.
  const fall = right.logS - left.logS;
  const height = ({ from, to, u }: Point) => ((from + to) / 2 - u) ** 2 / u;
  return (height(right) * Math.expm1(-fall) - height(left) * Math.expm1(fall)) / 2;
}

const over = (of: (x: number) => number) => (values: Float64Array) => values.map((x) => of(x));

/** Pearson's test on the bins, of which neighbours are joined until each expects enough. */
function chiSquareFor(table: Table, upper: Readonly<Float64Array>, floor: number): Test {
  const { n } = table;
  return (law, neighbors) => {
    const { logSeen } = above(law, floor);
    let [statistic, bins, count, left, reaching] = [0, 0, 0, n, n];
    for (let row = 0; row < upper.length - 1; row++) {
      count += countAt(table, row);
      if (upper[row + 1] === upper[row]) continue;
      const beyond = n * Math.exp(law.logsf(upper[row]) - logSeen);
      if (beyond < FEWEST_IN_A_BIN) break;
      const expected = reaching - beyond;
      if (expected < Math.max(FEWEST_IN_A_BIN, reaching ** 0.6 / 4)) continue;
      statistic += (count - expected) ** 2 / expected;
      [bins, left, count, reaching] = [bins + 1, left - count, 0, beyond];
    }
    statistic += (left - reaching) ** 2 / reaching;
    const df = bins - neighbors.length;
    return df > 0
      ? { test: 'chi-square', statistic, pValue: chiSquareSf(statistic, df) }
      : undefined;
  };
}
