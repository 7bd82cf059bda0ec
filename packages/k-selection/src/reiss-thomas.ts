import { defineEstimator } from '@paretian/core';
import { chengPeng } from './cheng-peng.js';
import { choiceOf } from './choice.js';
import { criterionOf, leastK, type Curve } from './criterion.js';
import { estimatorOption, follow } from './followed-path.js';
import { ruleOptions, ruleQuantities } from './quantities.js';
import { RunningMedian } from './running-median.js';
import { doublingRange, rangeOptions, searchLimit, searchRange } from './search-range.js';

/**
 * The rule of Reiss and Thomas: the k at which the estimates $a_1, \dots, a_k$ lie closest to their
 * own median, by the criterion below. The smallest k wins a tie.
 *
 * ```math
 * \frac{1}{k} \sum_{i=1}^k i^\theta \left|a_i - \operatorname{median}(a_1, \dots, a_k)\right|
 * ```
 *
 * It works on any estimator that takes k, and follows its alpha, or its gamma where that can be 0
 * or less. Values of i with no estimate are skipped, and more than half must have one. It takes
 * O(n log n); an estimator with no one-pass path is read on 1,000 evenly spaced k once `kMax` exceeds
 * 10,000, and any on `points` of them if that is given. With `range: 'cheng-peng'` it searches from
 * the k of {@link chengPeng} to twice that, both included.
 *
 * Source: Reiss and Thomas (2007), Statistical Analysis of Extreme Values.
 *
 * @example
 * ```ts
 * import { reissThomas } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: reissThomas.with({ theta: 0.2 }) }).k; // 200
 * ```
 */
export const reissThomas = /* @__PURE__ */ defineEstimator({
  name: 'reiss-thomas',
  kind: 'k-selection',
  summary: 'The k up to which the estimates stay closest to their median.',
  source: 'Reiss and Thomas (2007), Statistical Analysis of Extreme Values',
  needs: ({ range }) => (range === 'cheng-peng' ? 'sample' : 'tail'),
  readsOnly: true,
  minSize: 3,
  options: {
    estimator: estimatorOption,
    quantity: {
      type: 'text',
      help: 'The quantity to follow: alpha, or gamma for an estimator whose gamma can be 0 or less.',
    },
    theta: {
      type: 'number',
      help: 'The power of i that weights the estimate from i extremes.',
      default: 0.3,
      min: 0,
      max: 0.5,
    },
    range: {
      type: 'choice',
      help: 'Where to search: a fraction of n, or from the k of Cheng and Peng to twice that.',
      choices: ['fraction', 'cheng-peng'],
      default: 'fraction',
    },
    points: {
      type: 'integer',
      help: 'Read the estimator at only this many evenly spaced k up to kMax, to save time.',
      min: 4,
    },
    ...rangeOptions,
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ given: data, tail }, options, control) {
    const followed = follow(options, ['alpha', 'gamma']);
    const { quantity, kOption } = followed;
    const guess =
      options.range === 'cheng-peng'
        ? chengPeng.estimate(data, { tail: tail.side, center: tail.center })
        : undefined;
    const { kMin, kMax, warnings } = guess
      ? doublingRange(guess.estimates.k.value, searchLimit(tail, kOption), options)
      : searchRange(tail, kOption, options);

    const curve = criterionCurve(followed.read(data, kMax, control), options.theta, kMin);
    const k = leastK(curve);
    if (k === undefined) throw followed.tooFewValues(kMin, kMax);
    const inherited = guess?.warnings.filter(({ code }) => code !== 'ties') ?? [];
    return {
      ...choiceOf(tail, k, [...inherited, ...warnings]),
      details: { quantity, kMin, kMax, criterion: criterionOf(curve, k) },
    };
  },
});

function criterionCurve({ k: ks, value: estimates }: Curve, theta: number, kMin: number): Curve {
  // Measuring from a settled value keeps the running sums small.
  let last = ks.length - 1;
  while (last > 0 && Number.isNaN(estimates[last])) last--;
  const running = new RunningMedian(ks.length);
  const k = new Uint32Array(ks.length);
  const value = new Float64Array(ks.length);
  let count = 0;
  for (let i = 0; i <= last; i++) {
    if (Number.isNaN(estimates[i])) continue;
    running.add(estimates[i] - estimates[last], ks[i] ** theta);
    if (ks[i] < kMin || 2 * running.count <= i + 1) continue;
    k[count] = ks[i];
    value[count++] = running.weightedDistance() / running.count;
  }
  return { k: k.subarray(0, count), value: value.subarray(0, count) };
}
