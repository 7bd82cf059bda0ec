import { dot } from '@paretian/numerics';
import { CELLS, edgeAt, type Drifts } from '../drifts.js';
import { eigenvalues } from './eigenvalues.js';
import { weightedChiSquareSf } from './weighted-chi-square.js';

/**
 * In the limit A² = Σ Zₖ²/(k(k + 1)), where Zₖ is the sample's k-th Legendre component. Past these
 * many components, the sum is replaced by its mean.
 */
const FITTED_COMPONENTS = 32;
const GIVEN_COMPONENTS = 400;

const weightOf = (index: number) => 1 / ((index + 1) * (index + 2));

/** P(A² > statistic) in the limit, when the fit has taken the `drifts` out of the components. */
export function fittedAndersonDarlingSf(statistic: number, drifts: Drifts): number {
  const loadings = legendreLoadings(drifts);
  const covariance = loadings.map((left, i) =>
    loadings.map(
      (right, j) => Math.sqrt(weightOf(i) * weightOf(j)) * (Number(i === j) - dot(left, right)),
    ),
  );
  return limitSf(statistic, eigenvalues(covariance));
}

/** P(A² > statistic) for n values of a given law. */
export function givenAndersonDarlingSf(statistic: number, n: number): number {
  const limit = limitSf(
    statistic,
    Array.from({ length: GIVEN_COMPONENTS }, (_, i) => weightOf(i)),
  );
  // The correction does not vanish with the p-value, so far out its relative size is held.
  const anchor = Math.max(limit, 0.001);
  return Math.min(limit * (1 - sizeCorrection(1 - anchor, n) / anchor), 1);
}

function limitSf(statistic: number, weights: readonly number[]): number {
  const terms = weights.filter((weight) => weight > 1e-9).map((weight) => ({ weight, df: 1 }));
  return weightedChiSquareSf(statistic - 1 / (weights.length + 1), terms);
}

/** The correlation of each component (rows) with each score (columns). */
function legendreLoadings(drifts: Drifts): number[][] {
  const integrals = Array.from({ length: CELLS + 1 }, (_, j) => legendreIntegrals(edgeAt(j)));
  return Array.from({ length: FITTED_COMPONENTS }, (_, k) =>
    drifts.map((drift) => {
      let sum = 0;
      for (let j = 0; j < CELLS; j++) {
        const score = (drift[j + 1] - drift[j]) / (edgeAt(j + 1) - edgeAt(j));
        sum += score * (integrals[j + 1][k] - integrals[j][k]);
      }
      return sum;
    }),
  );
}

/** The integrals from 0 to u of the orthonormal Legendre polynomials on [0, 1], from degree 1. */
function legendreIntegrals(u: number): number[] {
  const x = 2 * u - 1;
  const p = [1, x];
  const integrals = [];
  for (let k = 1; k <= FITTED_COMPONENTS; k++) {
    p.push(((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1));
    integrals.push((p[k + 1] - p[k - 1]) / (2 * Math.sqrt(2 * k + 1)));
  }
  return integrals;
}

const polynomial = (x: number, coefficients: readonly number[]) =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient);

/** What to add to the limiting cdf for a sample of n: the fit of Marsaglia and Marsaglia (2004). */
function sizeCorrection(cdf: number, n: number): number {
  if (cdf > 0.8) {
    return polynomial(cdf, [-130.2137, 745.2337, -1705.091, 1950.646, -1116.36, 255.7844]) / n;
  }
  const knot = 0.01265 + 0.1757 / n;
  if (cdf < knot) {
    const t = cdf / knot;
    const shape = Math.sqrt(t) * (1 - t) * (49 * t - 102);
    return shape * polynomial(1 / n, [0, 0.00006, 0.00078, 0.0037]);
  }
  const t = (cdf - knot) / (0.8 - knot);
  const shape = polynomial(t, [-0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864]);
  return shape * polynomial(1 / n, [0, 0.04213, 0.01365]);
}
