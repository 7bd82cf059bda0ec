import { defineEstimator } from '@paretian/core';
import {
  describeFit,
  inDataUnits,
  quickFitOptions,
  quickFitQuantities,
  screenTies,
} from '@paretian/stable-dist/fit';
import { regress } from './ecf/regress.js';
import { standardize } from './likelihood/standardize.js';

/**
 * Fits a stable law by two regressions on the empirical characteristic function φ. The line
 * ln(−ln |φ(t)|) = α ln γ + α ln t gives alpha and the scale, and the phase of φ then gives beta
 * and the location. This is Koutrouvelis's regression in the S0 form of Kogon and Williams, by
 * generalized least squares at ten frequencies that suit a pilot alpha. Intervals are from the
 * asymptotic covariance of φ.
 *
 * `details` holds the fitted law in S0 (`s0`, ready for `stable`) and the `covariance` of its
 * parameters.
 *
 * @example
 * const fit = stableEcf.estimate(returns, { parameterization: 'S0' });
 * fit.estimates.alpha; // { value, standardError, interval }
 * stable(fit.details.s0).quantile(0.01);
 */
export const stableEcf = /* @__PURE__ */ defineEstimator({
  name: 'stable-ecf',
  kind: 'stable-params',
  summary: 'All four parameters of a stable law by regression on the characteristic function.',
  source: 'Koutrouvelis (1980, 1981); Kogon and Williams (1998)',
  needs: 'sample',
  minSize: 10,
  options: quickFitOptions,
  quantities: quickFitQuantities,

  estimate({ sample }, options) {
    const ties = screenTies(sample.sorted());
    const { sorted, center, unit, sign } = standardize(sample.sorted());
    const { estimates, warnings, details } = describeFit(
      inDataUnits(regress(sorted), center, sign * unit),
      options,
    );
    return { estimates, warnings: [...warnings, ...ties], details };
  },
});
