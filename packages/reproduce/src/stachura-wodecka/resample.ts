import type { Random } from '@paretian/numerics';
import { momentsOf } from '../statistics.js';
import type { Measured } from '../types.js';

export const RESAMPLES = 100;

/** How often each of `size` items is drawn in one bootstrap resample. */
export function resampleCounts(size: number, random: Random): Uint8Array {
  const counts = new Uint8Array(size);
  for (let i = 0; i < size; i++) counts[random.integer(size)]++;
  return counts;
}

/** A statistic of the first version of the data, with its spread over the others, the resamples. */
export function measure<Data>(
  [original, ...resamples]: readonly Data[],
  statistic: (data: Data) => number,
): Measured | undefined {
  const value = statistic(original);
  const values = resamples.map(statistic).filter(Number.isFinite);
  if (!Number.isFinite(value) || values.length < 2) return undefined;
  return { value, standardError: Math.sqrt(momentsOf(values).variance) };
}
