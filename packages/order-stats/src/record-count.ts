import { resolveOptions } from '@paretian/core';
import { required } from './arguments.js';
import { RECORD_K } from './kth-records.js';

/** The mean and variance of the number of k-th records. */
export interface RecordCountMoments {
  /** The expected count. */
  readonly mean: number;
  /** The variance of the count. */
  readonly variance: number;
}

/** Options of {@link recordCountMoments}. */
export interface RecordCountMomentsOptions {
  /** The length of the sequence. */
  readonly n: number;
  /** The order of the records. */
  readonly k: number;
}

/**
 * The mean and variance of the number of k-th records among n independent values of any continuous
 * law. Value i ≥ k sets one with probability k/i, independently, so
 *
 * ```math
 * E N = \sum_{i=k}^n \frac{k}{i}, \qquad
 * \operatorname{Var} N = \sum_{i=k}^n \frac{k}{i} \left(1 - \frac{k}{i}\right)
 * ```
 *
 * The time does not grow with n.
 *
 * @example
 * ```ts
 * import { recordCountMoments } from '@paretian/order-stats';
 *
 * recordCountMoments({ n: 50, k: 5 }); // { mean: 12.0793…, variance: 7.0413… }
 * ```
 */
export function recordCountMoments(options: RecordCountMomentsOptions): RecordCountMoments {
  const owner = 'recordCountMoments';
  const length = { type: 'integer', help: 'The length of the sequence.', min: 1 } as const;
  const given = resolveOptions(owner, { n: length, k: RECORD_K }, options);
  const k = required(owner, 'k', RECORD_K, given.k);
  const n = required(owner, 'n', length, given.n);
  return n < k ? { mean: 0, variance: 0 } : countMoments(n, k);
}

/** After this many terms, the Euler-Maclaurin formula with two corrections has every digit. */
const DIRECT_TERMS = 200;

export function countMoments(n: number, k: number): RecordCountMoments {
  const direct = Math.min(n - k + 1, DIRECT_TERMS);
  let { mean, variance } =
    n - k < DIRECT_TERMS ? { mean: 0, variance: 0 } : smoothSums(k + DIRECT_TERMS, n, k);
  for (let step = direct - 1; step >= 0; step--) {
    const i = k + step;
    mean += k / i;
    variance += (k / i) * (step / i);
  }
  return { mean, variance };
}

function smoothSums(from: number, to: number, k: number): RecordCountMoments {
  const endTerms = (i: number, sign: number) => {
    const p = k / i;
    const [first, third] = [sign / (12 * i), sign / (120 * i ** 3)];
    return {
      mean: p * (0.5 - first + third),
      variance: p * ((i - k) / i / 2 - (1 - 2 * p) * first + (1 - 4 * p) * third),
    };
  };
  const [start, end] = [endTerms(from, -1), endTerms(to, 1)];
  const share = (to - from) / to;
  const logRatio = Math.log1p((to - from) / from);
  const curvature = share < 0.25 ? logSeriesFromSquare(share) : logRatio - share;
  return {
    mean: k * logRatio + start.mean + end.mean,
    variance: k * (curvature + (share * (from - k)) / from) + start.variance + end.variance,
  };
}

/** −ln(1 − t) − t, where the two would cancel. */
function logSeriesFromSquare(t: number): number {
  let sum = 0;
  for (let power = 30; power >= 2; power--) sum = sum * t + 1 / power;
  return sum * t * t;
}
