import {
  createSample,
  dependenceOption,
  isMerelySorted,
  looksDependent,
  type Dependence,
  type Warning,
} from '@paretian/core';
import { student } from '@paretian/laws';
import { normalCdf, normalCriticalValue } from '@paretian/numerics';

/** Few and long, so that a spell of high volatility mostly stays within one. */
export const BLOCKS = 15;
const DEGREES_OF_FREEDOM = BLOCKS - 1;

/** The shared option, but checked by default: aligned series are nearly always in time order. */
export const serialOption = { ...dependenceOption, default: 'auto' } as const;

/** Whether the errors must allow for dependence between rows, and what to say of it. */
export function serialDependence(
  series: readonly Readonly<Float64Array>[],
  dependence: Dependence,
): { isSerial: boolean; warnings: Warning[] } {
  if (dependence === 'none') return { isSerial: false, warnings: [] };
  if (series.some(isMerelySorted)) {
    const message = 'The rows are sorted by size, so they are taken as independent.';
    return { isSerial: false, warnings: [{ code: 'sorted', message }] };
  }
  if (dependence === 'blocks') return { isSerial: true, warnings: [] };
  const isSerial = series.some((values) => looksDependent(createSample(values)));
  const message = 'The rows depend on their neighbours. The errors allow for that.';
  return { isSerial, warnings: isSerial ? [{ code: 'dependence', message }] : [] };
}

/** The variance of a statistic, from what each row adds to it: one by one, or in blocks of rows. */
export function varianceOf(influence: Float64Array, isSerial: boolean): number {
  const n = influence.length;
  const parts = isSerial ? Math.min(BLOCKS, n) : n;
  let [total, squares] = [0, 0];
  const sums = parts === n ? influence : new Float64Array(parts);
  if (parts < n) for (let t = 0; t < n; t++) sums[Math.floor((t * parts) / n)] += influence[t];
  for (const sum of sums) {
    total += sum;
    squares += sum * sum;
  }
  return (Math.max(0, squares - total ** 2 / parts) * parts) / (parts - 1);
}

/** How many standard errors an interval spans on each side. A variance from blocks is noisy. */
export function criticalValue(confidence: number, isSerial: boolean): number {
  if (!isSerial) return normalCriticalValue(confidence);
  return student({ degreesOfFreedom: DEGREES_OF_FREEDOM }).isf((1 - confidence) / 2);
}

/** The two-sided p-value of an estimate that lies so many standard errors from its claim. */
export function twoSidedPValue(statistic: number, isSerial: boolean): number {
  const size = Math.abs(statistic);
  if (!isSerial) return 2 * normalCdf(-size);
  return 2 * student({ degreesOfFreedom: DEGREES_OF_FREEDOM }).sf(size);
}
