import type { TailSide } from '@paretian/core';

/** How far a value lies from the center, towards the given tail. */
export function outwards(side: TailSide, center: number): (value: number) => number {
  if (side === 'absolute') return (value) => Math.abs(value - center);
  return side === 'upper' ? (value) => value - center : (value) => center - value;
}

/** The indices of the values whose size is strictly above the threshold. */
export function exceedanceTimes(
  values: Float64Array,
  size: (value: number) => number,
  threshold: number,
): number[] {
  const times: number[] = [];
  for (let t = 0; t < values.length; t++) if (size(values[t]) > threshold) times.push(t);
  return times;
}

/** The waits from each exceedance to the next. */
export function gapsBetween(times: readonly number[]): Float64Array {
  return Float64Array.from(times.slice(1), (time, i) => time - times[i]);
}

/** Ferro and Segers's ratio of moments of one or more gaps, before it is capped at 1. */
export function intervalsRatio(gaps: Float64Array): number {
  // The unbiased form divides by zero unless some gap is above 2.
  const unbiased = gaps.some((gap) => gap > 2);
  let first = 0;
  let second = 0;
  for (const gap of gaps) {
    first += unbiased ? gap - 1 : gap;
    second += unbiased ? (gap - 1) * (gap - 2) : gap * gap;
  }
  return (2 * first * first) / (gaps.length * second);
}
