import { gev, gevLMoments, gevMle } from 'paretian';
import type { Cell, TargetSuite } from '../targets/cell.js';
import { dailyCell } from './daily-cell.js';
import { DAILY_RECORDS, type DailyRecord } from './daily-records.js';

const PERIOD = 100;
const COVERS = [0.9, 1] as const;

const blockCell = (record: DailyRecord, block: 'year' | 'month') =>
  dailyCell(
    `by ${block}: ${record.label}`,
    record,
    record.annualLevel(PERIOD),
    (dated) => gevMle.estimate(dated, { block, returnPeriod: PERIOD }).estimates.returnLevel ?? NaN,
  );

function shortCell(shape: number, n: number): Cell {
  const law = gev({ shape });
  return {
    label: `L-moments: GEV ${shape}`,
    law,
    n,
    estimator: gevLMoments.with({ returnPeriod: PERIOD }),
    truth: { returnLevel: law.isf(1 / PERIOD) },
    range: COVERS,
  };
}

/** The coverage of the 100-year level from block maxima. */
export const maximaSuite: TargetSuite = {
  name: 'maxima',
  cells: () => [
    ...DAILY_RECORDS.map((record) => blockCell(record, 'year')),
    ...DAILY_RECORDS.map((record) => blockCell(record, 'month')),
    ...[-0.2, 0, 0.3].flatMap((shape) => [10, 25].map((n) => shortCell(shape, n))),
  ],
};
