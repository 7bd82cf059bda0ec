import {
  sharedOptions,
  type KOption,
  type Need,
  type LawFamily,
  type OptionDeclarations,
  type ResolvedOptions,
} from '@paretian/core';
import { hill } from '@paretian/tail-index';
import { builtInNames } from '../models/built-in/list.js';
import type { DefinedLossModel } from '../models/definition.js';
import type { LossModel } from '../models/loss-model.js';
import { needsOf } from '../models/uncertainty/uncertain-law.js';
import { isModelObject, lossModelOf } from '../models/model-of.js';

/** The range and the default of a count depend on the model, so they are settled with it. */
const count = <const Side extends KOption['side']>(help: string, side?: Side) =>
  ({ type: 'k', help, default: Math.sqrt, deferred: true, side }) as const;

/** The options that every risk measure has. */
export function modelOptions(readsBothTails: boolean) {
  return {
    model: {
      type: 'choice',
      help: 'The law of the losses: the sample, the sample with fitted tails, or a fitted law such as stable or student. With auto, the one that the data support.',
      choices: [...builtInNames, 'auto'],
      default: 'empirical',
      custom: {
        description: 'your own model { name, fit }',
        // Written out, so that a user's declaration files can name its type.
        allows: (value: unknown): value is LossModel | DefinedLossModel | LawFamily =>
          isModelObject(value),
        lookUp: ['models', 'laws'],
      },
    },
    tail: {
      ...sharedOptions.tail,
      help: 'Upper if the data are losses, lower if they are returns. A loss comes back positive.',
      choices: ['upper', 'lower'],
    },
    k: {
      ...count(
        "How many extremes each fitted tail holds: a count or a rule. The default is that of the tail's estimator.",
      ),
      max: (size: number) => (readsBothTails ? Math.floor((size - 1) / 2) : size - 1),
    },
    kUpper: count('In place of k, for the upper tail of the data.', 'upper'),
    kLower: count('In place of k, for the lower tail of the data.', 'lower'),
    center: sharedOptions.center,
    confidence: sharedOptions.confidence,
    estimator: {
      type: 'estimator',
      help: 'For the model weissman: the estimator of the tail index.',
      kind: 'tail-index',
      default: hill,
    },
    tied: {
      type: 'boolean',
      help: 'For the model lpy: tie the second exponent to twice the first, as in a stable law.',
      default: false,
    },
  } as const satisfies OptionDeclarations;
}

/** The declarations of the options that every risk measure has: `model`, `tail`, `k` and others. */
export type RiskModelDeclarations = ReturnType<typeof modelOptions>;

/** Those options once checked, with the one that only the deviations declare. */
export type ModelOptions = ResolvedOptions<RiskModelDeclarations> & {
  readonly integrals?: unknown;
  readonly threshold?: number;
};

/** The observations that a measure allows for, which are those of its model. */
export const acceptedBy = ({ model }: ModelOptions) => lossModelOf(model).accepts ?? [];

/** The least that a measure must be given under these options. */
export function needOf(options: ModelOptions, readsBothTails: boolean): Need {
  const needs = needsOf(lossModelOf(options.model), options);
  return readsBothTails && needs === 'tail' ? 'sample' : needs;
}
