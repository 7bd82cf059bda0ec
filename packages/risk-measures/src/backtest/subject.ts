import { ParetianError, type Estimator } from '@paretian/core';
import { normalPdf, normalQuantile } from '@paretian/numerics';
import { stable } from '@paretian/stable-dist';
import { expectedShortfall } from '../estimators/expected-shortfall.js';
import { modelOptions } from '../estimators/model-options.js';
import { valueAtRisk } from '../estimators/value-at-risk.js';
import type { Settings } from './options.js';

/** What a backtest forecasts with. */
export interface Subject {
  readonly settings: Settings;
  /** What the estimator of the settings measures. */
  readonly measure: 'valueAtRisk' | 'expectedShortfall';
  /** The other of the two measures under the same model, if the estimator has a loss model. */
  readonly companion?: Estimator;
}

const SAME_TRUTH = 1e-6;

export function subjectOf(settings: Settings): Subject {
  const { estimator, probability, tail } = settings;
  const measure = measureOf(estimator, probability);
  if (!hasLossModel(estimator)) {
    if (measure === 'valueAtRisk') return { settings, measure };
    throw new ParetianError(
      'invalid-option',
      `${estimator.name} is an expected shortfall, which can be tested only beside the value at ` +
        'risk of the same model, and it gives none. Define its model with defineLossModel, or ' +
        'give both forecasts to shortfallTest.',
    );
  }
  const other: Estimator = measure === 'valueAtRisk' ? expectedShortfall : valueAtRisk;
  const ofModel = Object.entries(estimator.preset).filter(
    // An option of the measure's own may have the name of one of the model's.
    ([name]) => name in other.options && other.options[name].help === estimator.options[name].help,
  );
  const companion = other.with({ ...Object.fromEntries(ofModel), probability, tail });
  return { settings, measure, companion };
}

export const hasLossModel = ({ options }: Estimator) =>
  Object.entries(modelOptions(false)).every(
    ([name, { help }]) => name in options && options[name].help === help,
  );

/** An estimator says what it measures by its `truth`. One that declares none is a value at risk. */
function measureOf(estimator: Estimator, probability: number): Subject['measure'] {
  const truth = truthUnderNormal(estimator);
  // Under a loss model, both measures have a truth for every law.
  if (Number.isNaN(truth) && !hasLossModel(estimator)) return 'valueAtRisk';
  const quantile = normalQuantile(probability);
  if (Math.abs(truth - quantile) <= SAME_TRUTH) return 'valueAtRisk';
  const shortfall = normalPdf(quantile) / (1 - probability);
  if (Math.abs(truth - shortfall) <= SAME_TRUTH) return 'expectedShortfall';
  throw new ParetianError(
    'invalid-option',
    `${estimator.name} is neither the value at risk nor the expected shortfall at the probability ` +
      `${probability}, so no test of a backtest applies to it. To judge its model, backtest ` +
      'value-at-risk or expected-shortfall under that model.',
  );
}

/** The standard normal law is alike in both tails, so the side of the losses does not matter. */
function truthUnderNormal(estimator: Estimator): number {
  try {
    return estimator.truth?.(stable({ alpha: 2, scale: Math.SQRT1_2 }))?.risk ?? NaN;
  } catch (error) {
    if (error instanceof ParetianError) return NaN;
    throw error;
  }
}
