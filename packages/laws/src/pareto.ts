import { defineLaw } from '@paretian/core';
import { buildLaw } from './build.js';
import { generalizedParetoShape } from './generalized-pareto.js';
import { ALPHA, SCALE } from './parameters.js';
import { logsOf, meanOf, quantileOf } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link pareto}. */
export interface ParetoParameters {
  /** The tail index, above 0. */
  readonly alpha: number;
  /** The least value, above 0; 1 by default. */
  readonly scale?: number;
}

/** The family of {@link pareto}, for fits, studies and the command. */
export const paretoFamily = /* @__PURE__ */ defineLaw({
  name: 'pareto',
  title: 'Pareto',
  summary: 'An exact power tail above a least value.',
  parameters: { alpha: ALPHA, scale: SCALE },
  create(law) {
    // As an excess over the least value, the distribution function keeps its digits just above it.
    const placement = { location: law.scale, scale: law.scale / law.alpha };
    return buildLaw('pareto', law, generalizedParetoShape(1 / law.alpha), placement);
  },
  start(sample) {
    const logs = logsOf(sample, 'Pareto');
    return {
      alpha: 1 / (meanOf(logs.map((log) => log - logs[0])) || 1),
      scale: quantileOf(sample, 0),
    };
  },
  tailIndex: ({ alpha }, side) => (side === 'upper' ? alpha : Infinity),
});

/**
 * The Pareto law. SciPy's `pareto` with b = alpha.
 *
 * ```math
 * P(X > x) = \left(\frac{x}{\text{scale}}\right)^{-\alpha}, \qquad x \ge \text{scale}
 * ```
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 *
 * pareto({ alpha: 2 }).sf(2); // 0.25
 * ```
 */
export function pareto(parameters: ParetoParameters): ParametricLaw<ParetoParameters> {
  return paretoFamily.create(parameters);
}
