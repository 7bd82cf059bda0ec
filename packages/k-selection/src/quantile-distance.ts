import { defineEstimator, type Warning } from '@paretian/core';
import { choiceOf } from './choice.js';
import { closestFit, type MonotoneFit } from './closest-fit.js';
import { hillPath, LEAST_COUNT, logsBelowTop, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * The rule of Danielsson, Ergun, de Haan and de Vries: the k whose Pareto quantiles stay closest to
 * the T = `fraction` × n largest values, by the greatest |Xⱼ₊₁ − Xₖ (k/j)^H(k)| over j < T. Every k
 * below T is tried. The criterion holds that distance on a grid, as a share of the largest value.
 * The few largest values decide it, so k tends to be small.
 *
 * @example
 * hill.estimate(losses, { k: quantileDistance });
 */
export const quantileDistance = /* @__PURE__ */ defineEstimator({
  name: 'quantile-distance',
  kind: 'k-selection',
  summary: 'The k whose Pareto quantiles stay closest to the largest values.',
  source: 'Danielsson, Ergun, de Haan and de Vries (2016)',
  needs: 'tail',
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
