import { gaussLegendre } from '@paretian/numerics';
import { logScaledBessel } from './bessel.js';

/*
 * The standard NIG law has a = alpha delta, b = beta delta and g = √(a² − b²). With b/g = sinh θ
 * and z = sinh(θ + u), the density of u is a slowly varying factor times exp(−g (cosh u − 1)).
 */

/** Where the exponent passes this, a tail is integrated over the exponent instead of u. */
const FAR = 40;
const FAR_CUTS = [0, 4, 11, 22, 40];
let rule: ReturnType<typeof gaussLegendre> | undefined;

function integral(f: (x: number) => number, from: number, to: number): number {
  const { nodes, weights } = (rule ??= gaussLegendre(12));
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(from + half * (1 + nodes[i]));
  return half * sum;
}

/** a r − b z − g, where r = √(1 + z²), in a form whose terms do not cancel. */
export function nigExponent(a: number, b: number, g: number, z: number, r: number): number {
  const size = Math.abs(z);
  const along = z < 0 ? -b : b;
  const shortfall = 1 / (r * (r + size)); // 1 − size / r
  const offset = size < 1 ? (a * size) / r - along : a - along - a * shortfall;
  return r * offset * (offset / (a - along + along * shortfall + g / r));
}

/** log P(Z > z), for a z at which that is no more than about a half. */
export function nigUpperTail(a: number, b: number, g: number): (z: number) => number {
  const theta = Math.asinh(b / g);
  const logA = Math.log(a);
  const angleAt = (exponent: number) => 2 * Math.asinh(Math.sqrt(exponent / 2) / Math.sqrt(g));
  function logFactor(u: number): number {
    const t = Math.abs(theta + u);
    const logR = t > 20 ? t - Math.LN2 : Math.log(Math.cosh(t));
    return logScaledBessel(logA + logR) - logR - Math.log(Math.PI);
  }
  const density = (u: number) => Math.exp(logFactor(u) - 2 * g * Math.sinh(u / 2) ** 2);

  function farTail(exponent: number): number {
    if (exponent === Infinity) return -Infinity;
    const logSlow = (e: number) => logFactor(angleAt(e)) - (Math.log(e) + Math.log(e + 2 * g)) / 2;
    const first = logSlow(exponent);
    const relative = (more: number) => Math.exp(logSlow(exponent + more) - first - more);
    let sum = 0;
    for (let i = FAR_CUTS.length - 1; i > 0; i--)
      sum += integral(relative, FAR_CUTS[i - 1], FAR_CUTS[i]);
    return first + Math.log(sum) - exponent;
  }

  // The mass above each cut, summed inwards from the far tail as far as has been asked.
  const cuts: number[] = [];
  const masses: number[] = [];
  return (z) => {
    const u = Math.asinh(z) - theta;
    const exponent = nigExponent(a, b, g, z, Math.hypot(1, z));
    if (exponent >= FAR) return u > 0 ? farTail(exponent) : 0;
    if (cuts.length === 0) {
      cuts.push(angleAt(FAR));
      masses.push(Math.exp(farTail(FAR)));
    }
    for (let i = 0; ; i++) {
      const top = cuts[i];
      const next =
        cuts.at(i + 1) ?? top - Math.min(0.7, 1.5 / Math.sqrt(g), 4 / Math.abs(g * Math.sinh(top)));
      if (!(next > u)) return Math.min(Math.log(masses[i] + integral(density, u, top)), 0);
      if (i + 1 < cuts.length) continue;
      cuts.push(next);
      masses.push(masses[i] + integral(density, next, top));
    }
  };
}
