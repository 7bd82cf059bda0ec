import {
  defineEstimator,
  medianOfSorted,
  ParetianError,
  sharedOptions,
  type AnyData,
  type QuantityDeclarations,
  type Tail,
  type TailSelection,
} from '@paretian/core';
import { logMomentPaths } from '@paretian/order-stats';
import { reflection } from './quantities.js';

/** How a tail nears a power law: Hill's bias at k is about gamma × beta (n/k)^rho / (1 − rho). */
export interface SecondOrderParameters {
  /** The rate, below 0. The nearer to 0, the more slowly the bias fades. */
  rho: number;
  /** The size and sign of the bias; 0 where the tail cannot be told from an exact power law. */
  beta: number;
  /** Which form of the estimator of rho was steadier: logarithms (0) or roots (1) of the moments. */
  tau: 0 | 1;
  /** How many extremes were used: ⌊n^0.999⌋. */
  k: number;
  /** How many values of the tail lie beyond the center. */
  n: number;
}

/** Three moments need three excesses. */
const LEAST_COUNT = 4;

/** Stands in for a rho that the data do not define. */
const CUSTOMARY_RHO = -1;

/** Rho and beta as the quantities of an estimator. */
export const secondOrderQuantities = {
  rho: { help: 'The rate at which the tail nears a power law; below 0.', unit: 0, reflection },
  beta: { help: 'The size and sign of the departure from a power law.', unit: 0, reflection },
} as const satisfies QuantityDeclarations;

const secondOrder = /* @__PURE__ */ defineEstimator({
  name: 'second-order-parameters',
  kind: 'tail-index',
  summary: 'The rate and the size of the departure from a power law.',
  needs: 'tail',
  readsOnly: true,
  options: { tail: sharedOptions.tail, center: sharedOptions.center },
  quantities: secondOrderQuantities,
  estimate({ tail }) {
    const { rho, beta, tau } = estimateSecondOrder(tail);
    return {
      estimates: { rho, beta },
      details: { tau, ...depthOf(tail) },
    };
  },
});

/**
 * The second-order parameters of a heavy tail. Both use nearly all the values beyond the center, so
 * a summary must reach that deep, and a shift of the data changes them. With $n$ such values,
 * $k = \lfloor n^{0.999} \rfloor$ and the moments $M_j$ of the log excesses,
 *
 * ```math
 * \hat\rho = -\left|\frac{3 (T - 1)}{T - 3}\right|, \qquad
 * T = \frac{g(M_1) - g(\sqrt{M_2/2})}{g(\sqrt{M_2/2}) - g(\sqrt[3]{M_3/6})}
 * ```
 *
 * Here $g$ is the logarithm (`tau` 0) or the identity (`tau` 1), whichever gives the steadier path.
 * With $d$ the mean of $(i/k)^{-\rho}$ and $D(a)$ that of $(i/k)^{-a} \, i \ln(X_i/X_{i+1})$ over
 * $i \le k$,
 *
 * ```math
 * \hat\beta = \left(\frac{k}{n}\right)^\rho \frac{d \, D(0) - D(\rho)}{d \, D(\rho) - D(2\rho)}
 * ```
 *
 * An exact power law has no rho, and these formulas then give noise of any size. So the term is kept
 * only if the score $z$ of the test of $\beta = 0$ has $z^2 > 2 \ln k$. Otherwise beta is 0, and rho
 * the customary −1.
 *
 * Source: Fraga Alves, Gomes and de Haan (2003) for rho; Gomes and Martins (2002) for beta.
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { secondOrderParameters } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * const { rho, beta } = secondOrderParameters(claims);
 * rho; // -0.8314…
 * beta; // 0.9909…
 * ```
 */
export function secondOrderParameters(
  data: AnyData,
  selection: TailSelection = {},
): SecondOrderParameters {
  const { estimates, details } = secondOrder.estimate(data, selection);
  return { rho: estimates.rho.value, beta: estimates.beta.value, ...details };
}

/** Rho and beta; beta is 0 where the tail cannot be told from an exact power law. */
export function estimateSecondOrder(tail: Tail): Omit<SecondOrderParameters, 'k' | 'n'> {
  const { rho, tau } = estimateRho(tail);
  // Without a second-order term, rho is a ratio of two noises, and beta grows as 1/rho.
  if (!showsTrend(tail, rho)) return { rho: CUSTOMARY_RHO, beta: 0, tau };
  return { rho, beta: estimateBeta(tail, rho), tau };
}

/**
 * The score test of beta = 0. Under a power law the scaled log spacings are independent and
 * exponential with one mean, so their slope on the weights (i/k)^−rho is about normal around 0. The
 * bound grows with k, but more slowly than a true term's score, so both errors of the test vanish.
 */
