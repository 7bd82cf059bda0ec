import { ParetianError, type Ties, type Warning } from '@paretian/core';
import { ALPHA_FLOOR } from './model.js';

/** Below this alpha, a law that shrinks onto the tied values has a likelihood without bound. */
export function unboundedBelow({ count, n }: Ties): number {
  return count / (n - count);
}

/** The least alpha searched: a margin above the unbounded range, and never under the fixed floor. */
export function alphaFloorFor(ties: Ties): number {
  return Math.max(ALPHA_FLOOR, 1.1 * unboundedBelow(ties));
}

function describe(ties: Ties): string {
  return (
    `${ties.count} of the ${ties.n} values equal ${ties.value}, so the likelihood has no bound ` +
    `for alpha below ${unboundedBelow(ties).toPrecision(3)}`
  );
}

export function tooManyTies(ties: Ties): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `${describe(ties)}, and no stable law fits. Leave out the tied values if they mean that ` +
      'nothing happened, or use data that are less rounded.',
  );
}

/** A warning if one value makes up a twentieth of the sample, and more than a chance pair. */
export function tieWarnings(ties: Ties): Warning[] {
  if (ties.count < Math.max(3, ties.n / 20)) return [];
  const message = `${describe(ties)}. A stable law has no ties, and they may bias the fit.`;
  return [{ code: 'ties', message }];
}
