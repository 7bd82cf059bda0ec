import type { QuickFit } from '../fit/describe.js';
import { sandwich } from '../fit/sandwich.js';
import { exactValue } from '../functions.js';
import type { Shape } from './invert.js';
import { lawQuantiles, SHARES, skewOf, spreadOf, standardFrame, type Quantiles } from './ratios.js';

const STEP = 2 ** -12;

/** Mosteller's covariance of sample quantiles: pᵢ(1 − pⱼ) / (n fᵢ fⱼ) for pᵢ ≤ pⱼ. */
function quantileCovariance({ alpha, beta, quantiles }: Shape, n: number): number[][] {
  const frame = standardFrame(alpha, beta);
  const densities = quantiles.map((x) => exactValue(frame, 'pdf', x));
  return SHARES.map((p, i) =>
    SHARES.map((r, j) => (Math.min(p, r) - p * r) / (n * densities[i] * densities[j])),
  );
}

/** The gradient of the logarithm of the gap between two of the quantiles. */
const logGapGradient = (q: Quantiles, from: number, to: number) =>
  q.map((_, i) => (Number(i === to) - Number(i === from)) / (q[to] - q[from]));

const combine = (...terms: [factor: number, row: readonly number[]][]) =>
  SHARES.map((_, i) => terms.reduce((sum, [factor, row]) => sum + factor * row[i], 0));

/** How the four statistics of a law answer a change of alpha and of beta, by differences. */
function slopesAt({ alpha, beta, quantiles }: Shape) {
  const statistics = (q: Quantiles) => [spreadOf(q), skewOf(q), Math.log(q[3] - q[1]), q[2]];
  const here = statistics(quantiles);
  // Downwards, so as to stay in range.
  const slopes = (below: Quantiles) =>
    statistics(below).map((value, i) => (here[i] - value) / STEP);
  return {
    byAlpha: slopes(lawQuantiles(alpha - STEP, beta)),
    // Beta has no effect on the normal law. This column holds it apart from the other three.
    byBeta: alpha === 2 ? [0, 1, 0, 0] : slopes(lawQuantiles(alpha, beta - STEP)),
  };
}

/** The delta method from five sample quantiles to the parameters, for a beta of at least 0. */
export function uncertaintyOf(shape: Shape, spread: number, skew: number, n: number) {
  const { alpha, beta, quantiles: q } = shape;
  const { byAlpha, byBeta } = slopesAt(shape);
  const determinant = byAlpha[0] * byBeta[1] - byBeta[0] * byAlpha[1];
  const ofAlpha = [byBeta[1] / determinant, -byBeta[0] / determinant];
  const ofBeta = [-byAlpha[1] / determinant, byAlpha[0] / determinant];

  const width = logGapGradient(q, 1, 3);
  const spreadRow = combine([1, logGapGradient(q, 0, 4)], [-1, width]);
  const skewRow = combine([1, logGapGradient(q, 2, 4)], [-1, logGapGradient(q, 0, 2)]);
  const alphaRow = combine([ofAlpha[0], spreadRow], [ofAlpha[1], skewRow]);
  const betaRow = combine([ofBeta[0], spreadRow], [ofBeta[1], skewRow]);
  const scaleRow = combine([1, width], [-byAlpha[2], alphaRow], [-byBeta[2], betaRow]);
  const locationRow = combine(
    [1, [0, 0, 1, 0, 0]],
    [-q[2], scaleRow],
    [-byAlpha[3], alphaRow],
    [-byBeta[3], betaRow],
  );

  // On an edge the ratios are not matched, and one Newton step says how far outside they point.
  const free: QuickFit['free'] = [
    alpha === 2 ? 2 + Math.max((spread - spreadOf(q)) * ofAlpha[0], 0) : alpha,
    beta === 1 ? 1 + Math.max((skew - skewOf(q)) * ofBeta[1], 0) : beta,
  ];
  const rows = [alphaRow, betaRow, scaleRow, locationRow];
  return { free, covariance: sandwich(rows, quantileCovariance(shape, n)) };
}
