import type { OptionDeclarations } from '@paretian/core';
import { readOptions } from '@paretian/data';
import { seriesTransforms, type SeriesTransformName } from '@paretian/time-series';

const TRANSFORM_NAMES = Object.keys(seriesTransforms) as SeriesTransformName[];
const { where, from, to, dateColumn, missing, ...formatOptions } = readOptions;

/** Which numbers are read. These flags are the command's, whatever options an estimator has. */
export const dataOptions = {
  column: { type: 'text', help: 'The name of the column, or its position from 1.' },
  transform: {
    type: 'choice',
    help: 'Use the changes from row to row. Returns put the losses in the lower tail.',
    choices: TRANSFORM_NAMES,
  },
  ...formatOptions,
} as const satisfies OptionDeclarations;

/** Which rows are read. Where an estimator has an option `by`, this one becomes `--data-by`. */
export const rowOptions = {
  by: {
    type: 'text',
    help: 'Print one row for each value of this column, or for each "year" or "month" of the dates.',
  },
  where,
  from,
  to,
  dateColumn,
  missing,
} as const satisfies OptionDeclarations;
