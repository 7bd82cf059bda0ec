import { ParetianError } from '@paretian/core';
import { findRoot } from '@paretian/numerics';
import { lawQuantiles, skewOf, spreadOf, type Quantiles } from './ratios.js';

/** The quantile fit refuses data heavier than about this alpha. */
const ALPHA_FLOOR = 0.1;

const TOLERANCE = 1e-11;
const MAX_STEPS = 50;
/** ln(z₀.₉₅ / z₀.₇₅), the least spread of any stable law. */
const NORMAL_SPREAD = 0.8914501992826076;

/** A law of scale 1 and location 0 in S0. */
export interface Shape {
  readonly alpha: number;
  readonly beta: number;
  readonly quantiles: Quantiles;
}

const shapeAt = (alpha: number, beta: number): Shape => ({
  alpha,
  beta,
  quantiles: lawQuantiles(alpha, beta),
});

/** For any beta, the law with this spread: secant steps in 1/alpha, from where the last ended. */
function spreadMatcher(spread: number): (beta: number) => Shape {
  let slope = 1.8;
  let inverse = 0.5 + (spread - NORMAL_SPREAD) / slope;
  return (beta) => {
    let shape = shapeAt(1 / inverse, beta);
    for (let count = 0; count < MAX_STEPS; count++) {
      const reached = spreadOf(shape.quantiles);
      const step = Math.max((spread - reached) / slope, 0.5 - inverse);
      if (Math.abs(step) < TOLERANCE * inverse) return shape;
      inverse = Math.max(inverse + step, 0.5);
      shape = shapeAt(1 / inverse, beta);
      if (Math.abs(step) > 1e-7) slope = (spreadOf(shape.quantiles) - reached) / step;
    }
    throw new ParetianError(
      'no-convergence',
      `No alpha was found for a quantile ratio of ${Math.exp(spread)} at beta ${beta}. Please report these values.`,
    );
  };
}

/** The law with this spread and this skew (at least 0), or the nearest on the edge of the range. */
export function invertRatios(spread: number, skew: number): Shape {
  if (spread <= NORMAL_SPREAD + TOLERANCE) return shapeAt(2, 0);
  // The first test only spares the second for all usual data.
  if (spread > 10 && spread > spreadOf(lawQuantiles(ALPHA_FLOOR, 0))) {
    throw new ParetianError(
      'undefined-estimate',
      `The middle 90% of the data span ${Math.exp(spread).toPrecision(3)} times their middle half, ` +
        `more than any stable law with alpha above ${ALPHA_FLOOR}. Check them for codes ` +
        'that stand for missing values, or use a tail estimator.',
    );
  }
  const match = spreadMatcher(spread);
  if (skew < TOLERANCE) return match(0);
  const extreme = match(1);
  const surplus = skewOf(extreme.quantiles) - skew;
  if (surplus < 100 * TOLERANCE) return extreme;
  const miss = (beta: number) =>
    beta === 0 ? -skew : beta === 1 ? surplus : skewOf(match(beta).quantiles) - skew;
  return match(findRoot(miss, 0, 1, { absoluteTolerance: 10 * TOLERANCE }));
}
