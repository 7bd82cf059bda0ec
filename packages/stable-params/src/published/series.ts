import { findRoot, gamma, sinPi } from '@paretian/numerics';

/** Beyond this w a threshold lies within a hundredth of the scale from the center. */
const LARGEST_POWER = 1e4;

/**
 * Bergström's series for the standard symmetric stable law is P(|X| > x) = Σ cᵢ wⁱ, with w = x^−α.
 * This is cᵢ = (2/π) (−1)^(i+1) Γ(iα) sin(iαπ/2) / i!.
 */
export function seriesCoefficient(i: number, alpha: number): number {
  const sign = i % 2 === 1 ? 1 : -1;
  return ((2 / Math.PI) * sign * gamma(i * alpha) * sinPi((i * alpha) / 2)) / gamma(i + 1);
}

/**
 * For each share, the logarithm of the largest x at which the first `terms` terms sum to it; NaN if
 * they never do.
 */
export function seriesLogQuantiles(alpha: number, terms: number, shares: number[]): number[] {
  const series = [0];
  for (let i = 1; i <= terms; i++) series.push(seriesCoefficient(i, alpha));
  const knots = turningPoints(series);
  return shares.map((share) => {
    const end = knots.findIndex((w) => polynomial(series, w) >= share);
    if (end < 0) return NaN;
    const w = findRoot((w) => polynomial(series, w) - share, knots[end - 1], knots[end]);
    return -Math.log(w) / alpha;
  });
}

function polynomial(coefficients: number[], w: number): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = sum * w + coefficients[i];
  return sum;
}

/** Cuts the range of w into pieces on which the polynomial is monotone, so that no root is missed. */
function turningPoints(coefficients: number[]): number[] {
  if (coefficients.length <= 2) return [0, LARGEST_POWER];
  const derivative = coefficients.slice(1).map((coefficient, i) => (i + 1) * coefficient);
  const slope = (w: number) => polynomial(derivative, w);
  const knots = turningPoints(derivative);
  const points = [0];
  for (let i = 1; i < knots.length; i++) {
    const [from, to] = [knots[i - 1], knots[i]];
    if (slope(from) * slope(to) < 0) points.push(findRoot(slope, from, to));
  }
  return [...points, LARGEST_POWER];
}
