import {
  createObservations,
  defineEstimator,
  gev,
  gevLMoments,
  gevMle,
  type Estimator,
} from 'paretian';
import type { Cell, TargetSuite } from '../targets/cell.js';
import { DAILY_RECORDS, type DailyRecord } from './daily-records.js';

const [YEARS, PERIOD] = [50, 100];
const COVERS = [0.9, 1] as const;

/** A study passes bare values, so the estimator gives them their dates again. */
function dailyCell(record: DailyRecord, block: 'year' | 'month'): Cell {
  const { times, n } = record.sample(YEARS, { seed: 1 });
  const estimator = defineEstimator({
    name: 'dated-gev',
    kind: 'fit',
    summary: 'The return level of daily values.',
    needs: 'sequence',
    options: {},
    quantities: { returnLevel: gevMle.quantities.returnLevel },
    estimate({ sample: { values } }) {
      const dated = createObservations({ values, times });
      const { returnLevel = NaN } = gevMle.estimate(dated, {
        block,
        returnPeriod: PERIOD,
      }).estimates;
      return { estimates: { returnLevel } };
    },
  }) as Estimator;
  return {
    label: `by ${block}: ${record.label}`,
    law: {
      sample: (_, options) => record.sample(YEARS, options as { seed: number }).values.slice(),
    },
    n,
    estimator,
    truth: { returnLevel: record.annualLevel(PERIOD) },
    range: COVERS,
  };
}

function shortCell(shape: number, n: number): Cell {
  const law = gev({ shape });
  return {
    label: `L-moments: GEV ${shape}`,
    law,
    n,
    estimator: gevLMoments.with({ returnPeriod: PERIOD }) as Estimator,
    truth: { returnLevel: law.isf(1 / PERIOD) },
    range: COVERS,
  };
}

/** The coverage of the 100-year level from block maxima. */
export const maximaSuite: TargetSuite = {
  name: 'maxima',
  cells: () => [
    ...DAILY_RECORDS.map((record) => dailyCell(record, 'year')),
    ...DAILY_RECORDS.map((record) => dailyCell(record, 'month')),
    ...[-0.2, 0, 0.3].flatMap((shape) => [10, 25].map((n) => shortCell(shape, n))),
  ],
};
