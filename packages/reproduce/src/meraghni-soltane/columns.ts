import type { StudyMeasure, StudyRow } from '@paretian/study';

/** How each column of the tables is read from a row of a study. */
export const COLUMNS = {
  mean: (row) => row.mean,
  'abs bias': ({ bias }) => bias && { ...bias, value: Math.abs(bias.value) },
  mse: (row) => row.meanSquaredError,
  lower: (row) => row.meanLower,
  upper: (row) => row.meanUpper,
  length: (row) => row.meanIntervalLength,
  coverage: (row) => row.coverage,
  median: (row) => row.median,
  'median error': (row) => row.medianError,
  'median length': (row) => row.medianIntervalLength,
  'no interval': (row) => row.noInterval,
} satisfies Record<string, (row: StudyRow) => StudyMeasure | undefined>;

export type Column = keyof typeof COLUMNS;
