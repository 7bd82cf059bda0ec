import { ParetianError } from '@paretian/core';
import { dualPower, proportionalHazard, wangTransform, type Distortion } from '../distortions.js';

const BUILT_IN = {
  'proportional-hazard': (r = 0.8) => proportionalHazard(r),
  'wang-transform': (lambda = 0.5) => wangTransform(lambda),
  'dual-power': (m = 2) => dualPower(m),
};

/** The options that name a distortion. */
export const distortionOptions = {
  distortion: {
    type: 'choice',
    help: 'The function that reweighs the probabilities of exceedance.',
    choices: ['proportional-hazard', 'wang-transform', 'dual-power'],
    custom: {
      description: 'your own function',
      allows: (value: unknown): value is Distortion => typeof value === 'function',
    },
  },
  parameter: {
    type: 'number',
    help: 'Of the distortion: r of proportional-hazard (0.8 by default), lambda of wang-transform (0.5), m of dual-power (2).',
  },
} as const;

/** The function that the two options stand for. */
export function distortionOf(
  given: keyof typeof BUILT_IN | Distortion,
  parameter?: number,
): Distortion {
  if (typeof given === 'string') return BUILT_IN[given](parameter);
  if (parameter === undefined) return given;
  throw strayParameter(parameter);
}

export function strayParameter(parameter: number): ParetianError {
  const message = `The parameter ${parameter} goes only with a distortion given by name: ${Object.keys(BUILT_IN).join(', ')}.`;
  return new ParetianError('invalid-option', message);
}
