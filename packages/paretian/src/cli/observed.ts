import { ParetianError, type Observations, type Registry } from '@paretian/core';
import type { ObservedCounts } from '@paretian/data';
import { formatNumber } from '@paretian/report';

/** Refuses what the flags describe, for a method that is no estimator and takes plain values only. */
export function refuseObserved(
  owner: string,
  data: Float64Array | Observations,
  registry: Registry,
): void {
  if (!['counts', 'censored', 'upper', 'truncatedAt'].some((field) => field in data)) return;
  const others = registry.list({ accepts: data }).map(({ name }) => name);
  throw new ParetianError(
    'invalid-data',
    `${owner} cannot allow for counts, censoring, bins or truncation. With paretian estimate, these can: ${others.join(', ')}.`,
  );
}

export function describeObserved({ values, censored, truncated, binned }: ObservedCounts): string {
  const kinds = `${formatNumber(censored)} censored, ${formatNumber(truncated)} truncated`;
  return `${formatNumber(values)} values: ${kinds}${binned > 0 ? `, ${formatNumber(binned)} in bins` : ''}`;
}
