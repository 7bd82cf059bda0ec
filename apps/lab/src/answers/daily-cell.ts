import {
  createObservations,
  defineEstimator,
  type Estimate,
  type Estimator,
  type Observations,
} from 'paretian';
import type { Cell } from '../targets/cell.js';
import type { DailyRecord } from './daily-records.js';

const YEARS = 50;

/** A study passes bare values, so the estimator gives them their dates again. */
export function dailyCell(
  label: string,
  record: DailyRecord,
  truth: number,
  levelOf: (dated: Observations) => Estimate | number,
): Cell {
  const { times, n } = record.sample(YEARS, { seed: 1 });
  const estimator = defineEstimator({
    name: 'dated-level',
    kind: 'risk-measure',
    summary: 'The return level of daily values.',
    needs: 'sequence',
    options: {},
    quantities: { returnLevel: { help: 'The return level.', unit: 1 } },
    estimate: ({ sample: { values } }) => ({
      estimates: { returnLevel: levelOf(createObservations({ values, times })) },
    }),
  }) as Estimator;
  const law: Cell['law'] = {
    sample: (_, options) => record.sample(YEARS, options as { seed: number }).values.slice(),
  };
  return { label, law, n, estimator, truth: { returnLevel: truth }, range: [0.9, 1] };
}
