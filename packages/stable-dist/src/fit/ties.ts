import { largestTie, ParetianError, type Warning } from '@paretian/core';

/**
 * Screens sorted data for a stable fit.
 * Warns if one value makes up a twentieth of the sample, and is more than a chance pair. Refuses
 * from 45%, the share at which it can fill the whole gap between the median and an outer quantile.
 *
 * @example
 * ```ts
 * import { screenStableTies } from '@paretian/stable-dist';
 *
 * screenStableTies(Float64Array.of(1, 2, 2, 2, 3, 4, 5, 6))[0].code; // 'ties'
 * ```
 */
export function screenStableTies(ascending: Float64Array): Warning[] {
  const { value, count, n } = largestTie(ascending);
  if (count < Math.max(3, n / 20)) return [];
  const fact = `${count} of the ${n} values equal ${value}`;
  if (count < 0.45 * n) {
    const message = `${fact}. A stable law has no ties, and they may bias the fit.`;
    return [{ code: 'ties', message }];
  }
  throw new ParetianError(
    'undefined-estimate',
    `${fact}, and no stable law fits. Leave out the tied values if they mean that nothing ` +
      'happened, or use data that are less rounded.',
  );
}
