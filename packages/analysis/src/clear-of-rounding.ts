import type { Tail } from '@paretian/core';

/**
 * The deepest k, up to the one wanted, that rounding leaves fit for a correction of bias. A share p of
 * the excesses on the first step above the threshold biases gamma by about p², against a standard
 * error of 2/√k, and this keeps the bias to a quarter of that.
 */
export function kClearOfRounding(tail: Tail, wanted: number): number {
  const values = tail.largest(Math.min(wanted + 1, tail.size));
  const beyond = (rank: number) => values.indexOf(values[rank]);
  const first = beyond(values.length - 1);
  let k = first;
  while (k > 0 && beyond(k - 1) > 0 && ((k - beyond(k - 1)) / k) ** 2 > 0.5 / Math.sqrt(k))
    k = beyond(k - 1);
  return k === first ? wanted : k;
}
