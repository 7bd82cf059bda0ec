import type { QuantityDeclarations } from '@paretian/core';

/** What every rule gives. */
export const ruleQuantities = {
  k: {
    help: 'How many extremes to use.',
    unit: 0,
    reflection: ({ tail }) => (tail === 'absolute' ? 'invariant' : 'none'),
  },
} as const satisfies QuantityDeclarations;

/** The curve that a rule minimises or thresholds, at the values of k where it is defined. */
export interface Criterion {
  k: number[];
  value: number[];
}
