import { stable } from '@paretian/stable-dist';
import type { Model, Point } from './model.js';

const SHARES = [0.1, 0.25, 0.4, 0.5, 0.6, 0.75, 0.9];

/** The Kolmogorov distance between a law and the data, taken at a few quantiles only. */
export function misfit({ sorted }: Model, [alpha, beta, logScale, location]: Point): number {
  const law = stable({ alpha, beta, scale: Math.exp(logScale), location, parameterization: 'S0' });
  const distances = SHARES.map((share) => {
    const index = Math.floor(share * sorted.length);
    return Math.abs(law.cdf(sorted[index]) - (index + 0.5) / sorted.length);
  });
  return Math.max(...distances);
}
