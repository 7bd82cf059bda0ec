import { defineEstimator } from '@paretian/core';
import { choiceOf } from './choice.js';
import { closestFit, type MonotoneFit } from './closest-fit.js';
import { hillPath, LEAST_COUNT, logsBelowTop, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { wholeRange, wholeRangeOptions } from './search-range.js';

/**
 * The rule of Clauset, Shalizi and Newman, for continuous data: the k at which the values above the
 * threshold u lie closest, in Kolmogorov-Smirnov distance, to the Pareto law 1 − (x/u)^(−1/H(k)).
 * Every k that does not split a tie is tried. The criterion holds the distance on a grid.
 *
 * @example
 * hill.estimate(sizes, { k: ksDistance });
 */
export const ksDistance = /* @__PURE__ */ defineEstimator({
  name: 'ks-distance',
  kind: 'k-selection',
  summary: 'The k whose Pareto fit has the least Kolmogorov-Smirnov distance.',
  source: 'Clauset, Shalizi and Newman (2009)',
  needs: 'tail',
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
