import { defineEstimator, sharedOptions, tailOptions } from '@paretian/core';
import { allTied } from './hill-path.js';
import { anyTailFindings, withAlphaPath } from './index-estimates.js';
import { generalEstimate, positiveEstimate } from './kernel-interval.js';
import { KERNELS, POWER, type Kernel } from './kernel-weights.js';
import { anyTailQuantities } from './quantities.js';

/**
 * Kernel estimators, whose weights fade towards the threshold, so that the path over k is smooth.
 * With $u_i = i/(k + 1)$, the log spacings $d_i = \ln(X_i/X_{i+1})$ and $P = \sum u_i K(u_i) d_i$
 * over $i \le k$, the variant `general` (Groeneboom, Lopuhaä and de Wolf), for a gamma of any sign,
 * is
 *
 * ```math
 * \hat\gamma = P - 1 + \frac{\sum (u^{1.6} K)'(u_i) \, d_i}{\sum u_i^{0.6} K(u_i) \, d_i}
 * ```
 *
 * The variant `positive` (Csörgő, Deheuvels and Mason), for a heavy tail, is
 * $\hat\gamma = (k + 1) P / \sum K(u_i)$.
 *
 * The interval is normal, with the asymptotic variance summed over the k weights. The general
 * variant reads low on a heavy tail, by about 0.05 at k = 100, and its interval is moved to allow
 * for that.
 *
 * Source: Groeneboom, Lopuhaä and de Wolf (2003); Csörgő, Deheuvels and Mason (1985).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { kernel } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * kernel.estimate(losses, { k: 400 }).estimates.gamma.value; // 0.4488…
 * kernel.path(losses, { variant: 'positive', weights: 'triweight' }).estimates.alpha;
 * ```
 */
export const kernel = /* @__PURE__ */ defineEstimator({
  name: 'kernel',
  kind: 'tail-index',
  summary: 'Log spacings with weights that fade towards the threshold, for a smooth path over k.',
  source: 'Groeneboom, Lopuhaä and de Wolf (2003); Csörgő, Deheuvels and Mason (1985)',
  needs: 'tail',
  readsOnly: true,
  minSize: 3,
  options: {
    ...tailOptions,
    k: {
      ...sharedOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is 2√n.',
      default: (n: number) => 2 * Math.sqrt(n),
      min: 2,
    },
    variant: {
      type: 'choice',
      help: 'For a gamma of any sign, or with less variance for one that is known to be positive.',
      choices: ['general', 'positive'],
      default: 'general',
    },
    weights: {
      type: 'choice',
      help: 'The kernel: (1 − u²)² or (1 − u²)³.',
      choices: ['biweight', 'triweight'],
      default: 'biweight',
    },
    confidence: sharedOptions.confidence,
  },
  quantities: anyTailQuantities,

  estimate({ tail }, { k, variant, weights, confidence }) {
    const shape = KERNELS[weights];
    const gamma = PATHS[variant](tail.logSpacings(k), shape)[k - 1];
    if (Number.isNaN(gamma)) throw allTied(k + 1);
    const withInterval = variant === 'general' ? generalEstimate : positiveEstimate;
    return anyTailFindings(withInterval(gamma, k, shape, confidence));
  },

  path: ({ tail }, { k, variant, weights }) =>
    withAlphaPath(PATHS[variant](tail.logSpacings(k), KERNELS[weights])),
});

const PATHS = { general: generalPath, positive: positivePath };

/**
 * The sums of massᵢ (h² − i²)ᵐ over i < h, for m up to 3. A step of h adds the same amount to every
 * bracket, so the sums grow by positive terms, where expanding the kernel in i would cancel.
 */
class KernelSums {
  readonly byDegree = new Float64Array(4);

  /** Takes in the mass at i, and moves h from i to i + 1. */
  add(i: number, mass: number): void {
    const sums = this.byDegree;
    const step = 2 * i + 1;
    sums[0] += mass;
    sums[3] += step * (3 * sums[2] + step * (3 * sums[1] + step * sums[0]));
    sums[2] += step * (2 * sums[1] + step * sums[0]);
    sums[1] += step * sums[0];
  }
}

function positivePath(spacings: Float64Array, { degree }: Kernel): Float64Array {
  const [scaled, weights] = [new KernelSums(), new KernelSums()];
  return spacings.map((spacing, index) => {
    const k = index + 1;
    scaled.add(k, k * spacing);
    weights.add(k, 1);
    return scaled.byDegree[0] > 0 ? scaled.byDegree[degree] / weights.byDegree[degree] : NaN;
  });
}

function generalPath(spacings: Float64Array, { degree, height }: Kernel): Float64Array {
  const [scaled, powered] = [new KernelSums(), new KernelSums()];
  return spacings.map((spacing, index) => {
    const k = index + 1;
    scaled.add(k, k * spacing);
    powered.add(k, k ** POWER * spacing);
    const positivePart = (height * scaled.byDegree[degree]) / (k + 1) ** (2 * degree + 1);
    // u K′(u) / K(u) = 2 degree (1 − 1/(1 − u²)).
    const ratio = ((k + 1) ** 2 * powered.byDegree[degree - 1]) / powered.byDegree[degree];
    return positivePart + POWER + 2 * degree * (1 - ratio);
  });
}
