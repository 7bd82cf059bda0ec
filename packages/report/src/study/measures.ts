import type { StudyMeasure, StudyRow } from '@paretian/study';

/** The fields of a row that hold a measure. */
export type MeasureName = {
  [Name in keyof StudyRow]-?: NonNullable<StudyRow[Name]> extends StudyMeasure ? Name : never;
}[keyof StudyRow];

/** Every measure with its heading, in the order of the columns. */
export const HEADINGS: Readonly<Record<MeasureName, string>> = {
  rank: 'Rank',
  mean: 'Mean',
  median: 'Median',
  bias: 'Bias',
  medianBias: 'Median bias',
  meanSquaredError: 'MSE',
  medianError: 'Median error',
  medianErrorOfAll: 'Median error of all',
  eta: 'Eta',
  coverage: 'Coverage',
  meanIntervalLength: 'Mean length',
  medianIntervalLength: 'Median length',
  meanLower: 'Mean lower end',
  meanUpper: 'Mean upper end',
  rejectionRate: 'Rejected',
  noInterval: 'No interval',
  noAnswer: 'No answer',
};

export const measureNames = () => Object.keys(HEADINGS) as MeasureName[];
