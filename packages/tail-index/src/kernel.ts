import { defineEstimator, sharedOptions, tailOptions } from '@paretian/core';
import { allTied } from './hill-path.js';
import { anyTailFindings, normalEstimate, withAlphaPath } from './index-estimates.js';
import { anyTailQuantities } from './quantities.js';

/** K(u) = height (1 − u²)^degree, which integrates to 1 over (0, 1). */
const KERNELS = {
  biweight: { degree: 2, height: 15 / 8 },
  triweight: { degree: 3, height: 35 / 16 },
} as const;

type Kernel = (typeof KERNELS)[keyof typeof KERNELS];

/** The power of u in the general variant. Normality needs more than 1/2. */
const POWER = 0.6;

/**
 * Kernel estimators, whose weights fade towards the threshold, so that the path over k is smooth.
 * With uᵢ = i/(k + 1), the log spacings dᵢ = ln(Xᵢ/Xᵢ₊₁) and P = Σ uᵢ K(uᵢ) dᵢ over i ≤ k:
 *
 * - `general` (Groeneboom, Lopuhaä and de Wolf), for a gamma of any sign:
 *   gamma = P − 1 + Σ (u^1.6 K)′(uᵢ) dᵢ / Σ uᵢ^0.6 K(uᵢ) dᵢ.
 * - `positive` (Csörgő, Deheuvels and Mason), for a heavy tail: gamma = P (k + 1) / Σ K(uᵢ).
 *
 * The interval is normal, with the asymptotic variance summed over the k weights.
 *
 * @example
 * kernel.estimate(losses, { k: 400 }).estimates.gamma;
 * kernel.path(losses, { variant: 'positive', weights: 'triweight' }).estimates.alpha;
 */
export const kernel = /* @__PURE__ */ defineEstimator({
  name: 'kernel',
  kind: 'tail-index',
  summary: 'Log spacings with weights that fade towards the threshold, for a smooth path over k.',
  source: 'Groeneboom, Lopuhaä and de Wolf (2003); Csörgő, Deheuvels and Mason (1985)',
  needs: 'tail',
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
    return anyTailFindings(
      variant === 'general'
        ? normalEstimate(gamma, generalError(gamma, k, shape), confidence)
        : normalEstimate(gamma, positiveError(gamma, k, shape), confidence, 0),
    );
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

/** On a Pareto tail the scaled spacings are independent and exponential, with the mean gamma. */
function positiveError(gamma: number, k: number, { degree }: Kernel): number {
  let sum = 0;
  let squares = 0;
  for (let i = 1; i <= k; i++) {
    const weight = (1 - (i / (k + 1)) ** 2) ** degree;
    sum += weight;
    squares += weight * weight;
  }
  return (gamma * Math.sqrt(squares)) / sum;
}

/**
 * The delta method, on spacings dᵢ ∝ Eᵢ Uᵢ^−min(gamma, 0) / i with independent exponential Eᵢ. Below
 * 0 each Eᵢ also moves the uniform order statistics U, and so all the spacings above its own.
 */
function generalError(gamma: number, k: number, { degree, height }: Kernel): number {
  const [heavy, light] = [Math.max(gamma, 0), Math.min(gamma, 0)];
  const bracket = (i: number) => 1 - (i / (k + 1)) ** 2;
  const slope = (i: number) => (-2 * degree) / bracket(i);
  const masses = new Float64Array(k);
  let total = 0;
  let slopes = 0;
  for (let i = 1; i <= k; i++) {
    masses[i - 1] = (i / k) ** (POWER - 1 - light) * bracket(i) ** degree;
    total += masses[i - 1];
    slopes += masses[i - 1] * slope(i);
  }
  let above = 0;
  let variance = 0;
  for (let i = 1; i <= k; i++) {
    const ofRatio = (masses[i - 1] / total) * (slope(i) - slopes / total);
    const ofPositivePart = (heavy * height * bracket(i) ** degree) / (k + 1);
    above += ofRatio;
    variance += (ofPositivePart + ofRatio + (light * above) / i) ** 2;
  }
  return Math.sqrt(variance);
}
