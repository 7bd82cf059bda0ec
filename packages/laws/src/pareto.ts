import { buildLaw } from './build.js';
import { generalizedParetoShape } from './generalized-pareto.js';
import { LOCATION_SCALE, POSITIVE, resolveParameters } from './parameters.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link pareto}. */
export interface ParetoParameters {
  /** The tail index, above 0. */
  readonly alpha: number;
  /** The least value, above 0; 1 by default. */
  readonly scale?: number;
}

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
  const declarations = { alpha: POSITIVE, scale: LOCATION_SCALE.scale };
  const law = resolveParameters('pareto', declarations, parameters);
  // As an excess over the least value, the distribution function keeps its digits just above it.
  const placement = { location: law.scale, scale: law.scale / law.alpha };
  return buildLaw('pareto', law, generalizedParetoShape(1 / law.alpha), placement);
}
