import type { Estimate, Law, Observations, Warning } from '@paretian/core';
import type { ObservedYear } from './observed-years.js';
import type { Measure } from './rough-total.js';

interface Setting {
  readonly floor: number;
  readonly data: Observations | undefined;
  readonly years: readonly ObservedYear[];
  readonly total: Law;
}

/** The chance that so bad a year is among those observed, below which the model is in doubt. */
const SURPRISE = 0.01;

/** What to know of a year's total: what it is the total of, and where it is infinite or in doubt. */
export function totalWarnings(
  estimates: Partial<Record<Measure, Estimate>>,
  setting: Setting,
): Warning[] {
  const { floor, data, years, total } = setting;
  const worst = Math.max(0, ...years.map((year) => year.total));
  const found: Record<string, string | false | undefined> = {
    truncated:
      floor > -Infinity &&
      `Losses below ${floor} were not recorded, so the rate and the total are those of the losses that reach ${floor}, each counted in full.`,
    censored:
      data?.censored?.includes(1) &&
      'The total is that of the losses before any limit, not of the censored amounts.',
    'infinite-mean':
      !estimates.mean &&
      'The fitted tail is so heavy that the gross mean and expected shortfall are infinite.',
    'unbounded-interval':
      estimates.expectedShortfall?.interval?.upper === Infinity &&
      'An interval is open at one end: the data allow a tail so heavy that the mean is infinite.',
    'surprising-year':
      years.length > 0 &&
      years.length * total.sf(worst) < SURPRISE &&
      `The worst year observed cost ${+worst.toPrecision(4)}, which the model makes very unlikely. Claims that come together, or a trend, would make the risk greater than it shows.`,
  };
  return Object.entries(found).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}
