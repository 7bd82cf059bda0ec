import { climb, POLISH, SEARCH, type Summit } from '../likelihood/climb.js';
import { ALPHA, BETA, peakOf, type Model } from '../likelihood/model.js';
import { reduceData } from '../likelihood/reduce-sample.js';
import { isOnFloor, quickFit, thoroughFit } from '../likelihood/search.js';
import { coxStatistic } from './cox-statistic.js';
import { lawGrid } from './law-grid.js';
import { depthOf, logOddsOf } from './log-odds.js';
import { fitStudent } from './student-fit.js';
import { weightedAndersonDarling, weightedExcessDepth } from './weighted-statistics.js';

const TAIL_SHARE = 0.02;
const LEAST_TAIL = 3;
/** From here on the error of a coarsely reduced sample could show beside that of chance. */
const LARGE_SAMPLE = 20_000;

/** The fit that the null tables were made with: one climb, and a wider search only if that fails. */
export function fitForTest(model: Model): Summit | undefined {
  const quick = quickFit(model);
  if (!quick || isOnFloor(model, quick)) return thoroughFit(model);
  return model.sorted.length < LARGE_SAMPLE ? quick : (climb(model, quick.point, POLISH) ?? quick);
}

/** What the test measures on standardized data. The long tail is the one that beta points to. */
export function measureFit(model: Model, { point, value }: Summit, isSpread = false) {
  const { sorted, table, alphaFloor } = model;
  const n = table ? Math.round(table.counts.reduce((sum, count) => sum + count)) : sorted.length;
  const grid = lawGrid(point);
  const logOdds = logOddsOf(grid, point[ALPHA]);

  const k = Math.max(LEAST_TAIL, Math.round(TAIL_SHARE * n));
  const upper = table
    ? weightedExcessDepth(table, logOdds, k, 1)
    : meanExcessDepth((rank) => depthOf(logOdds(sorted[n - 1 - rank])), k);
  const lower = table
    ? weightedExcessDepth(table, logOdds, k, -1)
    : meanExcessDepth((rank) => depthOf(-logOdds(sorted[rank])), k);
  const isUpperLong = point[ALPHA] === 2 || point[BETA] >= 0;

  const peak = peakOf(point);
  const reduced = reduceData(model, peak, (n < LARGE_SAMPLE ? SEARCH : POLISH).span);
  const student = fitStudent(reduced, peak, point[ALPHA], alphaFloor);
  const logLikelihoodRatio = student.logLikelihood - value;

  return {
    grid,
    logOdds,
    rivalLogPdf: student.logPdf,
    k,
    isUpperLong,
    longTail: isUpperLong ? upper : lower,
    shortTail: isUpperLong ? lower : upper,
    andersonDarling: table
      ? weightedAndersonDarling(table, logOdds, n, isSpread)
      : andersonDarlingOf(sorted, logOdds),
    cox: coxStatistic(grid, student.logPdf, logLikelihoodRatio, n),
    logLikelihoodRatio,
    degreesOfFreedom: student.degreesOfFreedom,
  };
}

export type Measures = ReturnType<typeof measureFit>;

/** The mean of −ln(S(x)/S(u)) over the k values beyond u: about 1 if the law is right. */
function meanExcessDepth(depthAt: (rank: number) => number, k: number): number {
  const threshold = depthAt(k);
  let sum = 0;
  for (let rank = 0; rank < k; rank++) sum += depthAt(rank) - threshold;
  return sum / k;
}

function andersonDarlingOf(sorted: Float64Array, logOdds: (y: number) => number): number {
  const n = sorted.length;
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const odds = logOdds(sorted[i]);
    sum += 2 * depthOf(odds) - ((2 * i + 1) / n) * odds - 1;
  }
  return sum;
}

/** The root of the deviance of a mean of k standard exponentials, which is close to normal. */
function signedRoot(mean: number, k: number): number {
  // A tail of tied values has mean 0, which no continuous law allows: the root stays finite.
  const deviance = 2 * k * (mean - 1 - Math.log(Math.max(mean, 1e-12)));
  return Math.sign(mean - 1) * Math.sqrt(Math.max(deviance, 0));
}

/** The five statistics in the order of the null tables, each on a scale where its tail is normal. */
export function componentsOf({ cox, longTail, shortTail, andersonDarling, k }: Measures): number[] {
  return [
    cox,
    signedRoot((longTail + shortTail) / 2, 2 * k),
    signedRoot(longTail, k),
    signedRoot(shortTail, k),
    Math.sqrt(andersonDarling),
  ];
}
