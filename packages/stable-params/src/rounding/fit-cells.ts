import { climb, POLISH } from '../likelihood/climb.js';
import { withPinned, type Point } from '../likelihood/model.js';
import type { Problem } from '../likelihood/problem.js';
import { quickFit } from '../likelihood/search.js';
import type { Cell } from './cells.js';
import {
  inFrame,
  logLikelihoodOfCells,
  logOddsAt,
  spreadStandardized,
  spreadWeights,
} from './spread.js';

const MOST_ROUNDS = 20;
/** A gain in log-likelihood that is worth a fifth of a standard error. */
const LEAST_GAIN = 0.02;
const LONGEST_STRIDE = 256;

/**
 * The stable law most likely to give the counts of the cells, by the EM algorithm: spread the values
 * by the law, and fit again. That crawls where a cell hides the peak or the edge of the law, so each
 * pair of steps is extrapolated (SQUAREM; Varadhan and Roland 2008).
 *
 * @param problem That of the values spread evenly.
 */
export function fitCells(cells: readonly Cell[], problem: Problem): Point | undefined {
  const refit = (point: Point) => {
    const spread = problem.table
      ? { table: inFrame(spreadWeights(cells, logOddsAt(problem, point)), problem) }
      : { sorted: spreadStandardized(cells, problem, point) };
    return climb({ ...problem, ...spread }, point, POLISH)?.point ?? point;
  };
  const rate = (point: Point) => ({
    point,
    value: logLikelihoodOfCells(cells, logOddsAt(problem, point)),
  });

  const start = quickFit(problem)?.point;
  if (!start) return undefined;
  let best = rate(start);
  for (let round = 0, gain = Infinity; round < MOST_ROUNDS && gain > LEAST_GAIN; round++) {
    const { point: from, value } = best;
    const first = refit(from);
    best = rate(refit(first));
    const step = first.map((x, i) => x - from[i]);
    const bend = best.point.map((x, i) => x - first[i] - step[i]);
    const ratio = Math.hypot(...step) / Math.hypot(...bend);
    for (let stride = Math.min(ratio, LONGEST_STRIDE); stride > 1.5; stride /= 2) {
      const leap = from.map((x, i) => x + 2 * stride * step[i] + stride ** 2 * bend[i]);
      const trial = rate(withinRange(problem, leap));
      if (!(trial.value > best.value)) continue;
      best = trial;
      break;
    }
    gain = best.value - value;
  }
  return best.point;
}

function withinRange(problem: Problem, [alpha, beta, logScale, location]: Point): Point {
  const clamp = (x: number, least: number, most: number) => Math.min(Math.max(x, least), most);
  const shape = [clamp(alpha, problem.alphaFloor, 2), clamp(beta, -1, 1)];
  return withPinned(problem, [...shape, logScale, location]);
}
