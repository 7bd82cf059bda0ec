import type { Control, Estimator, Observations, Result, Sample } from '@paretian/core';
import { normalityTest, stabilityTest, stableMle, summationCheck } from '@paretian/stable-params';
import { gpd, hill } from '@paretian/tail-index';
import { ljungBox } from '@paretian/time-series';
import { createAllowance } from './allowance.js';
import { cutOffIndex } from './cut-off-index.js';
import { countTailIndex } from './count-tail.js';
import {
  defaultTailIndex,
  type DefaultTailIndex,
  type DefaultTailIndexOptions,
} from './default-tail-index.js';
import { modelsOf, type Settings } from './given.js';
import { observedTailIndex, shapeCut } from './observed/tail.js';
import { createPartRunner } from './part-runner.js';
import { checkSide, estimateWith, tailIndexBy } from './plugged-in.js';
import { estimateRisk, type Choices } from './risk-table.js';
import type { AnyAnalysis } from './types.js';

type Parts = Pick<
  AnyAnalysis,
  'stable' | 'tests' | 'summation' | 'tails' | 'tailShapes' | 'risk' | 'extra' | 'omitted'
> & { choices: Choices };

/** Runs every estimator of an analysis. */
export function estimateParts(
  sample: Sample | Observations,
  sides: readonly ('upper' | 'lower')[],
  settings: Settings & { center: number; isSorted: boolean },
  control: Control,
): Parts {
  const { tail, center, probability, confidence, parameterization, k, threshold } = settings;
  const { tailIndex, extra, isSorted } = settings;
  const models = modelsOf(settings);
  // The stable fit, four tests and the sums; two fits a tail; three risk measures a model.
  const total = (isSorted ? 3 : 6) + 2 * sides.length + 3 * models.length + (extra?.length ?? 0);
  const runner = createPartRunner(total, control);
  const { omitted, run, runEach, runNamed } = runner;
  const step = { signal: control.signal };
  const ofOrder = isSorted
    ? {}
    : run('tests.', {
        serialDependence: () => ljungBox.estimate(sample, { of: 'ranks' }, step),
        clustering: () => ljungBox.estimate(sample, { of: 'absolute-ranks' }, step),
      });
  const isTwoSided = sides.length === 2;
  const allowance = createAllowance(sample, ofOrder, { ...settings, isTwoSided }, step);
  const { widen, caution } = allowance;
  const cutOffs = sides.map((side) => (tailIndex ? undefined : cutOffIndex(sample, side, center)));
  const byTail = <Fit extends Result>(
    prefix: string,
    declared: Pick<Estimator, 'quantities'>,
    estimate: (
      data: Sample | Observations,
      options: DefaultTailIndexOptions & { tail: 'upper' | 'lower' },
    ) => Fit,
  ) =>
    runEach(prefix, sides, (side) =>
      widen(declared, (data, counts) =>
        estimate(data, { tail: side, center, confidence, ...counts }),
      ),
    );

  return {
    ...run('', {
      stable: () =>
        widen(stableMle, (data) =>
          stableMle.estimate(data, { parameterization, confidence }, step),
        ),
    }),
    tests: {
      ...run('tests.', {
        stability: () =>
          stabilityTest.estimate(
            sample,
            { dependence: allowance.isActive ? 'blocks' : 'none' },
            step,
          ),
      }),
      ...run('tests.', {
        normality: () => caution(normalityTest.estimate(sample, {}, step), 'The p-value'),
      }),
      ...ofOrder,
    },
    ...(!isSorted &&
      sample.form === 'sample' &&
      run('', {
        summation: () => caution(summationCheck(sample, { confidence }, step), 'The check'),
      })),
    tails: byTail('tails.', tailIndex ?? hill, (data, options) => {
      const ofCutOff = cutOffs[sides.indexOf(options.tail)];
      if (ofCutOff) return ofCutOff(data, { k, threshold, ...options }, step);
      if (!tailIndex && data.form === 'observations') {
        const cut = { k, threshold, ...options };
        const ofCounts = countTailIndex(data, cut, step) as DefaultTailIndex | undefined;
        return ofCounts ?? observedTailIndex(data, cut, step);
      }
      if (!tailIndex) return defaultTailIndex(data, { k, threshold, ...options }, step);
      checkSide(tailIndex, options.tail);
      return tailIndexBy(tailIndex, data, { k, threshold, ...options }, step);
    }),
    tailShapes: byTail('tailShapes.', gpd, (data, options) =>
      gpd.estimate(data, { ...shapeCut(data), ...options }, step),
    ),
    ...estimateRisk(sample, sides, settings, { ...runner, ...allowance }),
    ...(extra && {
      extra: runNamed('extra.', extra, (estimator) => {
        const shared = { tail, center, k, threshold, probability, confidence };
        const result = widen(estimator, (data, counts) =>
          estimateWith(estimator, data, { ...shared, ...counts }, step),
        );
        const isBlind = estimator.needs !== 'sequence' && !('dependence' in estimator.options);
        return isBlind && 'pValue' in result.estimates ? caution(result, 'The p-value') : result;
      }),
    }),
    omitted,
  };
}
