import type { OptionDeclarations } from '../estimator/types.js';

/**
 * The options that mean the same on every estimator. Pick those that yours uses.
 *
 * @example
 * ```ts
 * import { sharedOptions } from '@paretian/core';
 *
 * const options = { k: { ...sharedOptions.k, min: 2 }, confidence: sharedOptions.confidence };
 * options.confidence.default; // 0.95
 * ```
 */
export const sharedOptions = {
  k: {
    type: 'k',
    help: 'How many extremes to use: a count or a rule. The default is the square root of n.',
    default: (n: number) => Math.sqrt(n),
    positive: true,
  },
  tail: {
    type: 'choice',
    help: 'Which end of the data to look at.',
    choices: ['upper', 'lower', 'absolute'],
    default: 'upper',
  },
  center: {
    type: 'number',
    help: 'Subtracted from the data first, and added back to a location or a risk.',
    default: 0,
    unit: 1,
  },
  confidence: {
    type: 'number',
    help: 'The share of samples in which an interval should hold the truth.',
    default: 0.95,
    above: 0,
    below: 1,
  },
  probability: {
    type: 'number',
    help: 'The probability that a loss stays below the value at risk.',
    default: 0.99,
    above: 0,
    below: 1,
  },
  years: {
    type: 'number',
    help: 'How many years the data cover. By default it is taken from their dates.',
    above: 0,
  },
  returnPeriod: {
    type: 'number',
    help: 'The return periods, in years, whose levels are wanted.',
    above: 0,
    repeatable: true,
  },
  seed: {
    type: 'integer',
    help: 'Seeds the random numbers, so that a run can be repeated.',
    default: 1,
  },
} as const satisfies OptionDeclarations;

/**
 * `k`, `tail` and `center`: all that an estimator built on the logarithms of one tail needs.
 *
 * @example
 * ```ts
 * import { sharedOptions, tailOptions } from '@paretian/core';
 *
 * Object.keys({ ...tailOptions, seed: sharedOptions.seed }); // ['k', 'tail', 'center', 'seed']
 * ```
 */
export const tailOptions = {
  k: sharedOptions.k,
  tail: sharedOptions.tail,
  center: sharedOptions.center,
} as const;
