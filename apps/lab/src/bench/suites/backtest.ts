import { backtest, fitFilter, garch, valueAtRisk, type FittedFilter } from 'paretian';
import type { Job, Suite } from '../harness.js';
import { simulate } from './garch.js';

const WINDOW = 1000;
/** Of the time of the cold fits. */
const MOST_SHARE = 1 / 3;

function jobsOf(variance: 'garch' | 'gjr', days: number): Job[] {
  const returns = simulate(1, WINDOW + days);
  const job = (name: string, run: () => unknown): Job => ({
    work: `Daily ${variance} refit, ${days.toLocaleString('en-US')} days`,
    case: name,
    unit: 'day',
    units: days,
    repeats: 3,
    prepare: () => run,
    rivals: [],
    limit: MOST_SHARE,
  });
  const under = (model: 'empirical' | 'gpd') =>
    job(`whole backtest, ${model}`, () =>
      backtest(returns, { estimator: valueAtRisk.with({ model }), variance, tail: 'lower' }),
    );
  const cold = job('cold fits alone', () => {
    for (let day = 0; day < days; day++) {
      garch.estimate(returns.subarray(day, day + WINDOW), { variance });
    }
  });
  const warm = job('warm fits alone', () => {
    let start: FittedFilter | undefined;
    for (let day = 0; day < days; day++) {
      start = fitFilter(
        returns.subarray(day, day + WINDOW),
        { variance, start },
        { wantsOnlyValue: true },
      );
    }
  });
  return [cold, warm, under('empirical'), under('gpd')];
}

export const backtestSuite: Suite = {
  name: 'backtest',
  notes: [
    'A backtest starts each fit from the last, and adds the value at risk, the shortfall and the tests.',
    'The window is 1,000 simulated returns. A backtest should cost at most a third of the cold fits.',
  ],
  warmUp: () => {
    for (const { prepare } of jobsOf('garch', 2000)) prepare(0)();
  },
  jobs: ({ quick }) =>
    quick ? jobsOf('garch', 400) : [...jobsOf('garch', 4000), ...jobsOf('gjr', 4000)],
};
