import { ParetianError, type Observations } from '@paretian/core';
import { bracketRoot, findRoot, normalCriticalValue } from '@paretian/numerics';
import { spreadTies } from '@paretian/order-stats';
import { fitIncomplete } from '../gpd-fit/incomplete.js';
import { criticalValueAt, hazardOf, type ThresholdCandidate } from './candidate.js';
import { checkTailFit } from './checks.js';

type Shape = { gamma: number; scale: number };

const GOLDEN = 0.6180339887498949;
const RAYS = 32;
/** In standard errors. A region that reaches further is cut there. */
const LONGEST_RAY = 50;

/** The checked fit to excesses that are censored, binned or truncated; nothing if they have none. */
export function incompleteCandidate(
  excesses: Observations,
  threshold: number,
): ThresholdCandidate | undefined {
  let found;
  try {
    found = fitIncomplete(excesses);
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
  const { fit, gamma, scale } = found;
  const covariance = fit.covariance()?.matrix;
  if (covariance?.length !== 2) return undefined;
  const best = { gamma, scale };
  return {
    k: excesses.n,
    threshold,
    ...best,
    standardError: Math.sqrt(covariance[0][0]),
    fault: checkTailFit(sharesOf(excesses, best), { criticalValue: criticalValueAt(gamma) }),
    region: (confidence) => edgeOf(excesses, best, covariance, normalCriticalValue(confidence)),
  };
}

/**
 * The share of its own law that lies beyond each excess, in ascending order. Values that are censored
 * or binned are spread evenly over the shares that they may have, so they speak against no fit.
 */
function sharesOf(excesses: Observations, shape: Shape): Float64Array {
  const { values, counts, censored, upper, truncatedAt, n } = excesses;
  const rows = [...values.keys()].flatMap((row) => Array<number>(counts?.[row] ?? 1).fill(row));
  const endOf = (row: number) => (censored?.[row] ? Infinity : (upper?.[row] ?? values[row]));
  const exact = rows.filter((row) => endOf(row) === values[row]);
  const unrounded = spreadTies(Float64Array.from(exact, (row) => values[row]));
  const shares = new Float64Array(n);
  let passed = 0;
  rows.forEach((row, i) => {
    const entry = hazardOf(shape, truncatedAt?.[row] ?? 0);
    const share = (excess: number) => Math.min(1, Math.exp(entry - hazardOf(shape, excess)));
    const weight = ((i - passed + 0.5) * GOLDEN) % 1;
    shares[i] =
      endOf(row) === values[row]
        ? share(unrounded[passed++])
        : weight * share(values[row]) + (1 - weight) * share(endOf(row));
  });
  return shares.sort();
}

function logLikelihoodOf(
  { values, counts, censored, upper, truncatedAt }: Observations,
  shape: Shape,
) {
  return values.reduce((sum, excess, row) => {
    const hazard = hazardOf(shape, excess);
    let term = hazardOf(shape, truncatedAt?.[row] ?? 0) - hazard;
    if (upper && upper[row] > excess) {
      term += Math.log(-Math.expm1(hazard - hazardOf(shape, upper[row])));
    } else if (!censored?.[row]) term -= Math.log(shape.scale) + shape.gamma * hazard;
    return sum + (counts?.[row] ?? 1) * term;
  }, 0);
}

/** Where the log-likelihood has fallen by z²/2, along rays that are even in standard errors. */
function edgeOf(excesses: Observations, best: Shape, covariance: number[][], z: number): Shape[] {
  const gammaError = Math.sqrt(covariance[0][0]);
  const along = covariance[0][1] / best.scale / gammaError;
  const across = Math.sqrt(Math.max(0, covariance[1][1] / best.scale ** 2 - along ** 2));
  const cutoff = logLikelihoodOf(excesses, best) - (z * z) / 2;
  return Array.from({ length: RAYS }, (_, ray) => {
    const [x, y] = [Math.cos((2 * Math.PI * ray) / RAYS), Math.sin((2 * Math.PI * ray) / RAYS)];
    const at = (distance: number) => ({
      gamma: Math.max(-1, best.gamma + distance * x * gammaError),
      scale: best.scale * Math.exp(distance * (x * along + y * across)),
    });
    const margin = (distance: number) => {
      const excess = logLikelihoodOf(excesses, at(distance)) - cutoff;
      // Outside the support it is -Infinity or NaN, which a root finder cannot use.
      return excess > -z * z ? excess : -z * z;
    };
    const bracket = bracketRoot(margin, 0, z, { lower: 0, upper: LONGEST_RAY });
    return at(bracket ? findRoot(margin, ...bracket, { absoluteTolerance: 1e-6 }) : LONGEST_RAY);
  });
}
