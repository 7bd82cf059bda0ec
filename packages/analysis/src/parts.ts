import type { Control, Estimator, Result, Sample } from '@paretian/core';
import { expectedShortfall, twoSidedDeviation, valueAtRisk } from '@paretian/risk-measures';
import { normalityTest, stabilityTest, stableMle, summationCheck } from '@paretian/stable-params';
import { gpd } from '@paretian/tail-index';
import { ljungBox } from '@paretian/time-series';
import { defaultTailIndex, type DefaultTailIndexOptions } from './default-tail-index.js';
import type { ResolvedAnalysisOptions } from './options.js';
import { createPartRunner } from './part-runner.js';
import type { Analysis } from './types.js';

const MODELS = ['empirical', 'weissman', 'lpy', 'gpd', 'stable'] as const;
const FITS_A_TAIL = new Set(['weissman', 'lpy', 'gpd']);

type Parts = Pick<
  Analysis,
  'stable' | 'tests' | 'summation' | 'tails' | 'tailShapes' | 'risk' | 'omitted'
>;

/** Runs every estimator of an analysis. */
export function estimateParts(
  sample: Sample,
  sides: readonly ('upper' | 'lower')[],
  {
    tail,
    center,
    probability,
    r,
    confidence,
    parameterization,
    k,
  }: Omit<ResolvedAnalysisOptions, 'k'> & { k?: number | Estimator },
  control: Control,
): Parts {
  // The stable fit, four tests and the sums; two fits a tail; three risk measures a model.
  const total = 6 + 2 * sides.length + 3 * MODELS.length;
  const { omitted, run, runEach } = createPartRunner(total, control);
  const step = { signal: control.signal };
  const byTail = <Fit extends Result>(
    prefix: string,
    estimate: (options: DefaultTailIndexOptions) => Fit,
  ) => runEach(prefix, sides, (side) => estimate({ tail: side, center, confidence }));
  const byModel = <Risk extends Result>(
    measure: keyof Analysis['risk'],
    estimator: Estimator<object, Risk>,
  ) =>
    runEach(`risk.${measure}.`, MODELS, (model) => {
      // The free Li-Peng-Yang fit is unstable in about half of all samples.
      const own = { ...(model === 'lpy' && { tied: true }), ...(FITS_A_TAIL.has(model) && { k }) };
      return estimator.estimate(sample, { model, center, confidence, ...own }, step);
    });

  return {
    ...run('', {
      stable: () => stableMle.estimate(sample, { parameterization, confidence }, step),
    }),
    tests: {
      ...run('tests.', { stability: () => stabilityTest.estimate(sample, {}, step) }),
      ...run('tests.', { normality: () => normalityTest.estimate(sample, {}, step) }),
      ...run('tests.', {
        serialDependence: () => ljungBox.estimate(sample, { of: 'ranks' }, step),
        clustering: () => ljungBox.estimate(sample, { of: 'absolute-ranks' }, step),
      }),
    },
    ...run('', { summation: () => summationCheck(sample, { confidence }, step) }),
    tails: byTail('tails.', (options) => defaultTailIndex(sample, { ...options, k }, step)),
    tailShapes: byTail('tailShapes.', (options) => gpd.estimate(sample, options, step)),
    risk: {
      valueAtRisk: byModel('valueAtRisk', valueAtRisk.with({ tail, probability })),
      expectedShortfall: byModel(
        'expectedShortfall',
        expectedShortfall.with({ tail, probability }),
      ),
      twoSidedDeviation: byModel('twoSidedDeviation', twoSidedDeviation.with({ r })),
    },
    omitted,
  };
}
