import type { Estimate } from '@paretian/core';
import type { ChartLayer } from './figure.js';

/** A curve of estimates in the band of their intervals, which is cut at the ends of the axis. */
export function estimateLayers(
  x: readonly number[],
  estimates: readonly (Estimate | undefined)[],
  [least, most]: readonly [number, number],
): ChartLayer[] {
  const endsAt = (end: 'lower' | 'upper') =>
    estimates.map((each) => Math.min(most, Math.max(least, each?.interval?.[end] ?? NaN)));
  const y = estimates.map((each) => each?.value ?? NaN);
  // A line cannot show an estimate between two gaps.
  const alone = y.map((value, i) => ((estimates[i - 1] ?? estimates[i + 1]) ? NaN : value));
  return [
    { type: 'band', color: 0, x, lower: endsAt('lower'), upper: endsAt('upper') },
    { type: 'line', color: 0, x, y },
    { type: 'points', color: 0, x, y: alone },
  ];
}
