import { ParetianError, type Advice, type Tail } from '@paretian/core';

/**
 * Hill's gamma at 1 to k, written to `into`; 0 for as long as the values are tied.
 *
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { hillPath } from '@paretian/tail-index';
 *
 * hillPath(createSample([1, 2, 4, 8]).tail(), 3)[2]; // 1.3862…
 * ```
 */
export function hillPath(tail: Tail, k: number, into = new Float64Array(k)): Float64Array {
  // Summed in place: on a long path, a second array would cost as much as the logarithms.
  tail.logSpacings(k, into);
  const path = into.subarray(0, k);
  let sum = 0;
  for (let i = 0; i < k; i++) {
    sum += (i + 1) * path[i];
    path[i] = sum / (i + 1);
  }
  return path;
}

/**
 * Hill's gamma at k as a bare number, for an estimator that builds on it.
 *
 * @throws `undefined-estimate` if the k + 1 most extreme values are equal.
 *
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { hillAt } from '@paretian/tail-index';
 *
 * hillAt(createSample([1, 2, 4, 8]).tail(), 3); // 1.3862…
 * ```
 */
export function hillAt(tail: Tail, k: number): number {
  const spacings = tail.logSpacings(k);
  let sum = 0;
  for (let i = 0; i < k; i++) sum += (i + 1) * spacings[i];
  const gamma = sum / k;
  if (gamma === 0) throw allTied(k + 1);
  return gamma;
}

/** The refusal of a tail whose `count` most extreme values are equal. */
export function allTied(count: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${count} most extreme values are all equal, so they show no tail.`,
    { advice: [{ option: 'k', text: 'Try a larger k.' }] },
  );
}

/** The refusal of a correction for bias that takes away all of Hill's gamma. */
export function overcorrected(
  hillGamma: number,
  gamma: number,
  advice: readonly Advice[],
): ParetianError {
  const [before, after] = [hillGamma, gamma].map((value) => Number(value.toPrecision(3)));
  return new ParetianError(
    'undefined-estimate',
    `The correction for bias takes Hill's gamma from ${before} to ${after}, but the method holds ` +
      `only for a positive, finite gamma. The moment estimator allows any sign.`,
    { advice },
  );
}
