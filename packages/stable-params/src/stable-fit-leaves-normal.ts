import { resolveOptions, type Sample } from '@paretian/core';
import type { Parameterization } from '@paretian/stable-dist';
import { exitFromNormal, likelihoodOf, SEARCH } from './likelihood/climb.js';
import { ALPHA, BETA, LOCATION, LOG_SCALE } from './likelihood/model.js';
import { pinOptions } from './likelihood/pin-options.js';
import { poseProblem } from './likelihood/problem.js';
import { sampleToFit } from './likelihood/sample-fit.js';

const normalPins = {
  beta: pinOptions.beta,
  scale: pinOptions.scale,
  location: pinOptions.location,
  parameterization: pinOptions.parameterization,
} as const;

/** The parameters that {@link stableFitLeavesNormal} takes as known. */
export interface StableFitLeavesNormalOptions {
  /** Pins beta at this value. */
  readonly beta?: number;
  /** Pins the scale at this value. */
  readonly scale?: number;
  /** Pins the location at this value. */
  readonly location?: number;
  /** The form of the location; `'S1'` by default. */
  readonly parameterization?: Parameterization;
}

/**
 * Whether the log-likelihood $\ell$ rises as alpha falls from 2 at the best normal law, so that the
 * stable fit has alpha < 2:
 *
 * ```math
 * \left. \frac{\partial \ell}{\partial \alpha} \right|_{\alpha = 2} < 0
 * ```
 *
 * If beta is free, any beta will do. It takes one evaluation and no search, so it misses the rare
 * fit that is a second maximum away from 2. It is no test at a fixed level; {@link normalityTest}
 * is one. With beta and the location known, it is true of about 16% of normal samples of 1,000
 * values, and of 18% if the scale is known too.
 *
 * Source: DuMouchel (1983), Table 1.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableFitLeavesNormal } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 2 }).sample(1000, { seed: 1 });
 * stableFitLeavesNormal(data, { beta: 0, location: 0 }); // false
 * ```
 */
export function stableFitLeavesNormal(
  data: ArrayLike<number> | Sample,
  options: StableFitLeavesNormalOptions = {},
): boolean {
  const pins = resolveOptions('stableFitLeavesNormal', normalPins, options);
  const model = poseProblem(sampleToFit(data).sorted(), pins);
  const { sorted, pinned } = model;
  const location = pinned[LOCATION] ?? meanOf(sorted, (x) => x);
  // The normal law of scale c has variance 2c².
  const logScale =
    pinned[LOG_SCALE] ?? Math.log(meanOf(sorted, (x) => (x - location) ** 2) / 2) / 2;
  const point = [2, pinned[BETA] ?? 0, logScale, location];

  const likelihood = likelihoodOf(model, SEARCH.span);
  likelihood.refocus(point);
  const evaluation = likelihood.at(point);
  // A value too far out for the normal density to be computed gains hugely from any heavier tail.
  if (!evaluation) return true;
  return evaluation.gradient[ALPHA] < 0 || exitFromNormal(model, evaluation) !== undefined;
}

function meanOf(values: Float64Array, term: (x: number) => number): number {
  let sum = 0;
  for (const x of values) sum += term(x);
  return sum / values.length;
}
