import { ParetianError, resolveOptions, type Control, type Sample } from '@paretian/core';
import type { Parameterization } from '@paretian/stable-dist';
import { maximumOf } from './likelihood/maximum.js';
import { ALPHA, ALPHA_FLOOR, LOG_SCALE, pin, type Point } from './likelihood/model.js';
import { pinOptions } from './likelihood/pin-options.js';
import { climbFrom, coordinateBound } from './likelihood/profile.js';
import { fitSample, sampleToFit } from './likelihood/sample-fit.js';

/** The default grid spans the profile intervals of this level: a drop of 6 in log-likelihood. */
const SPANNED_CONFIDENCE = 0.9995;

const surfaceOptions = {
  beta: pinOptions.beta,
  location: pinOptions.location,
  parameterization: pinOptions.parameterization,
  points: {
    type: 'integer',
    help: 'The grid points along each axis.',
    min: 2,
    max: 201,
    default: 21,
  },
  minAlpha: { type: 'number', help: 'The least alpha of the grid.', min: ALPHA_FLOOR, max: 2 },
  maxAlpha: { type: 'number', help: 'The greatest alpha of the grid.', min: ALPHA_FLOOR, max: 2 },
  minScale: { type: 'number', help: 'The least scale of the grid.', above: 0 },
  maxScale: { type: 'number', help: 'The greatest scale of the grid.', above: 0 },
} as const;

/** The pins and the grid of {@link stableLikelihoodSurface}. */
export interface StableLikelihoodSurfaceOptions {
  /** Pins beta at this value. */
  readonly beta?: number;
  /** Pins the location at this value. */
  readonly location?: number;
  /** The form of the location; `'S1'` by default. */
  readonly parameterization?: Parameterization;
  /** The grid points along each axis, from 2 to 201; 21 by default. */
  readonly points?: number;
  /** The least alpha of the grid. */
  readonly minAlpha?: number;
  /** The greatest alpha of the grid. */
  readonly maxAlpha?: number;
  /** The least scale of the grid. */
  readonly minScale?: number;
  /** The greatest scale of the grid. */
  readonly maxScale?: number;
}

/** A log-likelihood on a grid, ready for a contour plot. */
export interface StableLikelihoodSurface {
  /** The grid's values of alpha, ascending. */
  alpha: number[];
  /** The natural logarithm of the scale. */
  logScale: number[];
  /** `[i][j]` is at `alpha[i]` and `logScale[j]`, less the maximum; −Infinity where no law fits. */
  relativeLogLikelihood: number[][];
  /** The maximum likelihood fit, which need not lie on the grid. */
  maximum: {
    /** The fitted alpha. */
    alpha: number;
    /** The natural logarithm of the fitted scale. */
    logScale: number;
    /** The log-likelihood there. */
    logLikelihood: number;
  };
}

/**
 * The log-likelihood $\ell$ of a stable law over alpha and the log of the scale $c$, less its
 * maximum:
 *
 * ```math
 * R(\alpha, c) = \max_{\beta, \delta} \ell(\alpha, \beta, c, \delta) - \max \ell
 * ```
 *
 * Beta and the location $\delta$ take their best values at each point, unless they are pinned. The
 * contour at $\ln(1 - p)$ bounds a joint confidence region of level $p$.
 *
 * Source: DuMouchel (1983), Figures 2 and 3.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableLikelihoodSurface } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(300, { seed: 1 });
 * const surface = stableLikelihoodSurface(data, { beta: 0, location: 0, points: 5 });
 * // Is the middle of the grid inside the 95% region?
 * surface.relativeLogLikelihood[2][2] > Math.log(0.05); // true
 * ```
 */
export function stableLikelihoodSurface(
  data: ArrayLike<number> | Sample,
  options: StableLikelihoodSurfaceOptions = {},
  control: Control = {},
): StableLikelihoodSurface {
  const given = resolveOptions('stableLikelihoodSurface', surfaceOptions, options);
  const fit = fitSample(sampleToFit(data), given, control);
  const { problem } = fit;
  const summit = maximumOf(fit);
  const { logUnit, alphaFloor, sorted } = problem;
  const bound = (coordinate: number, limit: number) =>
    coordinateBound(problem, summit, coordinate, limit, SPANNED_CONFIDENCE);
  const logScaleEnd = (scale: number | undefined, limit: number) =>
    scale === undefined ? bound(LOG_SCALE, limit) + logUnit : Math.log(scale);

  const alpha = axis(
    'alpha',
    given.minAlpha ?? bound(ALPHA, alphaFloor),
    given.maxAlpha ?? bound(ALPHA, 2),
    given.points,
  );
  const logScale = axis(
    'ln scale',
    logScaleEnd(given.minScale, -Infinity),
    logScaleEnd(given.maxScale, Infinity),
    given.points,
  );

  const relativeLogLikelihood = alpha.map((rowAlpha, i) => {
    let previous: Point | undefined;
    const row = logScale.map((value) => {
      const model = pin(pin(problem, ALPHA, rowAlpha), LOG_SCALE, value - logUnit);
      const found = climbFrom(model, previous, summit.point);
      previous = found?.point;
      return found ? found.value - summit.value : -Infinity;
    });
    control.onProgress?.({ done: i + 1, total: alpha.length });
    return row;
  });
  const maximum = {
    alpha: summit.point[ALPHA],
    logScale: summit.point[LOG_SCALE] + logUnit,
    logLikelihood: summit.value - sorted.length * logUnit,
  };
  return { alpha, logScale, relativeLogLikelihood, maximum };
}

function axis(name: string, first: number, last: number, count: number): number[] {
  if (!(first < last && Number.isFinite(last - first))) {
    throw new ParetianError(
      'invalid-option',
      `The grid would run from ${first} to ${last} in ${name}. Give both of its ends, the least first.`,
    );
  }
  return Array.from({ length: count }, (_, i) =>
    i === count - 1 ? last : first + ((last - first) * i) / (count - 1),
  );
}
