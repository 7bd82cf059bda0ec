import { analyze, defineEstimator, ParetianError, type Estimate, type Sample } from 'paretian';
import type { Cell, TargetSuite } from '../targets/cell.js';
import { marginalRisk, PROCESSES, type Process } from './processes.js';

const N = 5000;
/** The models that cannot win are left out, to save time. */
const MODELS = ['empirical', 'gpd'] as const;
const LEAST_COVERAGE = { valueAtRisk: 0.9, expectedShortfall: 0.87, nextStep: 0.92 };

const estimatorOf = (figureOf: (sample: Sample) => Estimate | undefined) =>
  defineEstimator({
    name: 'recommended',
    kind: 'risk-measure',
    summary: 'The figure that an analysis recommends.',
    needs: 'sequence',
    options: {},
    quantities: { risk: { help: 'The figure.', unit: 1 } },
    estimate({ sample }) {
      const risk = figureOf(sample);
      if (!risk) throw new ParetianError('undefined-estimate', 'No figure is recommended.');
      return { estimates: { risk } };
    },
  });

/** The cells of one process. `truthSize` is the length of the run that gives its true risk. */
export function cellsOf(process: Process, truthSize?: number): Cell[] {
  const { label, nextRisk } = process;
  // Both measures come from one analysis, which the first value of a sample identifies.
  const known = new Map<number, ReturnType<typeof analyze>['recommended']>();
  function recommendedFor(sample: Sample) {
    const found =
      known.get(sample.values[0]) ?? analyze(sample, { laws: [], models: MODELS }).recommended;
    known.set(sample.values[0], found);
    return found;
  }
  let truths: ReturnType<typeof marginalRisk> | undefined;
  const cells = (['valueAtRisk', 'expectedShortfall'] as const).map((measure): Cell => ({
    label: `${label}: ${measure}`,
    law: process,
    n: N,
    estimator: estimatorOf((sample) => recommendedFor(sample)[measure]),
    get truth() {
      return { risk: (truths ??= marginalRisk(process, truthSize))[measure] };
    },
    range: [LEAST_COVERAGE[measure], 1],
  }));
  if (!nextRisk) return cells;

  // The truth differs from sample to sample, so this is the figure less its truth.
  const nextError = estimatorOf((sample) => {
    const found = analyze(sample, { laws: [], models: MODELS, filter: 'garch' }).recommended
      .valueAtRisk;
    if (!found) return undefined;
    const truth = nextRisk(sample.values);
    const { lower, upper } = found.interval;
    const interval = { ...found.interval, lower: lower - truth, upper: upper - truth };
    return { value: found.value - truth, interval };
  });
  const next = { label: `${label}: next step`, estimator: nextError, truth: { risk: 0 } };
  return [...cells, { ...next, law: cells[0].law, n: N, range: [LEAST_COVERAGE.nextStep, 1] }];
}

/** The coverage of the recommended 99% figures on dependent series. */
export const dependenceSuite: TargetSuite = {
  name: 'dependence',
  cells: () => PROCESSES.flatMap((process) => cellsOf(process)),
};
