import { returnLevel } from 'paretian';
import type { TargetSuite } from '../targets/cell.js';
import { dailyCell } from './daily-cell.js';
import { DAILY_RECORDS } from './daily-records.js';

const PERIOD = 100;

/** The coverage of the 100-year level from peaks, with the threshold and the clusters left to it. */
export const peaksSuite: TargetSuite = {
  name: 'peaks',
  cells: () =>
    DAILY_RECORDS.map((record) =>
      dailyCell(
        record.label,
        record,
        record.clusterLevel(PERIOD),
        (dated) => returnLevel.estimate(dated, { returnPeriod: PERIOD }).estimates.risk,
      ),
    ),
};
