import { integrate, logBeta, logGamma } from '@paretian/numerics';
import type { Model } from './model.js';
import { skewOf } from './skew.js';

/** Beyond this innovation, a change of variable makes the power tail of a moment flat. */
const TAIL_START = 10;

/** β + αE(|Z| − γZ)^δ: the share of σ^δ that is expected to remain after one step. */
export function persistenceOf(model: Model): number {
  const { alpha, beta, gamma, delta, degreesOfFreedom: nu, xi } = model;
  if (alpha === 0 || (gamma === 0 && delta === 2)) return alpha + beta;
  if (delta >= nu) return Infinity;
  // Reflection turns xi into 1/xi.
  const [above, below] = [xi, 1 / xi].map((skew) =>
    skew === 1 ? absoluteMoment(delta, nu) / 2 : upperMoment(delta, nu, skew),
  );
  return beta + alpha * ((1 - gamma) ** delta * above + (1 + gamma) ** delta * below);
}

/** E|Z|^δ for a normal or Student Z of variance 1. */
function absoluteMoment(delta: number, nu: number): number {
  return nu === Infinity
    ? Math.exp((delta / 2) * Math.LN2 + logGamma((delta + 1) / 2) - logGamma(0.5))
    : (nu - 2) ** (delta / 2) *
        Math.exp(logBeta((delta + 1) / 2, (nu - delta) / 2) - logBeta(0.5, nu / 2));
}

/** E(Z^δ; Z > 0) for a skewed Student Z. */
function upperMoment(delta: number, nu: number, xi: number): number {
  const { mean, deviation, logHeight } = skewOf(nu, xi);
  const logPeak = logHeight - logBeta(nu / 2, 0.5) - 0.5 * Math.log(nu - 2);
  const squareOf = (fromMode: number) => (fromMode * (fromMode < 0 ? xi : 1 / xi)) ** 2 / (nu - 2);
  const body = (z: number) =>
    Math.exp(
      logPeak + delta * Math.log(z) - ((nu + 1) / 2) * Math.log1p(squareOf(mean + deviation * z)),
    );
  // With z = TAIL_START v^(−1/(ν − δ)), written in 1/z, which cannot overflow.
  const tail = (v: number) => {
    const inverse = v ** (1 / (nu - delta)) / TAIL_START;
    const logKernel = Math.log(inverse * inverse + squareOf(mean * inverse + deviation));
    const logScale = logPeak + (delta - nu) * Math.log(TAIL_START);
    return Math.exp(logScale - ((nu + 1) / 2) * logKernel) / (nu - delta);
  };
  const mode = Math.max(0, -mean / deviation);
  const over = (f: (z: number) => number, from: number, to: number) =>
    integrate(f, from, to, { absoluteTolerance: 1e-10 }).value;
  return (mode > 0 ? over(body, 0, mode) : 0) + over(body, mode, TAIL_START) + over(tail, 0, 1);
}
