import type { QuantityDeclarations } from '@paretian/core';

/** On the absolute tail the sign of the data is lost; otherwise reflection swaps the tails. */
export const reflection = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' || tail === 'pooled' ? 'invariant' : 'none';

const gamma = {
  help: 'The extreme value index: the larger, the heavier the tail.',
  unit: 0,
  reflection,
} as const;

/** The quantities of an estimator whose gamma is always positive. */
export const heavyTailQuantities = {
  gamma,
  alpha: {
    help: 'The tail index 1/gamma: moments from this order on are infinite.',
    unit: 0,
    reflection,
  },
} as const satisfies QuantityDeclarations;

/** The quantities of an estimator whose gamma can have any sign. */
export const anyTailQuantities = {
  gamma: /* @__PURE__ */ (() => ({ ...gamma, range: [-Infinity, Infinity] }) as const)(),
  alpha: {
    help: 'The tail index 1/gamma. It is left out where gamma is 0 or less.',
    unit: 0,
    reflection,
    optional: true,
  },
} as const satisfies QuantityDeclarations;
