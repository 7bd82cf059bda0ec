import { ParetianError, sharedOptions, type OptionDeclarations } from '@paretian/core';
import { modelOptions } from '../estimators/model-options.js';
import type { Cover } from './cover.js';

export function annualOptions() {
  const { model, k, confidence, estimator, tied } = modelOptions(false);
  return {
    probability: {
      ...sharedOptions.probability,
      help: 'The probability that a year stays within the value at risk: 0.995 is 1 in 200.',
      default: 0.995,
    },
    years: sharedOptions.years,
    retention: {
      type: 'number',
      help: 'Also give the total net of a layer that starts at this loss.',
      min: 0,
      unit: 1,
    },
    limit: {
      type: 'number',
      help: 'The most that the layer pays for one claim. By default it has no limit.',
      above: 0,
      unit: 1,
    },
    frequency: {
      type: 'choice',
      help: "The law of a year's number of claims. With auto, negative binomial if the yearly counts are overdispersed.",
      choices: ['auto', 'poisson', 'negative-binomial'],
      default: 'auto',
    },
    varianceToMean: {
      type: 'number',
      help: 'The variance of the yearly count over its mean. By default it is estimated.',
      min: 1,
    },
    model: {
      ...model,
      help: 'The law of one claim: the data with a fitted tail, or a family such as lognormal. With auto, a generalized Pareto tail that passes its checks.',
      default: 'auto',
    },
    k,
    confidence,
    estimator,
    tied,
  } as const satisfies OptionDeclarations;
}

/** The options of a model that claims leave no choice in. */
export const OF_CLAIMS = {
  tail: 'upper',
  center: 0,
  kUpper: undefined,
  kLower: undefined,
} as const;

export function coverOf({
  retention,
  limit,
}: {
  retention?: number | undefined;
  limit?: number | undefined;
}): Cover | undefined {
  if (retention !== undefined) return { retention, limit: limit ?? Infinity };
  if (limit === undefined) return undefined;
  throw new ParetianError('invalid-option', 'A layer with a limit needs a retention too.', {
    advice: [{ option: 'retention', text: 'Give the loss at which the layer starts.' }],
  });
}
