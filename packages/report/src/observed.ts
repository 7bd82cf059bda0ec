import type { AnyAnalysis } from '@paretian/analysis';
import { ParetianError, plainSampleOf, type Observations, type Sample } from '@paretian/core';

/** The data of a report: observations if they hold more than dates, and otherwise plain values. */
export const reportedData = (data: ArrayLike<number> | Sample | Observations) =>
  ['counts', 'censored', 'upper', 'truncatedAt'].some((field) => field in Object(data))
    ? (data as Observations)
    : plainSampleOf('A report', data);

export function checkAnalysed({ n }: Sample | Observations, analysis: AnyAnalysis): void {
  if (n === analysis.n) return;
  const message =
    `The analysis is of ${analysis.n} values, but the report was given ${n}. ` +
    'Pass the data that were analysed.';
  throw new ParetianError('invalid-data', message);
}

/** The value of a rank, the least being 0, among plain values or in a summary. */
export const valueOfRank = (data: Sample | Observations, rank: number): number =>
  data.form === 'sample' ? data.sorted()[rank] : (data.spans?.valueAt(rank) ?? NaN);
