import type { Observations } from '@paretian/core';

/** How many of the values are of each kind. */
export interface ObservedCounts {
  /** All of them. */
  readonly values: number;
  /** Those known only to reach their value. */
  readonly censored: number;
  /** Those that have a truncation point. */
  readonly truncated: number;
  /** Those known only to lie in a bin. */
  readonly binned: number;
}

/**
 * Counts the values of each kind in some sets of observations, such as the groups of a file.
 *
 * @example
 * ```ts
 * import { countObserved, observationsOf, readColumn } from '@paretian/data';
 *
 * const claims = observationsOf(await readColumn('40\n100\n70\n'), { censoredAt: '100' });
 * countObserved([claims]).censored; // 1
 * ```
 */
export function countObserved(all: readonly Observations[]): ObservedCounts {
  const total = (holds: (rows: Observations, row: number) => boolean) =>
    all.reduce(
      (sum, rows) =>
        rows.values.reduce(
          (n, _, row) => n + (holds(rows, row) ? (rows.counts?.[row] ?? 1) : 0),
          sum,
        ),
      0,
    );
  return {
    values: total(() => true),
    censored: total(({ censored }, row) => censored?.[row] === 1),
    truncated: total(({ truncatedAt }, row) => Number.isFinite(truncatedAt?.[row])),
    binned: total(({ upper, values }, row) => (upper ?? values)[row] > values[row]),
  };
}
