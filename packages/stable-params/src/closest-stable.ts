import { ParetianError, resolveOptions, type Law } from '@paretian/core';
import { stable, type Parameterization, type StableLaw } from '@paretian/stable-dist';
import { climb, POLISH, type Summit } from './likelihood/climb.js';
import { END_MASS, quantilesOf, ruleOfDensity, ruleOfLaw } from './likelihood/law-rule.js';
import { evaluate } from './likelihood/log-likelihood.js';
import { maximumOf } from './likelihood/maximum.js';
import {
  ALPHA,
  BETA,
  LOCATION,
  locationGap,
  LOG_SCALE,
  type Model,
  type Point,
  type ReducedSample,
} from './likelihood/model.js';
import { pinOptions } from './likelihood/pin-options.js';
import { poseProblem } from './likelihood/problem.js';
import { isOnFloor, thoroughFit } from './likelihood/search.js';

/** The search starts from the fit to this many quantiles, and weighs the law as that many values. */
const QUANTILES = 2000;

/** The parameters that {@link closestStable} holds. */
export interface ClosestStableOptions {
  /** Pins alpha at this value. */
  readonly alpha?: number;
  /** Pins beta at this value. */
  readonly beta?: number;
  /** Pins the scale at this value. */
  readonly scale?: number;
  /** Pins the location at this value. */
  readonly location?: number;
  /** The form of the location; `'S1'` by default. */
  readonly parameterization?: Parameterization;
}

/** The stable law closest to another law. */
export interface ClosestStable {
  /** At alpha = 2 its beta is 0, unless that was pinned. */
  law: StableLaw;
  /** ∫ f ln s, the limit of a fit's log-likelihood over n. */
  meanLogDensity: number;
}

/**
 * The stable density $s$ that is nearest to a given law or density $f$ in Kullback-Leibler
 * divergence. It is what {@link stableMle}, with the same pins, tends to on ever larger samples.
 *
 * ```math
 * s = \arg\max_{s \text{ stable}} \int f(x) \ln s(x) \, dx
 * ```
 *
 * Source: DuMouchel (1983), section 3.
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { closestStable } from '@paretian/stable-params';
 *
 * // Its variance is finite, yet the fit has alpha well below 2.
 * closestStable(student({ degreesOfFreedom: 4 }), { beta: 0 }).law.alpha; // 1.719…
 * ```
 */
export function closestStable(
  target: Pick<Law, 'quantile' | 'isf'> | ((x: number) => number),
  options: ClosestStableOptions = {},
): ClosestStable {
  const pins = resolveOptions('closestStable', pinOptions, options);
  const rule = ruleOf(target);
  const problem = poseProblem(quantilesOf(rule, QUANTILES), pins);
  const { center, unit, sign, logUnit, parameterization } = problem;
  const start = maximumOf({ problem, summit: thoroughFit(problem) }).point;

  const nodes = rule.nodes.map((x) => (sign * (x - center)) / unit);
  const weights = rule.weights.map((weight) => weight * QUANTILES);
  const weighted =
    sign > 0 ? { nodes, weights } : { nodes: nodes.reverse(), weights: weights.reverse() };
  const model = { ...problem, weighted };
  const summit = climb(model, start, POLISH) ?? climb(model, withHeavyTails(start), POLISH);
  if (!summit || isOnFloor(model, summit) || restsOnEnds(model, weighted, summit)) {
    throw new ParetianError(
      'undefined-estimate',
      'The tails of this law are too heavy for the stable laws searched: the mean log density ' +
        'diverges, or converges too slowly to compute. If alpha or beta is pinned, free it.',
    );
  }

  const { point } = summit;
  const location = point[LOCATION] - locationGap(model, point, parameterization);
  const law = stable({
    alpha: point[ALPHA],
    beta: pins.beta ?? (point[ALPHA] === 2 ? 0 : sign * point[BETA] + 0),
    scale: pins.scale ?? unit * Math.exp(point[LOG_SCALE]),
    location: pins.location ?? center + sign * unit * location,
    parameterization,
  });
  return { law, meanLogDensity: summit.value / QUANTILES - logUnit };
}

function ruleOf(target: Parameters<typeof closestStable>[0]): ReducedSample {
  if (typeof target === 'function') return ruleOfDensity(target);
  if (typeof (Object(target) as Partial<Law>).quantile === 'function') return ruleOfLaw(target);
  throw new ParetianError(
    'invalid-option',
    'closestStable takes a law with a quantile function, or a density. To fit data, use stableMle.',
  );
}

/** The law reaches further than its quantiles, perhaps into a light tail of their fit. */
function withHeavyTails(point: Point): Point {
  return point.with(ALPHA, Math.min(point[ALPHA], 1.95)).with(BETA, 0.95 * point[BETA]);
}

/** If the outermost nodes count in the integral, so does what lies beyond them: it may diverge. */
function restsOnEnds(model: Model, { nodes }: ReducedSample, { point }: Summit): boolean {
  const ends = { nodes: [nodes[0], nodes[nodes.length - 1]], weights: [END_MASS, END_MASS] };
  return (evaluate(model, ends, point)?.value ?? -Infinity) < -1e-4;
}
