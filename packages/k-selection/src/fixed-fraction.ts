import { defineEstimator } from '@paretian/core';
import { choiceWithin } from './choice.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * A fixed share of the whole sample: $k = \text{fraction} \times n$, rounded. The default is
 * DuMouchel's tenth, which suits a generalized Pareto fit and is usually too deep for Hill's
 * estimator.
 *
 * Source: DuMouchel (1983).
 *
 * @example
 * ```ts
 * import { fixedFraction } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: fixedFraction.with({ fraction: 0.02 }) }).k; // 40
 * ```
 */
export const fixedFraction = /* @__PURE__ */ defineEstimator({
  name: 'fixed-fraction',
  kind: 'k-selection',
  summary: 'A fixed share of the sample.',
  source: 'DuMouchel (1983)',
  needs: 'tail',
  accepts: ['observations'],
  readsOnly: true,
  options: {
    fraction: { type: 'number', help: 'The share of n to use.', default: 0.1, above: 0, below: 1 },
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, { fraction }) {
    return choiceWithin(tail, { kMin: 1, kMax: tail.n - 1 }, Math.round(fraction * tail.n));
  },
});
