import { defineEstimator } from '@paretian/core';
import {
  rescaleStableFit,
  screenStableTies,
  stableFitFindings,
  stableFitOptions,
  stableFitQuantities,
} from '@paretian/stable-dist';
import { regress } from './ecf/regress.js';
import { standardize } from './likelihood/standardize.js';

/**
 * Fits a stable law of scale $c$ and S0 location $\delta$ by two regressions on the empirical
 * characteristic function. The first gives alpha and the scale, the second beta and the location:
 *
 * ```math
 * \begin{aligned}
 * \ln(-\ln |\varphi(t)|) &= \alpha \ln c + \alpha \ln t \\
 * \arg \varphi(t) &= \delta t + \beta \tan\frac{\pi\alpha}{2} \left( (ct)^\alpha - ct \right)
 * \end{aligned}
 * ```
 *
 * They are by generalized least squares at ten frequencies that suit a pilot alpha. Intervals are
 * from the asymptotic covariance of $\varphi$. `details` holds the fitted law in S0 (`s0`, ready
 * for `stable`) and the `covariance` of its parameters.
 *
 * Source: Koutrouvelis (1980, 1981); Kogon and Williams (1998).
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableEcf } from '@paretian/stable-params';
 *
 * const fit = stableEcf.estimate(stable({ alpha: 1.7 }).sample(2000, { seed: 1 }));
 * fit.estimates.alpha.value; // 1.722…
 * stable(fit.details.s0).quantile(0.01); // -5.140…
 * ```
 */
export const stableEcf = /* @__PURE__ */ defineEstimator({
  name: 'stable-ecf',
  kind: 'stable-params',
  summary: 'All four parameters of a stable law by regression on the characteristic function.',
  source: 'Koutrouvelis (1980, 1981); Kogon and Williams (1998)',
  needs: 'sample',
  readsOnly: true,
  minSize: 10,
  options: stableFitOptions,
  quantities: stableFitQuantities,

  estimate({ sample }, options) {
    const ties = screenStableTies(sample.sorted());
    const { sorted, center, unit, sign } = standardize(sample.sorted());
    const { estimates, warnings, details } = stableFitFindings(
      rescaleStableFit(regress(sorted), center, sign * unit),
      options,
    );
    return { estimates, warnings: [...warnings, ...ties], details };
  },
});
