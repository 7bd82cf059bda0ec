import {
  createColumns,
  ParetianError,
  resolveOptions,
  type Columns,
  type Warning,
} from '@paretian/core';
import { align, keyed, placeOf } from './align.js';
import { portfolioOptions, seriesOf, type Holdings } from './create-portfolio.js';
import { holdingReturns } from './holding-returns.js';
import { droppedWarnings } from './summary.js';
import type { PortfolioOptions } from './types.js';

/** Several series on the dates that they share. */
export interface AlignedSeries extends Columns {
  /** The line of the first series that each row stands on, if it has lines. */
  readonly lines?: Uint32Array;
  /** Which dates were dropped, and which series lack them. */
  readonly warnings: readonly Warning[];
}

/**
 * Puts several series on the dates that all have, as {@link createPortfolio} does, for an estimator
 * that accepts columns. A transform comes after that, so every return spans the same days in all.
 *
 * @throws `invalid-data` if they share no date, one has a date twice, or a price is not positive.
 * @example
 * ```ts
 * import { alignSeries } from '@paretian/portfolio';
 *
 * const a = { values: [10, 99, 12], times: [1, 2, 3] };
 * const b = { values: [5, 4], times: [1, 3] };
 * alignSeries({ a, b }, { transform: 'differences' }).columns.a; // Float64Array [2]
 * ```
 */
export function alignSeries(
  series: Holdings,
  options: Pick<PortfolioOptions, 'transform'> = {},
): AlignedSeries {
  const { transform } = resolveOptions(
    'alignSeries',
    { transform: portfolioOptions.transform },
    options,
  );
  const all = [...seriesOf(series)].map(([name, one]) => keyed(name, one));
  if (all.length === 0) throw new ParetianError('invalid-data', 'There are no series to align.');
  const alignment = align(all);
  const { shared, partial, rows, sizes } = alignment;
  const lost = transform ? 1 : 0;
  if (shared.length === lost) {
    const message = `The series share only the values ${placeOf(all[0], rows[0][0])}, and a change needs two.`;
    throw new ParetianError('invalid-data', message);
  }
  const columns = new Map(
    all.map((one, at) => {
      const values = holdingReturns(one, rows[at], { transform });
      return [one.name, transform === 'log-returns' ? values.map(Math.log1p) : values];
    }),
  );
  const [{ times, lines }] = all;
  const [datesUsed, datesDropped] = [shared.length, partial.length];
  const holdings = all.map(({ name }, at) => ({
    name,
    missing: datesUsed + datesDropped - sizes[at],
  }));
  return Object.freeze({
    ...createColumns({ columns, times: times && shared.subarray(lost) }),
    ...(lines && { lines: rows[0].subarray(lost).map((row) => lines[row]) }),
    warnings: droppedWarnings({ holdings, datesUsed, datesDropped }, alignment, {
      isDated: !!times,
      isPriced: !!transform,
      member: 'series',
    }),
  });
}
