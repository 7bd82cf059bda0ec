import type { Observations, Sample } from '@paretian/core';
import { withSolver, type Solver } from '@paretian/fitting';
import { stableFamily as plainFamily } from '@paretian/stable-dist';
import { stableMle } from './stable-mle.js';

const solve: Solver<Sample | Observations> = (data, fixed, control) => {
  // The search is kept with a plain sample, so the second call only adds the intervals.
  const fit = (options: object) => stableMle.estimate(data, { ...fixed, ...options }, control);
  const { estimates, warnings, details } = fit({ interval: 'normal' });
  const { alpha, scale, location } = estimates;
  const beta = estimates.beta?.value ?? 0;
  const boundaries = [
    ...(alpha.value === 2 ? [{ parameter: 'alpha', limit: 2, attained: true }] : []),
    ...(Math.abs(beta) === 1 ? [{ parameter: 'beta', limit: beta, attained: true }] : []),
  ];
  return {
    parameters: { alpha: alpha.value, beta, scale: scale.value, location: location.value },
    logLikelihood: details.logLikelihood,
    boundaries: boundaries.filter(({ parameter }) => !(parameter in fixed)),
    // The engine warns of the truncation itself.
    warnings: warnings.filter(({ code }) => code !== 'mostly-truncated'),
    estimates: (options) => fit(options).estimates,
  };
};

/**
 * The family of stable laws with the solver of {@link stableMle}, so that its fit has the speed and
 * the figures of that estimator. It is the `stableFamily` that `paretian` exports.
 *
 * @example
 * ```ts
 * import { fitLaw } from '@paretian/fitting';
 * import { stableFamily } from '@paretian/stable-params';
 *
 * const data = stableFamily.create({ alpha: 1.5 }).sample(2000, { seed: 1 });
 * fitLaw(stableFamily, data, { fixed: { beta: 0 } }).law.parameters.alpha; // 1.508…
 * ```
 */
export const stableFamily = /* @__PURE__ */ withSolver(plainFamily, solve, solve);