function showsTrend(tail: Tail, rho: number): boolean {
  const { k } = depthOf(tail);
  const spacings = tail.logSpacings(k);
  let weights = 0;
  let squares = 0;
  let plain = 0;
  let weighted = 0;
  for (let i = 1; i <= k; i++) {
    const weight = Math.expm1(-rho * Math.log(i / k));
    const scaled = i * spacings[i - 1];
    weights += weight;
    squares += weight * weight;
    plain += scaled;
    weighted += weight * scaled;
  }
  const score = (k * weighted) / plain - weights;
  return score ** 2 > 2 * Math.log(k) * (squares - weights ** 2 / k);
}

/** Rho at the deepest k, by the form whose values stray less from their median on the way there. */
function estimateRho(tail: Tail): { rho: number; tau: 0 | 1 } {
  const { k, n } = depthOf(tail);
  const from = Math.floor(n ** 0.995) - 1;
  const moments = logMomentPaths(tail.logSpacings(k), 3).map((path) => path.subarray(from));
  const paths = [rhoPath(moments, 0), rhoPath(moments, 1)];
  const tau = scatter(paths[1]) < scatter(paths[0]) ? 1 : 0;
  const rho = paths[tau][k - 1 - from];
  if (rho < 0 && rho > -Infinity) return { rho, tau };
  throw undefinedParameter('rho', tail, k, 'nearly all are tied');
}

/** Beta for a given rho, from weighted means of the scaled log spacings i ln(Xᵢ/Xᵢ₊₁). */
export function estimateBeta(tail: Tail, rho: number): number {
  const { k, n } = depthOf(tail);
  const spacings = tail.logSpacings(k);
  let weights = 0;
  let plain = 0;
  let weighted = 0;
  let twiceWeighted = 0;
  for (let i = 1; i <= k; i++) {
    const weight = Math.exp(-rho * Math.log(i / k));
    const scaled = i * spacings[i - 1];
    weights += weight;
    plain += scaled;
    weighted += weight * scaled;
    twiceWeighted += weight * weight * scaled;
  }
  const meanWeight = weights / k;
  const ratio = (meanWeight * plain - weighted) / (meanWeight * weighted - twiceWeighted);
  const beta = (k / n) ** rho * ratio;
  if (Number.isFinite(beta)) return beta + 0;
  throw undefinedParameter('beta', tail, k, `nearly all are tied, or rho (${rho}) is extreme`);
}

/** How many extremes rho and beta rest on, of the n values beyond the center. */
export function depthOf({ side, center, size, positiveCount, n }: Tail): { k: number; n: number } {
  if (positiveCount === size && size < n) {
    throw new ParetianError(
      'invalid-data',
      `The second-order parameters need every value of the ${side} tail beyond the center ` +
        `${center}, but the summary holds only ${size} of ${n} values and does not reach the ` +
        'center. Give the whole sample.',
    );
  }
  if (positiveCount < LEAST_COUNT) {
    throw new ParetianError(
      n < LEAST_COUNT ? 'invalid-data' : 'undefined-estimate',
      `The second-order parameters need at least ${LEAST_COUNT} values of the ${side} tail beyond ` +
        `the center ${center}, but there are ${positiveCount}. More data would help.`,
      {
        advice: [
          { option: 'tail', text: 'Try another tail.' },
          { option: 'center', text: 'Try another center.' },
        ],
      },
    );
  }
  return { k: Math.floor(positiveCount ** 0.999), n: positiveCount };
}

function rhoPath([first, second, third]: Float64Array[], tau: 0 | 1): Float64Array {
  const transform = tau === 0 ? Math.log : (root: number) => root;
  return first.map((mean, i) => {
    // Under an exact power law all three are 1.
    const one = transform(1);
    const two = transform(Math.sqrt(second[i] / 2) / mean);
    const three = transform(Math.cbrt(third[i] / 6) / mean);
    const ratio = (one - two) / (two - three);
    return -Math.abs((3 * (ratio - 1)) / (ratio - 3));
  });
}

/** The sum of squared deviations from the median; infinite for a path with gaps. */
function scatter(path: Float64Array): number {
  const median = medianOfSorted(path.toSorted());
  const sum = path.reduce((total, rho) => total + (rho - median) ** 2, 0);
  return Number.isNaN(sum) ? Infinity : sum;
}

function undefinedParameter(name: string, { side }: Tail, k: number, cause: string): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${k + 1} most extreme values of the ${side} tail do not determine the second-order ` +
      `parameter ${name}, as happens when ${cause}. Use a method that does without it.`,
  );
}
