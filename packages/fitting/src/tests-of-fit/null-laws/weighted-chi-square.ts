import { findRoot, integrate } from '@paretian/numerics';

/** A chi-square variable with `df` degrees of freedom, times a positive `weight`. */
export interface Term {
  readonly weight: number;
  readonly df: number;
}

/** Steep enough for the integrand to fall from the saddle, and tilted so that e^(−sx) dies out. */
const ANGLE = (3 * Math.PI) / 8;

/**
 * P(Q > x) for a sum Q of independent terms. It inverts the moment generating function M along a
 * ray from the saddle point of M(s) e^(−sx)/s, so a small probability keeps its digits.
 */
export function weightedChiSquareSf(x: number, terms: readonly Term[]): number {
  const sum = (of: (term: Term) => number) => terms.reduce((total, term) => total + of(term), 0);
  const pole = 0.5 / Math.max(...terms.map(({ weight }) => weight));
  const degrees = sum(({ df }) => df);
  if (x * pole < 1e-40) return 1;
  // Chernoff's bound at half the pole underflows.
  if (x * pole > degrees + 1500) return 0;

  // Left of 0 the same integral gives the other tail.
  const isUpper = x > sum(({ weight, df }) => weight * df);
  const slope = (s: number) =>
    sum(({ weight, df }) => (df * weight) / (1 - 2 * weight * s)) - x - 1 / s;
  const saddle = isUpper
    ? findRoot(slope, 1e-12 * pole, (1 - 1e-12) * pole)
    : findRoot(slope, -(degrees + 2) / x, -0.5 / x);
  const tilted = terms.map(({ weight, df }) => ({
    rate: (2 * weight) / (1 - 2 * weight * saddle),
    df,
  }));
  const curvature = tilted.reduce(
    (total, { rate, df }) => total + (df * rate * rate) / 2,
    saddle ** -2,
  );
  const width = 1 / Math.sqrt(curvature);

  const integrand = (t: number) => {
    const real = t * width * Math.cos(ANGLE);
    const imaginary = t * width * Math.sin(ANGLE);
    let logSize = -x * real;
    let phase = ANGLE - x * imaginary;
    const divideBy = (rate: number, power: number) => {
      logSize -= (power / 2) * Math.log((1 - rate * real) ** 2 + (rate * imaginary) ** 2);
      phase -= power * Math.atan2(-rate * imaginary, 1 - rate * real);
    };
    for (const { rate, df } of tilted) divideBy(rate, df / 2);
    divideBy(-1 / saddle, 1);
    return Math.exp(logSize) * Math.sin(phase);
  };
  const logPeak =
    -saddle * x - sum(({ weight, df }) => (df / 2) * Math.log1p(-2 * weight * saddle));
  const { value } = integrate(integrand, 0, Infinity, { relativeTolerance: 1e-9 });
  const tail = (Math.exp(logPeak) * width * value) / (Math.PI * Math.abs(saddle));
  return isUpper ? tail : 1 - tail;
}
