import { defineEstimator, type Warning } from '@paretian/core';
import { choiceOf } from './choice.js';
import { closestFit, type MonotoneFit } from './closest-fit.js';
import { hillPath, LEAST_COUNT, logsBelowTop, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * The k whose Pareto quantiles stay closest to the $T = \text{fraction} \times n$ largest values
 * $X_j$. With Hill's gamma $H(k)$, it minimises
 *
 * ```math
 * D(k) = \max_{1 \le j < T} \left|X_{j+1} - X_k \left(\frac{k}{j}\right)^{H(k)}\right|
 * ```
 *
 * Every k from 2 to $T - 1$ is tried. The criterion holds that distance on a grid, as a share of
 * the largest value. The few largest values decide it, so k tends to be small.
 *
 * Source: Danielsson, Ergun, de Haan and de Vries (2016).
 *
 * @example
 * ```ts
 * import { quantileDistance } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: quantileDistance }).k; // 16
 * ```
 */
export const quantileDistance = /* @__PURE__ */ defineEstimator({
  name: 'quantile-distance',
  kind: 'k-selection',
  summary: 'The k whose Pareto quantiles stay closest to the largest values.',
  source: 'Danielsson, Ergun, de Haan and de Vries (2016)',
  needs: 'tail',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    fraction: {
      type: 'number',
      help: 'The share of n that is compared with each fit, and at least 10 values.',
      default: 0.15,
      above: 0,
      max: 1,
    },
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, { fraction }, control) {
    const wanted = Math.max(LEAST_COUNT, Math.floor(fraction * tail.n));
    const depth = Math.min(wanted, logTail(tail).count);
    const kMax = depth - 1;
    const gamma = hillPath(tail, kMax);
    const logs = logsBelowTop(tail, depth);
    const values = tail.largest(depth);
    const fit: MonotoneFit = {
      isCandidate: (k) => gamma[k - 1] > 0,
      count: () => kMax,
      offset: () => 0,
      observed: (j) => values[j] / values[0],
      fitted: (j, k) => Math.exp(logs[k - 1] + gamma[k - 1] * Math.log(k / j)),
    };
    const { k, criterion, warnings } = closestFit(fit, { kMin: 2, kMax }, control);
    if (depth < wanted) warnings.push(narrowComparison(depth, wanted));
    return { ...choiceOf(tail, k, warnings), details: { kMax, criterion } };
  },
});

function narrowComparison(depth: number, wanted: number): Warning {
  const message =
    `Only ${depth} known values lie beyond the center, so the fits were compared on those, and ` +
    `not on ${wanted}.`;
  return { code: 'narrow-search', message };
}
