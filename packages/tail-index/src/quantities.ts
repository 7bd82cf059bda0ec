import type { QuantityDeclarations } from '@paretian/core';

/** On the absolute tail the sign of the data is lost; otherwise reflection swaps the tails. */
const reflection = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' || tail === 'pooled' ? 'invariant' : 'none';

/** The quantities of an estimator whose gamma is always positive. */
export const heavyTailQuantities = {
  gamma: {
    help: 'The extreme value index: the larger, the heavier the tail.',
    unit: 0,
    reflection,
  },
  alpha: {
    help: 'The tail index 1/gamma: moments from this order on are infinite.',
    unit: 0,
    reflection,
  },
} as const satisfies QuantityDeclarations;
