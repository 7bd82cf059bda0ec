import { normalLogCdf, normalQuantile } from '@paretian/numerics';

/**
 * The weight w(s) = s^power × factor(s) that a measure gives to a tail probability s. The factor
 * varies slowly near 0, and is taken in logarithms, which reach where s itself underflows.
 */
export interface Weight {
  readonly power: number;
  logFactor(logS: number): number;
}

/** The weights of P(X > x) above the middle of a law, and of P(X ≤ x) below it. */
export type Weights = readonly [upper: Weight, lower: Weight];

/** Above the subnormal numbers, which lose digits. */
export const LOG_TINY = -690;

const noFactor = () => 0;

export const powerWeight = (power: number): Weight => ({ power, logFactor: noFactor });

/** Whether w(s) is s itself. */
export const isPlain = (weight: Weight) => weight.power === 1 && weight.logFactor === noFactor;

/** For a function that is accurate near 0, and a multiple of s^power there. */
export function plainWeight(w: (s: number) => number, power: number): Weight {
  return {
    power,
    logFactor(logS) {
      const held = Math.max(logS, LOG_TINY / 2);
      return Math.log(w(Math.exp(held))) - power * held;
    },
  };
}

/** s^r − s on the side that a deviation looks at, and (1 − s)^r − (1 − s) on the other. */
export function deviationWeights(r: number): Weights {
  const far = (s: number) => -((1 - s) ** r) * Math.expm1((1 - r) * Math.log1p(-s));
  return [
    { power: r, logFactor: (logS) => Math.log(-Math.expm1((1 - r) * logS)) },
    plainWeight(far, 1),
  ];
}

/** (s^r + (1 − s)^r − 1) / 2, the mean of the two weights of a one-sided deviation. */
export function twoSidedWeight(r: number): Weight {
  const [near, far] = deviationWeights(r);
  const logFactor = (logS: number) =>
    Math.log((Math.exp(near.logFactor(logS)) + Math.exp(far.logFactor(logS) + (1 - r) * logS)) / 2);
  return { power: r, logFactor };
}

function normalQuantileOfLog(logP: number): number {
  if (logP > LOG_TINY) return normalQuantile(Math.exp(logP));
  let z = -Math.sqrt(-2 * logP);
  for (let step = 0; step < 4; step++) z += (normalLogCdf(z) - logP) / (z + 1 / z);
  return z;
}

/** Φ(Φ⁻¹(s) + lambda). */
export function wangWeight(lambda: number): Weight {
  return {
    power: 1,
    logFactor(logS) {
      const z = normalQuantileOfLog(Math.max(logS, -1e300));
      // Far out the difference of logarithms cancels, and Mills' ratio is 1/|z|.
      if (z < -1e4) return -lambda * (z + lambda / 2) - Math.log1p(lambda / z);
      return normalLogCdf(z + lambda) - logS;
    },
  };
}

const described = /* @__PURE__ */ new WeakMap<object, Weights>();

/** Records the exact weights of a built-in distortion. */
export function describeWeights<G extends object>(g: G, upper: Weight, lower: Weight): G {
  described.set(g, [upper, lower]);
  return Object.freeze(g);
}

export const describedWeights = (g: object) => described.get(g);
