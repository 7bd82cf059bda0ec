import { defineEstimator } from '@paretian/core';
import { choiceOf } from './choice.js';
import type { Curve } from './criterion.js';
import { estimatorOption, follow } from './followed-path.js';
import { LEAST_COUNT } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { searchLimit, wholeRange, wholeRangeOptions } from './search-range.js';

/**
 * The path-stability rule of Caeiro and Gomes. It rounds the estimates of gamma to $d$ = `decimals`
 * places and takes the longest run of k over which $\operatorname{round}(10^d \, \hat\gamma(k))$ is
 * constant, the first if several tie. Within the run it finds the commonest estimate at two more
 * places, and gives the greatest k that has it.
 *
 * It works on any estimator that takes k, and is meant for one of reduced bias: on Hill's, the
 * longest run tends to lie deep in the sample.
 *
 * Source: Caeiro and Gomes (2016).
 *
 * @example
 * ```ts
 * import { pathStability } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { correctedHill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * const rule = pathStability.with({ estimator: correctedHill });
 * correctedHill.estimate(claims, { k: rule }).k; // 1291
 * ```
 */
export const pathStability = /* @__PURE__ */ defineEstimator({
  name: 'path-stability',
  kind: 'k-selection',
  summary: 'A k in the longest stretch over which the rounded estimates stay equal.',
  source: 'Caeiro and Gomes (2016)',
  needs: 'tail',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    estimator: estimatorOption,
    quantity: { type: 'text', help: 'The quantity to follow: gamma, where the estimator has it.' },
    decimals: {
      type: 'integer',
      help: 'The decimal places to which estimates must agree.',
      default: 1,
      min: 0,
      max: 10,
    },
    ...wholeRangeOptions,
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ given: data, tail }, options, control) {
    const followed = follow(options, ['gamma', 'alpha']);
    const { kMin, kMax, warnings } = wholeRange(tail, searchLimit(tail, followed.kOption), options);
    const path = followed.read(data, kMax, control);
    const scale = 10 ** options.decimals;
    const run = longestRun(path, kMin, scale);
    if (!run) throw followed.tooFewValues(kMin, kMax);

    const k = path.k[lastOfMode(path.value, run, 100 * scale)];
    const stretch = { kMin: path.k[run.first], kMax: path.k[run.last] };
    return {
      ...choiceOf(tail, k, warnings),
      details: { quantity: followed.quantity, kMin, kMax, run: stretch },
    };
  },
});

interface Run {
  first: number;
  last: number;
}

function longestRun({ k, value }: Curve, kMin: number, scale: number): Run | undefined {
  const longest = { first: 0, last: -1 };
  for (let i = 0, first = 0, previous = NaN; i < k.length; i++) {
    const rounded = k[i] < kMin ? NaN : Math.round(value[i] * scale);
    if (rounded !== previous) first = i;
    previous = rounded;
    if (!Number.isNaN(rounded) && i - first > longest.last - longest.first) {
      longest.first = first;
      longest.last = i;
    }
  }
  return longest.last < 0 ? undefined : longest;
}

/** The last place in the run of its commonest rounded value, or of any that is as common. */
function lastOfMode(values: ArrayLike<number>, { first, last }: Run, scale: number): number {
  const counts = new Map<number, number>();
  let found = first;
  for (let i = first, most = 0; i <= last; i++) {
    const rounded = Math.round(values[i] * scale);
    const count = (counts.get(rounded) ?? 0) + 1;
    counts.set(rounded, count);
    if (count >= most) {
      most = count;
      found = i;
    }
  }
  return found;
}
