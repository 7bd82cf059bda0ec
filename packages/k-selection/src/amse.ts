import { defineEstimator } from '@paretian/core';
import { secondOrderParameters } from '@paretian/tail-index';
import { choiceWithin } from './choice.js';
import { criterionOf, geometricGrid } from './criterion.js';
import { LEAST_COUNT, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

const CURVE_STEP = 0.04;

/**
 * The k of least asymptotic mean squared error for Hill's estimator, from estimates of the
 * second-order parameters.
 *
 * ```math
 * k = \left\lfloor \left(\frac{(1 - \rho)^2 \, n^{-2\rho}}{-2\rho\beta^2}\right)^{1/(1 - 2\rho)}
 * \right\rfloor
 * ```
 *
 * Here n counts the values beyond the center. The criterion is that error over gamma²,
 * $1/k + (\beta (n/k)^\rho / (1 - \rho))^2$.
 *
 * Source: Caeiro and Gomes (2016).
 *
 * @example
 * ```ts
 * import { amse } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * amse.estimate(claims).k; // 150
 * hill.estimate(claims, { k: amse }).estimates.alpha.value; // 2.0857…
 * ```
 */
export const amse = /* @__PURE__ */ defineEstimator({
  name: 'amse',
  kind: 'k-selection',
  summary: "The k of least asymptotic squared error for Hill's estimator, by a plug-in formula.",
  source: 'Caeiro and Gomes (2016)',
  needs: 'sample',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: ruleOptions,
  quantities: ruleQuantities,

  estimate({ sample, tail }, options) {
    const usable = logTail(tail);
    const n = usable.count;
    const { rho, beta } = secondOrderParameters(sample, options);
    const power = 1 / (1 - 2 * rho);
    const best = ((1 - rho) ** 2 / (-2 * rho * beta ** 2)) ** power * n ** (1 - power);
    // With no bias to weigh against the variance, the largest k is the best.
    const choice = choiceWithin(tail, usable, beta === 0 ? usable.kMax : Math.floor(best));

    const grid = new Set([...geometricGrid(1, usable.kMax, CURVE_STEP), choice.k]);
    const k = [...grid].sort((a, b) => a - b);
    const value = k.map((each) => 1 / each + ((beta * (n / each) ** rho) / (1 - rho)) ** 2);
    return { ...choice, details: { rho, beta, criterion: criterionOf({ k, value }, choice.k) } };
  },
});
