import { ParetianError, type Warning } from '@paretian/core';
import type { DefinedLossModel } from '../models/definition.js';
import type { ModelOptions } from './model-options.js';
import type { Outcome } from './task.js';

const MOST = 0.5;

const nameOf = ({ model }: ModelOptions) => (typeof model === 'string' ? model : model.name);

/** The refusal of a measure that is not finite under the model. */
export function divergence(
  name: string,
  options: ModelOptions,
  { details }: Outcome,
): ParetianError {
  const tails = Object.entries(details?.gamma ?? {}).map(
    ([side, gamma]) => `${Number(gamma.toPrecision(3))} in the ${side} tail`,
  );
  const found = tails.length > 0 ? ` (gamma is ${tails.join(' and ')})` : '';
  const hasPower = 'r' in options;
  const remedy = hasPower ? '' : ' Use the value at risk.';
  return new ParetianError(
    'undefined-estimate',
    `The ${name.replace(/-(?!sided|tail)/g, ' ')} is infinite under the ${nameOf(options)} model, or too large ` +
      `for a number: the fitted tail is too heavy${found}.${remedy}`,
    {
      advice: [
        ...(hasPower ? [{ option: 'r', text: 'Use a larger r.' }] : []),
        { option: 'model', text: 'Try another model.' },
      ],
    },
  );
}

/** What to know of a figure that rests on the model more than on the data. */
export function extrapolationWarnings(options: ModelOptions, outcome: Outcome): Warning[] {
  const { extrapolatedShare, limits, warnings: known = [] } = outcome;
  const warnings: Warning[] = [];
  if (extrapolatedShare > MOST) {
    const message =
      `${Math.round(100 * extrapolatedShare)}% of the figure comes from beyond the most extreme ` +
      `observation, so it rests on the ${nameOf(options)} model more than on the data.`;
    warnings.push({ code: 'mostly-extrapolated', message });
  }
  const isUnbounded = limits && (limits.lower === -Infinity || limits.upper === Infinity);
  if (isUnbounded && !known.some(({ code }) => code === 'unbounded-interval')) {
    const cause =
      limits.method === 'order-statistics'
        ? 'too few values lie on that side of the estimate'
        : 'the data allow a tail so heavy that the measure is infinite';
    warnings.push({
      code: 'unbounded-interval',
      message: `The interval is open at one end: ${cause}.`,
    });
  }
  return warnings;
}

/** Options that were given, but that the model has no use for. */
export function unusedOptionWarnings(
  { takesK, reads }: DefinedLossModel,
  options: ModelOptions,
  readsBothTails: boolean,
): Warning[] {
  const { tail, k, kUpper, kLower, estimator, tied, integrals } = options;
  const fits = (side: string) => takesK && (readsBothTails || tail === side);
  const isUnused = {
    k: k !== undefined && !takesK,
    threshold: options.threshold !== undefined && !takesK,
    kUpper: kUpper !== undefined && !fits('upper'),
    kLower: kLower !== undefined && !fits('lower'),
    estimator: estimator.name !== 'hill' && !reads.includes('estimator'),
    tied: tied && !reads.includes('tied'),
    integrals: integrals === 'leading-order' && !reads.includes('integrals'),
  };
  return Object.entries(isUnused)
    .filter(([, unused]) => unused)
    .map(([name]) => ({
      code: 'unused-option',
      message: `The option ${name} has no effect with the model ${nameOf(options)} and tail ${tail}.`,
      subject: { option: name, text: `The option ${name}` },
    }));
}
