import { sharedOptions, type QuantityDeclarations } from '@paretian/core';

/** What every rule gives. */
export const ruleQuantities = {
  k: {
    help: 'How many extremes to use.',
    unit: 0,
    reflection: ({ tail }) => (tail === 'absolute' ? 'invariant' : 'none'),
  },
} as const satisfies QuantityDeclarations;

/** What every rule takes. */
export const ruleOptions = { tail: sharedOptions.tail, center: sharedOptions.center } as const;
