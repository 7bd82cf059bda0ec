import {
  ParetianError,
  type Estimator,
  type Notice,
  type Observations,
  type Result,
  type Sample,
} from '@paretian/core';
import { sequentialFit } from '@paretian/k-selection';
import {
  expectedShortfall,
  gpdModel,
  twoSidedDeviation,
  valueAtRisk,
  type DefinedLossModel,
  type RiskDetails,
} from '@paretian/risk-measures';
import type { Allowance } from './allowance.js';
import { modelsOf, type Settings } from './given.js';
import { likelyFits } from './observed/tail.js';
import { keepOwnAdvice } from './own-advice.js';
import type { createPartRunner } from './part-runner.js';
import type { AnyAnalysis, Measure, Omission } from './types.js';

export type RiskResult = NonNullable<AnyAnalysis['risk'][Measure][string]>;

/** For each measure, the figure of `model: 'auto'`, or why there is none. */
export type Choices = Record<Measure, RiskResult | Omission>;

/** Each measure under each model. */
export function estimateRisk(...given: Parameters<typeof riskEstimator>): {
  risk: AnyAnalysis['risk'];
  choices: Choices;
} {
  const { choices, quantileRisk, deviation } = riskEstimator(...given);
  return { risk: { ...quantileRisk(), twoSidedDeviation: deviation() }, choices };
}

/** Takes measures on request, and notes their `choices`. The chosen model has the figure of that choice. */
export function riskEstimator(
  sample: Sample | Observations,
  sides: readonly ('upper' | 'lower')[],
  settings: Settings & { center: number },
  { runNamed, widenRisk }: ReturnType<typeof createPartRunner> & Allowance,
) {
  const { tail, center, probability, r, confidence, k, threshold } = settings;
  const choices = {} as Choices;

  function byModel<Risk extends Result>(measure: Measure, given: Estimator<object, Risk>) {
    const estimator = given.with({ center, confidence });
    const under = (options: object) =>
      widenRisk(measure, estimator, (data, counts, control) =>
        estimator.estimate(data, { ...options, ...counts }, control),
      );
    const choice = choiceOf(measure, () => under({ model: 'auto', k, threshold }));
    choices[measure] = choice as unknown as Choices[Measure];
    const winner = 'details' in choice && (choice.details as RiskDetails).choice?.model;
    const fitted = measure === 'twoSidedDeviation' ? sides : [tail];
    const hasThreshold = () =>
      fitted.every((side) => likelyFits(sample.tail({ tail: side, center })).length > 0);
    const kOf = (model: DefinedLossModel) =>
      k ??
      (threshold === undefined && model === gpdModel && hasThreshold() ? sequentialFit : undefined);
    return runNamed(`risk.${measure}.`, modelsOf(settings), (model) => {
      if (model.name === winner) return choice as Risk;
      // A free second exponent is unstable in about half of all samples.
      const tied = model.reads.includes('tied');
      return under({ model, tied, ...(model.takesK && { k: kOf(model), threshold }) });
    });
  }

  const quantileRisk = () => ({
    valueAtRisk: byModel('valueAtRisk', valueAtRisk.with({ tail, probability })),
    expectedShortfall: byModel('expectedShortfall', expectedShortfall.with({ tail, probability })),
  });
  const deviation = () => byModel('twoSidedDeviation', twoSidedDeviation.with({ r }));
  return { choices, quantileRisk, deviation };
}

function choiceOf<Risk>(measure: Measure, estimate: () => Risk): Risk | Omission {
  try {
    return estimate();
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    const part = `recommended.${measure}`;
    const notice: Notice = { message: error.finding, advice: error.advice };
    return keepOwnAdvice({ part, code: error.code, ...notice }, part);
  }
}
