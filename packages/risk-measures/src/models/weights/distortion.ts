import { integrate } from '@paretian/numerics';
import type { Distortion } from '../../distortions.js';
import { powerIntegral, type EndWeight, type Weight } from './weight.js';

const DEEP = 2 ** -900;
/** A function that subtracts from 1 keeps half its digits down to here. */
const SHALLOW = 2 ** -26;
/** How far such a function's local power can be from its true one. */
const SHALLOW_ERROR = 1e-7;

/** The weight of any distortion, whose integrals are taken numerically. */
export function distortionWeight(g: Distortion): Weight {
  const complement = (s: number) => g.complement?.(s) ?? 1 - g(1 - s);
  return { total: 1, upper: endWeight(g), lower: endWeight(complement) };
}

/** Quadrature in ln s as deep as g is accurate; beyond, g is the power that it has become. */
function endWeight(g: (s: number) => number): EndWeight {
  const floor = [DEEP, 2 ** -300, 2 ** -90].find((s) => g(s) > 1e-300) ?? SHALLOW;
  const last = g(floor);
  const order = last > 0 ? Math.log2(g(4 * floor) / last) / 2 : Infinity;
  const doubt = floor === SHALLOW ? SHALLOW_ERROR : 0;
  return {
    at: g,
    order,
    moment(p, exponent) {
      if (order + exponent <= doubt) return Infinity;
      const far = powerIntegral(order + exponent);
      if (p <= floor) return last > 0 ? last * (p / floor) ** order * far : 0;
      const depth = Math.log(p / floor);
      // In logarithms, since the second factor alone can overflow.
      const term = (t: number) =>
        Math.exp(Math.log(Math.max(0, g(p * Math.exp(-t)))) - exponent * t);
      const breakpoints = [1, 4, 16, 64, 256];
      const near = integrate(term, 0, depth, {
        relativeTolerance: 1e-11,
        breakpoints,
        maxPanels: 100,
      });
      return near.value + term(depth) * far;
    },
  };
}
