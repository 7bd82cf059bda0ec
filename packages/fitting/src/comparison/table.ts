import { createObservations, type FamilyLaw, type Observations, type Sample } from '@paretian/core';
import { logAtLeast, logBetween } from '../likelihood/log-likelihood.js';
import { checkedData } from '../likelihood/terms.js';

/** Rows of data. A weight need not be whole. */
export interface Rows extends Pick<
  Observations,
  'values' | 'censored' | 'upper' | 'truncatedAt' | 'spans'
> {
  readonly counts?: Readonly<Float64Array>;
}

/** The data in ascending order. */
export interface Table extends Rows {
  readonly n: number;
  /** What a family is fitted to. */
  readonly data: Sample | Observations;
}

export function tableOf(given: ArrayLike<number> | Sample | Observations): Table {
  const all = checkedData(given);
  if (all.form === 'sample') return { n: all.n, values: all.sorted(), data: all };
  if (all.spans) return { ...all, data: all };
  const order = Uint32Array.from(all.values.keys())
    .filter((row) => all.counts?.[row] !== 0)
    .sort((a, b) => all.values[a] - all.values[b]);
  const sort = (column?: ArrayLike<number>) => column && Float64Array.from(order, (i) => column[i]);
  const data = createObservations({
    values: sort(all.values) ?? [],
    counts: sort(all.counts),
    censored: sort(all.censored),
    upper: sort(all.upper),
    truncatedAt: sort(all.truncatedAt),
  });
  return { ...data, data };
}

export const countAt = ({ counts }: Rows, row: number) => counts?.[row] ?? 1;

/** Whether a row of a summary stands for values that differ. */
export const isSpan = ({ spans }: Rows, row: number) =>
  spans !== undefined && spans.least[row] < spans.greatest[row];

/** The level below which nothing was seen. */
export const floorOf = ({ truncatedAt }: Rows) =>
  truncatedAt?.reduce((least, level) => Math.min(least, level)) ?? -Infinity;

/** The log-likelihood of one observation of each row. */
export function rowLogLikelihoods(rows: Rows, law: FamilyLaw): Float64Array {
  const { values, censored, upper, truncatedAt } = rows;
  const terms = new Float64Array(values.length);
  let [level, logSeen] = [-Infinity, 0];
  for (let row = 0; row < values.length; row++) {
    const x = values[row];
    if (truncatedAt && truncatedAt[row] !== level) {
      level = truncatedAt[row];
      logSeen = level === -Infinity ? 0 : logAtLeast(law, level);
    }
    if (censored?.[row]) terms[row] = logAtLeast(law, x) - logSeen;
    else if (upper && upper[row] > x) terms[row] = logBetween(law, x, upper[row]) - logSeen;
    else terms[row] = law.logpdf(x) - logSeen;
  }
  return terms;
}

export function totalOf(rows: Rows, terms: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < terms.length; row++) sum += countAt(rows, row) * terms[row];
  return sum;
}
