import { sandwich } from '@paretian/numerics';
import {
  combine,
  logGapGradient,
  quantileCovariance,
  skewGradient,
  spreadGradient,
  STEP,
} from './gradients.js';
import type { Shape } from './invert.js';
import { lawQuantiles, skewOf, spreadOf, type Quantiles } from './ratios.js';

/** How the four statistics of a law answer a change of alpha and of beta, by differences. */
function slopesAt({ alpha, beta, quantiles }: Shape) {
  const statistics = (q: Quantiles) => [spreadOf(q), skewOf(q), Math.log(q[3] - q[1]), q[2]];
  const here = statistics(quantiles);
  const slopes = (below: Quantiles) =>
    statistics(below).map((value, i) => (here[i] - value) / STEP);
  return {
    byAlpha: slopes(lawQuantiles(alpha - STEP, beta)),
    // Beta has no effect on the normal law. This column holds it apart from the other three.
    byBeta: alpha === 2 ? [0, 1, 0, 0] : slopes(lawQuantiles(alpha, beta - STEP)),
  };
}

/** The delta method from five sample quantiles to the parameters, for a beta of at least 0. */
export function uncertaintyOf(shape: Shape, spread: number, n: number) {
  const { alpha, beta, quantiles: q } = shape;
  const { byAlpha, byBeta } = slopesAt(shape);
  const determinant = byAlpha[0] * byBeta[1] - byBeta[0] * byAlpha[1];
  // A beta held at 1 does not answer the data, so the other three take it as known.
  const isHeld = beta === 1;
  const ofAlpha = isHeld
    ? [1 / byAlpha[0], 0]
    : [byBeta[1] / determinant, -byBeta[0] / determinant];
  const ofBeta = [-byAlpha[1] / determinant, byAlpha[0] / determinant];

  const width = logGapGradient(q, 1, 3);
  const spreadRow = spreadGradient(q);
  const skewRow = skewGradient(q);
  const alphaRow = combine([ofAlpha[0], spreadRow], [ofAlpha[1], skewRow]);
  const betaRow = combine([ofBeta[0], spreadRow], [ofBeta[1], skewRow]);
  const movingBetaRow = combine([isHeld ? 0 : 1, betaRow]);
  const scaleRow = combine([1, width], [-byAlpha[2], alphaRow], [-byBeta[2], movingBetaRow]);
  const locationRow = combine(
    [1, [0, 0, 1, 0, 0]],
    [-q[2], scaleRow],
    [-byAlpha[3], alphaRow],
    [-byBeta[3], movingBetaRow],
  );

  // At alpha = 2 the spread is not matched, and one Newton step says how far outside it points.
  const overshoot = alpha === 2 ? Math.max((spread - spreadOf(q)) * ofAlpha[0], 0) : 0;
  const rows = [alphaRow, betaRow, scaleRow, locationRow];
  return {
    free: [alpha + overshoot, beta] as const,
    covariance: sandwich(rows, quantileCovariance(shape, n)),
  };
}
