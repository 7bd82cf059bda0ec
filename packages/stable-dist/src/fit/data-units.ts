import type { StableFitWithCovariance } from './describe.js';

/**
 * From the fit of z to that of center + multiplier × z. A negative multiplier mirrors the law.
 *
 * @example
 * ```ts
 * import { rescaleStableFit } from '@paretian/stable-dist';
 *
 * const law = { alpha: 1.5, beta: 0, scale: 1, location: 0 };
 * const covariance = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (i === j ? 0.01 : 0)));
 * const fit = { law, free: [1.5, 0] as const, covariance };
 * rescaleStableFit(fit, 10, 2).law.scale; // 2
 * ```
 */
export function rescaleStableFit(
  fit: StableFitWithCovariance,
  center: number,
  multiplier: number,
): StableFitWithCovariance {
  const { law, free, covariance } = fit;
  const sign = multiplier < 0 ? -1 : 1;
  const signs = [1, sign, 1, sign];
  return {
    ...fit,
    law: {
      alpha: law.alpha,
      beta: sign * law.beta + 0,
      scale: Math.abs(multiplier) * law.scale,
      location: center + multiplier * law.location,
    },
    free: [free[0], sign * free[1]],
    covariance: covariance.map((row, i) => row.map((entry, j) => signs[i] * signs[j] * entry)),
  };
}
