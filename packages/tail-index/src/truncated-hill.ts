import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import { profileBound } from '@paretian/fitting';
import { findRoot, normalCriticalValue } from '@paretian/numerics';
import { hillAt } from './hill-path.js';
import { alphaFromGamma } from './index-estimates.js';
import { heavyTailQuantities, reflection } from './quantities.js';

/** A loss moves with the data and their center: the other way in the lower tail, and not if folded. */
const shiftWithCenter = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' ? 'invariant' : tail === 'lower' ? 'opposite' : 'equivariant';

/** Below this rate the moments cancel, and come from their series. */
const NEAR_UNIFORM = 1e-2;

/** The mean, the variance and the log normaliser of an exponential law of rate t, cut off at 1. */
const meanAt = (t: number) =>
  t < NEAR_UNIFORM ? 1 / 2 - t / 12 + t ** 3 / 720 : 1 / t - 1 / Math.expm1(t);
const varianceAt = (t: number) =>
  t < NEAR_UNIFORM ? 1 / 12 - t ** 2 / 240 : 1 / t ** 2 - 1 / (2 * Math.sinh(t / 2)) ** 2;
const logHeightAt = (t: number) => (t > 0 ? Math.log(-t / Math.expm1(-t)) : 0);

/**
 * Maximum likelihood for a Pareto tail that is cut off at an unknown endpoint. With Hill's estimate
 * $H$, the ratio $R$ of the threshold $u$ to the largest value and $a = R^{1/\gamma}$, it solves
 *
 * ```math
 * H = \gamma + \frac{a \ln R}{1 - a}
 * ```
 *
 * The odds of the part that is cut off are $D = \max(0, ((k+1)a - 1) / ((n+1)(1-a)))$, and the loss
 * exceeded with probability $p$ is $u \, ((D + (k+1)/(n+1)) / (D + p))^\gamma$. At $p = 0$ that is the
 * endpoint. The index has a profile interval; the endpoint and the quantile have none.
 *
 * Source: Aban, Meerschaert and Panorska (2006); Beirlant, Fraga Alves and Gomes (2016).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { truncatedHill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 1 }).sample(5000, { seed: 1 }).filter((loss) => loss < 50);
 * const { alpha, endpoint } = truncatedHill.estimate(losses, { k: 1000 }).estimates;
 * [alpha.value, endpoint?.value]; // about 1 and 50
 * ```
 */
export const truncatedHill = /* @__PURE__ */ defineEstimator({
  name: 'truncated-hill',
  kind: 'tail-index',
  summary: 'The index and the endpoint of a Pareto tail that is cut off.',
  source: 'Aban, Meerschaert and Panorska (2006); Beirlant, Fraga Alves and Gomes (2016)',
  needs: 'tail',
  readsOnly: true,
  minSize: 4,
  options: {
    ...tailOptions,
    k: {
      ...tailOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is a fifth of n.',
      default: (n: number) => n / 5,
      min: 3,
    },
    confidence: sharedOptions.confidence,
    probability: { ...sharedOptions.probability, help: 'The probability of the quantile.' },
  },
  quantities: {
    gamma: { ...heavyTailQuantities.gamma, help: 'The extreme value index before the cut.' },
    alpha: {
      ...heavyTailQuantities.alpha,
      help: 'The index 1/gamma of the power law before the cut.',
    },
    truncationOdds: { help: 'The odds that a value would lie past the cut.', unit: 0, reflection },
    endpoint: {
      help: 'The largest possible loss. It is left out where the data show no cut.',
      unit: 1,
      shiftWithCenter,
      optional: true,
    },
    quantile: {
      help: 'The loss at the given probability. It is left out if it lies before the threshold.',
      unit: 1,
      shiftWithCenter,
      optional: true,
    },
  },

  estimate({ tail, n }, { k, confidence, probability }) {
    const hill = hillAt(tail, k);
    const span = tail.logSpacings(k).reduce((sum, spacing) => sum + spacing, 0);
    const mean = hill / span;
    if (!(mean < 0.5)) throw noDecay(k);
    const rate = findRoot((t) => meanAt(t) - mean, 0, 2 / mean);
    const gamma = span / rate;

    const profile = (t: number) => ({ logLikelihood: k * (logHeightAt(t) - t * mean) });
    const { logLikelihood } = profile(rate);
    const step = 1 / Math.sqrt(k * varianceAt(rate));
    const cutoff = logLikelihood - normalCriticalValue(confidence) ** 2 / 2;
    const [lower, upper] = [Infinity, 0].map(
      (limit) => span / profileBound({ from: rate, limit, cutoff, step, profile }),
    );
    const interval = { lower, upper, confidence, method: 'profile' };
    const index = { value: gamma, standardError: (gamma * step) / rate, interval };

    const threshold = tail.threshold(k);
    const offset = { upper: tail.center, lower: -tail.center, absolute: 0 }[tail.side];
    const share = (k + 1) / (n + 1);
    const odds = Math.max(0, (share * Math.exp(-rate) - 1 / (n + 1)) / -Math.expm1(-rate));
    const lossAt = (p: number) => threshold * ((odds + share) / (odds + p)) ** gamma;
    return {
      estimates: {
        gamma: index,
        alpha: alphaFromGamma(index),
        truncationOdds: odds,
        ...(odds > 0 && { endpoint: offset + Math.max(tail.threshold(0), lossAt(0)) }),
        ...(1 - probability <= share && { quantile: offset + lossAt(1 - probability) }),
      },
      details: { logLikelihood: logLikelihood - k * (Math.log(span) + Math.log(threshold) + hill) },
    };
  },
});

const noDecay = (k: number) =>
  new ParetianError(
    'undefined-estimate',
    `The logarithms of the ${k} most extreme values do not thin out towards the largest, so no ` +
      'truncated Pareto law with a positive index fits them.',
    { advice: [{ option: 'k', text: 'Try a larger k.' }] },
  );
