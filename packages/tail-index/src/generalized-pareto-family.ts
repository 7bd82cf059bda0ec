import { withSolver, type Solver } from '@paretian/fitting';
import { generalizedParetoFamily as plainFamily } from '@paretian/laws';
import { fitGpd } from './gpd-fit/fit.js';
import { irregularFit, uncertaintyOf } from './gpd-fit/uncertainty.js';

const solve: Solver = (sample, { gamma, scale, location }) => {
  const sorted = sample.sorted();
  const threshold = Number(location);
  if (gamma !== undefined || scale !== undefined || !(sorted[0] >= threshold)) return undefined;
  const ascending = new Float64Array(sample.n + 1).fill(threshold, 0, 1);
  ascending.set(sorted, 1);
  const fit = fitGpd([ascending.reverse()]);
  const isRegular = fit.gamma > -0.5;
  return {
    parameters: { gamma: fit.gamma, scale: fit.scale },
    logLikelihood: fit.logLikelihood + 0,
    boundaries: fit.gamma === -1 ? [{ parameter: 'gamma', limit: -1, attained: true }] : [],
    warnings: isRegular ? [] : [irregularFit(fit)],
    estimates({ confidence, interval }) {
      if (!isRegular) return {};
      const found = uncertaintyOf(fit, interval === 'auto' ? 'profile' : interval, confidence);
      return { gamma: found.gamma, scale: found.scale };
    },
  };
};

/**
 * The generalized Pareto family with the solver of {@link gpd}, so that its fit has the speed and
 * the figures of that estimator. It is the `generalizedParetoFamily` that `paretian` exports.
 *
 * @example
 * ```ts
 * import { fitLaw } from '@paretian/fitting';
 * import { generalizedParetoFamily } from '@paretian/tail-index';
 *
 * const losses = generalizedParetoFamily.create({ gamma: 0.5, location: 10 }).sample(500, { seed: 1 });
 * fitLaw(generalizedParetoFamily, losses, { fixed: { location: 10 } }).estimates().gamma;
 * ```
 */
export const generalizedParetoFamily = /* @__PURE__ */ withSolver(plainFamily, solve);
