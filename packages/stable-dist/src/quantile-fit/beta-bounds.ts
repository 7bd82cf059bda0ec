import { findRoot, normalQuantile, sandwich } from '@paretian/numerics';
import { combine, quantileCovariance, skewGradient, spreadGradient, STEP } from './gradients.js';
import type { Shape } from './invert.js';
import { lawQuantiles, skewOf, spreadOf, type Quantiles } from './ratios.js';

/**
 * The betas that the observed ratios do not reject, for a fitted beta of at least 0. The skew ratio
 * flattens as beta nears 1, so an interval of ± z standard errors would stop short of it.
 */
export function betaBounds(
  { alpha, beta: fitted }: Shape,
  ratios: { spread: number; skew: number },
  n: number,
  confidence: number,
): [lower: number, upper: number] {
  /** The standardised surplus of skew, once alpha has moved to match the spread. */
  function score(beta: number): number {
    const quantiles = lawQuantiles(alpha, beta);
    const below = lawQuantiles(alpha - STEP, beta);
    const change = (ratio: (q: Quantiles) => number) => ratio(quantiles) - ratio(below);
    const lever = change(skewOf) / change(spreadOf);
    const surplus = ratios.skew - skewOf(quantiles) - lever * (ratios.spread - spreadOf(quantiles));
    const row = combine([1, skewGradient(quantiles)], [-lever, spreadGradient(quantiles)]);
    const [[variance]] = sandwich([row], quantileCovariance({ alpha, beta, quantiles }, n));
    return surplus / Math.sqrt(variance);
  }

  // On the edge the fit itself has a score, which the others are measured against.
  const ownScore = fitted === 1 ? score(1) : 0;
  const bound = Math.hypot(ownScore, normalQuantile((1 + confidence) / 2));
  const endTowards = (limit: number) => {
    if (fitted === limit) return limit;
    // Compressed, because the score grows without bound in a light tail.
    const excessOf = (value: number) => Math.asinh(-limit * value) - Math.asinh(bound);
    const atLimit = excessOf(score(limit));
    if (atLimit <= 0) return limit;
    const excess = (beta: number) =>
      beta === limit ? atLimit : excessOf(beta === fitted ? ownScore : score(beta));
    return findRoot(excess, Math.min(fitted, limit), Math.max(fitted, limit), {
      absoluteTolerance: 1e-7,
    });
  };
  return [endTowards(-1), endTowards(1)];
}
