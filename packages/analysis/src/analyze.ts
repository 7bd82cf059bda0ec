import {
  createSample,
  ParetianError,
  resolveOptions,
  type Control,
  type Estimator,
  type Sample,
} from '@paretian/core';
import { reissThomas } from '@paretian/k-selection';
import { expectedShortfall, valueAtRisk } from '@paretian/risk-measures';
import { normalityTest, stabilityTest, stableMle, summationCheck } from '@paretian/stable-params';
import { gpd, hill } from '@paretian/tail-index';
import { analysisOptions, type GivenAnalysisOptions } from './options.js';
import { createParts } from './parts.js';
import { sidesOf } from './sides.js';
import type { Analysis } from './types.js';
import { verdictOf } from './verdict/verdict.js';

const LEAST_SIZE = 20;

/**
 * The main job: fits and tests a stable law, estimates the index of each tail, measures the risk,
 * and gives a verdict. A part with no answer is listed under `omitted`, and the other parts stand.
 *
 * @throws `invalid-data` for fewer than 20 values, constant data, or anything but finite numbers.
 * @example
 * const analysis = analyze(returns, { tail: 'lower' });
 * analysis.verdict.stable; // 'consistent', 'rejected' or 'inconclusive'
 * analysis.risk.valueAtRisk.stable?.estimates.risk?.value;
 */
export function analyze(
  data: ArrayLike<number> | Sample,
  options?: GivenAnalysisOptions,
  control: Control = {},
): Analysis {
  const resolved = resolveOptions('analyze', analysisOptions, options);
  const { tail, probability, confidence, parameterization } = resolved;
  const sample = analysableSample(data);
  const { tails, center } = sidesOf(sample, resolved.center);

  const { omitted, run, runEach } = createParts();
  const step = { signal: control.signal };
  const riskBy = (measure: keyof Analysis['risk'], estimator: Estimator) =>
    runEach(`risk.${measure}.`, ['empirical', 'stable'], (model) =>
      estimator.estimate(sample, { model, tail, probability }, step),
    );
  const byTail = (prefix: string, estimator: Estimator) =>
    runEach(prefix, tails, (side) =>
      estimator.estimate(sample, { tail: side, center, confidence }, step),
    );

  const evidence = {
    sides: [...tails],
    ...run('', {
      stable: () => stableMle.estimate(sample, { parameterization, confidence }, step),
    }),
    tests: {
      ...run('tests.', { stability: () => stabilityTest.estimate(sample, {}, step) }),
      ...run('tests.', { normality: () => normalityTest.estimate(sample, {}, step) }),
    },
    ...run('', { summation: () => summationCheck(sample, { confidence }, step) }),
    tails: byTail('tails.', hill.with({ k: reissThomas })),
    tailShapes: byTail('tailShapes.', gpd),
    risk: {
      valueAtRisk: riskBy('valueAtRisk', valueAtRisk),
      expectedShortfall: riskBy('expectedShortfall', expectedShortfall),
    },
    omitted,
    warnings: tails.includes(tail) ? [] : [boundedSide(tail, center)],
  };
  const heading = { schemaVersion: 1, n: sample.n, options: { ...resolved, center } } as const;
  return { ...heading, verdict: verdictOf({ ...heading, ...evidence }), ...evidence };
}

function analysableSample(data: ArrayLike<number> | Sample): Sample {
  const sample = createSample(data);
  const { n } = sample;
  if (n < LEAST_SIZE) {
    const message = `An analysis needs at least ${LEAST_SIZE} values, but was given ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const sorted = sample.sorted();
  if (sorted[0] === sorted[n - 1]) {
    const message = `An analysis needs data that vary, but all ${n} values are ${sorted[0]}.`;
    throw new ParetianError('invalid-data', message);
  }
  return sample;
}

function boundedSide(tail: 'upper' | 'lower', center: number) {
  const [beyond, other] = tail === 'upper' ? ['above', 'lower'] : ['below', 'upper'];
  const message =
    `No value lies ${beyond} ${center}, so the risk of the ${tail} tail describes the bounded ` +
    `side of the data. The ${other} tail holds the extremes.`;
  return { code: 'bounded-side', message };
}
