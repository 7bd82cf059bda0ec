import type { FamilyLaw, Warning } from '@paretian/core';
import { logAtLeast } from './log-likelihood.js';
import type { Terms } from './terms.js';

/** The share of the law that went unseen. A value seen above d stands for 1/P(X ≥ d) in all. */
export function shareBelowTruncation({ n, truncation }: Terms, law: FamilyLaw) {
  const { values, counts } = truncation;
  if (values.length === 0) return undefined;
  const unseen = values.reduce((sum, d, i) => sum + counts[i] * Math.expm1(-logAtLeast(law, d)), 0);
  return 1 / (1 + n / Math.abs(unseen));
}

export function truncationWarnings(share = 0): Warning[] {
  if (!(share > 0.5)) return [];
  const percent = share > 0.999 ? 'more than 99.9' : (100 * share).toFixed(1);
  const message =
    `The fit puts ${percent}% of the distribution below the truncation point, where there are no ` +
    'data. Use it for values above that point; its own mean and quantiles rest on the family alone.';
  return [{ code: 'mostly-truncated', message }];
}
