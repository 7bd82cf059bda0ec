import { defineEstimator, ParetianError } from '@paretian/core';
import { scanThresholds } from '@paretian/tail-index';
import { choiceOf } from './choice.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * The threshold above which a generalized Pareto tail passes its tests of fit, as `scanThresholds`
 * chooses it. It is made for `gpd` and the risk measures, and assumes no power law. Where no threshold
 * passes, it has no answer.
 *
 * Source: after Bader, Yan and Zhang (2018).
 *
 * @example
 * ```ts
 * import { sequentialFit } from '@paretian/k-selection';
 * import { pareto } from '@paretian/laws';
 * import { gpd } from '@paretian/tail-index';
 *
 * const claims = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * gpd.estimate(claims, { k: sequentialFit }).k; // 100
 * ```
 */
export const sequentialFit = /* @__PURE__ */ defineEstimator({
  name: 'sequential-fit',
  kind: 'k-selection',
  summary: 'Raises the threshold until a generalized Pareto tail passes its tests of fit.',
  source: 'after Bader, Yan and Zhang (2018)',
  needs: 'tail',
  accepts: ['observations'],
  readsOnly: true,
  minSize: 20,
  options: ruleOptions,
  quantities: ruleQuantities,

  estimate({ tail }) {
    const { chosen } = scanThresholds(tail);
    if (chosen) {
      // The threshold of binned data is the start of the lowest bin that is used.
      const startsBin = tail.incomplete && tail.threshold(chosen.k - 1) === chosen.threshold;
      return choiceOf(tail, startsBin ? chosen.k - 1 : chosen.k);
    }
    const message = `A generalized Pareto law fits the ${tail.side} tail above no threshold.`;
    throw new ParetianError('undefined-estimate', message);
  },
});
