import type { Control, Result, Sample } from '@paretian/core';
import { normalityTest, stabilityTest, stableMle, summationCheck } from '@paretian/stable-params';
import { gpd } from '@paretian/tail-index';
import { ljungBox } from '@paretian/time-series';
import { defaultTailIndex, type DefaultTailIndexOptions } from './default-tail-index.js';
import { modelsOf, type Settings } from './given.js';
import { createPartRunner } from './part-runner.js';
import { checkSide, estimateWith, tailIndexBy } from './plugged-in.js';
import { estimateRisk, type Choices } from './risk-table.js';
import type { Analysis } from './types.js';

type Parts = Pick<
  Analysis,
  'stable' | 'tests' | 'summation' | 'tails' | 'tailShapes' | 'risk' | 'extra' | 'omitted'
> & { choices: Choices };

/** Runs every estimator of an analysis. */
export function estimateParts(
  sample: Sample,
  sides: readonly ('upper' | 'lower')[],
  settings: Settings & { center: number },
  control: Control,
): Parts {
  const { tail, center, probability, confidence, parameterization, k, threshold } = settings;
  const { tailIndex, extra } = settings;
  const models = modelsOf(settings);
  // The stable fit, four tests and the sums; two fits a tail; three risk measures a model.
  const total = 6 + 2 * sides.length + 3 * models.length + (extra?.length ?? 0);
  const runner = createPartRunner(total, control);
  const { omitted, run, runEach, runNamed } = runner;
  const step = { signal: control.signal };
  const byTail = <Fit extends Result>(
    prefix: string,
    estimate: (options: DefaultTailIndexOptions & { tail: 'upper' | 'lower' }) => Fit,
  ) => runEach(prefix, sides, (side) => estimate({ tail: side, center, confidence }));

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
    tails: byTail('tails.', (options) => {
      if (!tailIndex) return defaultTailIndex(sample, { ...options, k, threshold }, step);
      checkSide(tailIndex, options.tail);
      return tailIndexBy(tailIndex, sample, { ...options, k, threshold }, step);
    }),
    tailShapes: byTail('tailShapes.', (options) => gpd.estimate(sample, options, step)),
    ...estimateRisk(sample, sides, settings, runner, step),
    ...(extra && {
      extra: runNamed('extra.', extra, (estimator) =>
        estimateWith(
          estimator,
          sample,
          { tail, center, k, threshold, probability, confidence },
          step,
        ),
      ),
    }),
    omitted,
  };
}
