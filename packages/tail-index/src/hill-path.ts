import { ParetianError, type Tail } from '@paretian/core';

/** Hill's gamma at 1 to k; 0 for as long as the values are tied. */
export function hillPath(tail: Tail, k: number): Float64Array {
  // Summed in place: on a long path, a second array would cost as much as the logarithms.
  const path = new Float64Array(k);
  tail.logSpacings(k, path);
  let sum = 0;
  for (let i = 0; i < k; i++) {
    sum += (i + 1) * path[i];
    path[i] = sum / (i + 1);
  }
  return path;
}

/** Hill's gamma at k, which is positive. */
export function hillAt(tail: Tail, k: number): number {
  const gamma = tail.logSpacings(k).reduce((sum, spacing, i) => sum + (i + 1) * spacing, 0) / k;
  if (gamma === 0) throw allTied(k + 1);
  return gamma;
}

/** The refusal of a tail whose `count` most extreme values are equal. */
export function allTied(count: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${count} most extreme values are all equal, so they show no tail. Try a larger k.`,
  );
}

/** The refusal of a correction for bias that takes away all of Hill's gamma. */
export function overcorrected(hillGamma: number, gamma: number, advice: string): ParetianError {
  const [before, after] = [hillGamma, gamma].map((value) => Number(value.toPrecision(3)));
  return new ParetianError(
    'undefined-estimate',
    `The correction for bias takes Hill's gamma from ${before} to ${after}, but the method holds ` +
      `only for a positive, finite gamma. ${advice}, or the moment estimator, which allows any sign.`,
  );
}
