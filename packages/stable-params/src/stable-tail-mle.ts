import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  type Estimate,
  type Warning,
} from '@paretian/core';
import { chiSquareQuantile } from '@paretian/numerics';
import { ALPHA_FLOOR } from './likelihood/model.js';
import { ALPHA_AXIS, ALPHA_CEILING, DEPTH_AXIS } from './tail-likelihood/ascend.js';
import { censoredLikelihood } from './tail-likelihood/censored-likelihood.js';
import { findBound, findSummit, ridgePoint } from './tail-likelihood/ridge.js';

/** A change of sign swaps the upper and the lower tail. */
const reflection = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' ? 'invariant' : 'none';

/**
 * Maximum likelihood for a symmetric stable law from the k largest absolute values $Z_i$, with the
 * rest censored at the threshold $u$. With $f$ and $S$ the exact density and survival function of
 * the standard law, it maximises over alpha and the scale $c$
 *
 * ```math
 * \sum_{i=1}^{k} \ln \frac{f(Z_i / c)}{c} + (n - k) \ln \left( 1 - 2 S(u / c) \right)
 * ```
 *
 * On one tail, $S$ stands for $2S$. Intervals are from the profile likelihood, also at alpha = 2.
 * It assumes a stable law, so an alpha below 2 is no evidence of infinite variance.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { stableTailMle } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(3000, { seed: 1 });
 * const { alpha, scale } = stableTailMle.estimate(data).estimates;
 * alpha.value; // 1.676…
 * scale.value; // 0.9632…
 * ```
 */
export const stableTailMle = /* @__PURE__ */ defineEstimator({
  name: 'stable-tail-mle',
  kind: 'stable-params',
  summary: 'Maximum likelihood for a symmetric stable law from its extremes, the rest censored.',
  source: 'The likelihood of a type II censored sample, under the exact stable law',
  needs: 'tail',
  readsOnly: true,
  minSize: 4,
  options: {
    k: {
      type: 'k',
      help: 'How many extremes to use: a count or a rule. The default is a tenth of n.',
      default: (n: number) => Math.floor(n / 10),
      min: 3,
      positive: true,
    },
    tail: { ...sharedOptions.tail, default: 'absolute' },
    center: sharedOptions.center,
    confidence: sharedOptions.confidence,
  },
  quantities: {
    alpha: {
      help: 'The index of stability: 2 is the normal law, and less is heavier.',
      range: [0, 2],
      unit: 0,
      reflection,
    },
    scale: {
      help: 'The scale. At alpha = 2 it is the standard deviation over √2.',
      unit: 1,
      reflection,
    },
  },

  estimate({ tail }, { k, confidence }) {
    const threshold = tail.threshold(k);
    if (tail.threshold(0) === threshold) throw allTied(k, threshold);
    const likelihood = censoredLikelihood(tail, k);
    const summit = findSummit(likelihood);
    if (summit.at === ALPHA_FLOOR) throw belowFloor(k);

    const normal = summit.at === ALPHA_CEILING ? likelihood.normalFit(summit.other) : undefined;
    const lastRise = normal ? normal.value - summit.value : 0;
    if (!(lastRise > -1e-3 && lastRise < 0.5)) throw tooNearNormal(tail.n);

    const drop = chiSquareQuantile(confidence, 1) / 2;
    const scaleAt = (depth: number) => Math.exp(Math.log(threshold) - depth);
    const alphaBound = (direction: 1 | -1) => {
      const rest = Math.max(drop - lastRise, 0);
      const { bound } = findBound(likelihood, summit, ALPHA_AXIS, direction, rest);
      return bound === ALPHA_FLOOR ? 0 : bound === ALPHA_CEILING ? 2 : bound;
    };
    const scaleBound = (direction: 1 | -1) => {
      const { bound, ridge } = findBound(likelihood, summit, DEPTH_AXIS, direction, drop);
      // A bound that leans on the floor of the search is not one that the data set.
      return scaleAt(ridge.other === ALPHA_FLOOR ? direction * Infinity : bound);
    };
    const estimateOf = (value: number, lower: number, upper: number): Estimate => ({
      value,
      // Rounding must not put the estimate outside an interval of next to no width.
      interval: {
        lower: Math.min(lower, value),
        upper: Math.max(upper, value),
        confidence,
        method: 'profile',
      },
    });

    const alpha = estimateOf(normal ? 2 : summit.at, alphaBound(-1), alphaBound(1));
    const scale = estimateOf(scaleAt(normal?.depth ?? summit.other), scaleBound(1), scaleBound(-1));
    if (!(scale.value > 0 && scale.value < Infinity)) throw scaleOutOfRange(threshold);

    const depthCurvature = ridgePoint(summit.evaluation, DEPTH_AXIS).curvature;
    if (!normal && summit.curvature < 0 && depthCurvature < 0) {
      alpha.standardError = 1 / Math.sqrt(-summit.curvature);
      scale.standardError = scale.value / Math.sqrt(-depthCurvature);
    }
    const warnings: Warning[] = [];
    if (normal) warnings.push(onBoundary());
    if (alpha.interval?.lower === 0) warnings.push(openInterval(k));
    const logLikelihood = (normal ?? summit).value - k * Math.log(threshold);
    return { estimates: { alpha, scale }, warnings, details: { logLikelihood } };
  },
});

function onBoundary(): Warning {
  const message =
    'The fit is the normal law, alpha = 2: the tail is no heavier than a normal one. Standard ' +
    'errors fail there and are left out; the intervals are from the profile likelihood.';
  return { code: 'alpha-on-boundary', message };
}

function openInterval(k: number): Warning {
  const message =
    `The ${k} extremes do not rule out alpha = ${ALPHA_FLOOR}, the least that is searched, so ` +
    'the intervals are left open on that side.';
  return { code: 'open-interval', message, advice: [{ option: 'k', text: 'Try a larger k.' }] };
}

function allTied(k: number, threshold: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${k + 1} most extreme values all lie ${threshold} from the center, so they show no ` +
      'tail. Use data that are not capped or rounded.',
    { advice: [{ option: 'k', text: 'Or try a larger k.' }] },
  );
}

function belowFloor(k: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The likelihood still rises at alpha = ${ALPHA_FLOOR}, the least that is searched: the ${k} ` +
      'extremes span too many orders of magnitude. The hill estimator suits such a tail.',
    { advice: [{ option: 'k', text: 'Try a larger k.' }] },
  );
}

function tooNearNormal(n: number): ParetianError {
  return new ParetianError(
    'limit-exceeded',
    `The fit has alpha within 1e-8 of 2, the finest that is resolved, and among ${n} values so ` +
      'small a gap still matters. Treat the tail as all but normal, or fit it with gpd.',
  );
}

function scaleOutOfRange(threshold: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `With a threshold of ${threshold}, the fitted scale is beyond the range of a number. Change ` +
      'the unit of the data.',
  );
}
