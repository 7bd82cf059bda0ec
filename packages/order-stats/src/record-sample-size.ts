import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import { digamma, normalQuantile, trigamma } from '@paretian/numerics';
import { firstInteger } from './first-integer.js';
import { recordsOf } from './kth-records.js';
import { countMoments } from './record-count.js';

const sizeQuantity = (help: string) =>
  ({
    help,
    unit: 0,
    shift: ({ tail }: Readonly<Record<string, unknown>>) =>
      tail === 'absolute' ? 'none' : 'invariant',
  }) as const;

/**
 * The length of a sequence from the number N of its k-th records, for independent values without
 * ties. It takes `Records` with n unknown, or a sequence to take them from.
 *
 * - `n`, $k (1 + 1/k)^N - 1$, is exactly unbiased. Its interval holds the lengths whose mean count
 *   is within z standard deviations, and half a record, of N.
 * - `nPsi`, $\psi^{-1}(N/k + \psi(k)) - 1$, is the length whose mean count is N.
 * - `nLog`, $k e^{N/k} - 1$, approximates that. These two are biased upwards, badly at a small k.
 *
 * Source: Stachura and Wodecka, for nPsi and nLog.
 *
 * @example
 * ```ts
 * import { recordSampleSize } from '@paretian/order-stats';
 *
 * const { estimates } = recordSampleSize.estimate({ form: 'records', k: 1, values: [2, 3, 7] });
 * estimates.n.value; // 7
 * ```
 */
export const recordSampleSize = /* @__PURE__ */ defineEstimator({
  name: 'record-sample-size',
  kind: 'order-stats',
  summary: 'The length of a sequence, from the number of its k-th records.',
  source: 'Stachura and Wodecka, for nPsi and nLog',
  needs: 'records',
  readsOnly: true,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'The order of the records: a count or a rule. The default is the square root of n.',
      default: (n: number) => Math.sqrt(n),
      max: (size: number) => size,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    n: /* @__PURE__ */ sizeQuantity('The unbiased estimate of the length.'),
    nPsi: /* @__PURE__ */ sizeQuantity('The length whose mean count of records is the one seen.'),
    nLog: /* @__PURE__ */ sizeQuantity('The logarithmic approximation of nPsi.'),
  },

  estimate(input, { k, tail, center, confidence }) {
    const count = recordsOf(input, { k, tail, center }).values.length;
    const nLog = k * Math.exp(count / k) - 1;
    if (nLog > LONGEST) {
      throw new ParetianError(
        'undefined-estimate',
        `${count} records at k = ${k} imply more than ${LONGEST} values in random order. ` +
          'The data are probably sorted, or have a trend.',
      );
    }
    // Written from the first record, so that one record gives exactly k.
    const value = k + (k + 1) * Math.expm1((count - 1) * Math.log1p(1 / k));
    const interval = {
      ...plausibleLengths(count, k, value, confidence),
      confidence,
      method: 'score',
    };
    return {
      estimates: { n: { value, interval }, nPsi: inverseDigamma(count / k + digamma(k)) - 1, nLog },
      details: { recordCount: count },
    };
  },
  truth: (_law, _options, n) => ({ n, nPsi: n, nLog: n }),
});

const LONGEST = 1e300;

/** Newton's method, from a start that is off by under 1/(24 eʸ). */
function inverseDigamma(y: number): number {
  let x = Math.exp(y) + 0.5;
  for (let i = 0; i < 5 && x < 1e8; i++) x -= (digamma(x) - y) / trigamma(x);
  return x;
}

function plausibleLengths(count: number, k: number, estimate: number, confidence: number) {
  const z = -normalQuantile((1 - confidence) / 2);
  const reach = (n: number, sign: number) => {
    const { mean, variance } = countMoments(n, k);
    return mean + sign * (z * Math.sqrt(variance) + 0.5);
  };
  const shortest = k + count - 1;
  const lower = firstInteger(shortest, Math.ceil(estimate), (n) => reach(n, 1) >= count);
  const isTooLong = (n: number) => reach(n, -1) > count;
  let beyond = 2 * Math.ceil(estimate);
  while (beyond <= LONGEST && !isTooLong(beyond)) beyond *= 2;
  const upper = beyond > LONGEST ? Infinity : firstInteger(shortest, beyond, isTooLong) - 1;
  return { lower: Math.min(lower, estimate), upper: Math.max(upper, estimate) };
}
