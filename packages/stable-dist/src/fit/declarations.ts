import { sharedOptions } from '@paretian/core';

/** The options of an estimator of the stable law that fixes no parameter. */
export const stableFitOptions = /* @__PURE__ */ (() =>
  ({
    parameterization: {
      type: 'choice',
      help: 'The form of the location. S0 is continuous at alpha = 1.',
      choices: ['S0', 'S1'],
      default: 'S1',
    },
    confidence: sharedOptions.confidence,
  }) as const)();

/** The quantities of an estimator of the stable law that fixes no parameter. */
export const stableFitQuantities = {
  alpha: {
    help: 'The index of stability: 2 is the normal law, and less is heavier.',
    range: [0, 2],
    unit: 0,
    shift: 'invariant',
    reflection: 'invariant',
  },
  beta: {
    help: 'The skewness, from -1 to 1. It is left out at alpha = 2.',
    range: [-1, 1],
    unit: 0,
    shift: 'invariant',
    reflection: 'opposite',
    optional: true,
  },
  scale: {
    help: 'The scale. At alpha = 2 it is the standard deviation over √2.',
    unit: 1,
    shift: 'invariant',
    reflection: 'invariant',
  },
  location: {
    help: 'The location, in the parameterization asked for.',
    unit: 1,
    shift: 'equivariant',
    reflection: 'opposite',
  },
} as const;
