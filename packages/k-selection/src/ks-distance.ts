import { defineEstimator } from '@paretian/core';
import { choiceOf } from './choice.js';
import { closestFit, type MonotoneFit } from './closest-fit.js';
import { hillPath, LEAST_COUNT, logsBelowTop, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { wholeRange, wholeRangeOptions } from './search-range.js';

/**
 * The rule of Clauset, Shalizi and Newman, for continuous data: the k at which the values above the
 * threshold u lie closest, in Kolmogorov-Smirnov distance, to the Pareto law of Hill's gamma
 * $H(k)$. With $F_k$ their empirical distribution function, it minimises
 *
 * ```math
 * D(k) = \sup_{x \ge u} \left|F_k(x) - 1 + \left(\frac{x}{u}\right)^{-1/H(k)}\right|
 * ```
 *
 * Every k that does not split a tie is tried. The criterion holds the distance on a grid.
 *
 * Source: Clauset, Shalizi and Newman (2009).
 *
 * @example
 * ```ts
 * import { ksDistance } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: ksDistance }).k; // 471
 * ```
 */
export const ksDistance = /* @__PURE__ */ defineEstimator({
  name: 'ks-distance',
  kind: 'k-selection',
  summary: 'The k whose Pareto fit has the least Kolmogorov-Smirnov distance.',
  source: 'Clauset, Shalizi and Newman (2009)',
  needs: 'tail',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: { ...wholeRangeOptions, ...ruleOptions },
  quantities: ruleQuantities,

  estimate({ tail }, options, control) {
    const range = wholeRange(tail, logTail(tail).kMax, options);
    const { kMin, kMax } = range;
    const spacings = tail.logSpacings(kMax);
    const gamma = hillPath(tail, kMax);
    const logs = logsBelowTop(tail, kMax + 1);
    // The distance to the farther end of a step is that to its middle, plus half a step.
    const fit: MonotoneFit = {
      isCandidate: (k) => spacings[k - 1] > 0,
      count: (k) => k,
      offset: (k) => 0.5 / k,
      observed: (i, k) => (i - 0.5) / k,
      fitted: (i, k) => Math.exp((logs[k] - logs[i - 1]) / gamma[k - 1]),
    };
    const { k, criterion, warnings } = closestFit(fit, range, control);
    return {
      ...choiceOf(tail, k, [...range.warnings, ...warnings]),
      details: { kMin, kMax, criterion },
    };
  },
});
