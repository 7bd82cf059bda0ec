import { defineEstimator, sharedOptions, type Tail, type Warning } from '@paretian/core';
import { choiceWithin } from './choice.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { searchLimit } from './search-range.js';

/**
 * A share of the m values beyond the center, which shrinks on a large sample:
 * $k = \min(m/5, 3 m^{2/3})$, rounded. It is made for `extendedPareto`, and is too deep for Hill's
 * estimator. The constants come from simulation. A summary that does not reach the center is taken
 * to have half its values beyond it.
 *
 * @example
 * ```ts
 * import { tailFraction } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { extendedPareto } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * extendedPareto.estimate(claims, { k: tailFraction }).k; // 400
 * ```
 */
export const tailFraction = /* @__PURE__ */ defineEstimator({
  name: 'tail-fraction',
  kind: 'k-selection',
  summary: 'A fifth of the values beyond the center, or fewer on a large sample; for reduced bias.',
  needs: 'tail',
  accepts: ['observations'],
  readsOnly: true,
  options: {
    ...ruleOptions,
    sqrtLimit: {
      type: 'number',
      help: 'Keeps k within this multiple of √m, for m values beyond the center.',
      above: 0,
    },
  },
  quantities: ruleQuantities,

  estimate({ tail }, { sqrtLimit }) {
    const kMax = searchLimit(tail, sharedOptions.k);
    const { count, warnings } = countBeyondCenter(tail);
    const limit = sqrtLimit === undefined ? Infinity : Math.round(sqrtLimit * Math.sqrt(count));
    const k = Math.min(limit, Math.round(Math.min(count / 5, 3 * Math.cbrt(count) ** 2)));
    return choiceWithin(tail, { kMin: 2, kMax }, k, warnings);
  },
});

function countBeyondCenter({ n, size, positiveCount, side }: Tail) {
  const warnings: Warning[] = [];
  if (size === n || positiveCount < size) return { count: positiveCount, warnings };
  if (side === 'absolute') return { count: n, warnings };
  // Of the two usual cases, all or half, the smaller k errs towards a wider interval.
  const count = Math.max(size, Math.round(n / 2));
  warnings.push({
    code: 'count-assumed',
    message:
      `The summary does not show how many of the ${n} values lie beyond the center, so the rule ` +
      `took ${count}. On the whole sample it may choose another k.`,
  });
  return { count, warnings };
}
