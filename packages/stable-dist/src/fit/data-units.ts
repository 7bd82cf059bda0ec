import type { QuickFit } from './describe.js';

/** From the fit of z to that of center + multiplier × z. A negative multiplier mirrors the law. */
export function inDataUnits(fit: QuickFit, center: number, multiplier: number): QuickFit {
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
