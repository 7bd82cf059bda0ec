import { digamma, gaussLegendre, logGamma, trigamma } from '@paretian/numerics';

/**
 * For a standard exponential E and t > −1/2, log E[Eᵗ] / t and log(E[E²ᵗ] / E[Eᵗ]²) / t². Near
 * t = 0 the logarithms cancel, so there they are integrals of their derivatives.
 */
export function exponentialPowerMoments(t: number): { growth: number; spread: number } {
  if (Math.abs(t) > 0.1) {
    const first = logGamma(1 + t);
    const second = t > -0.5 ? logGamma(1 + 2 * t) : Infinity;
    return { growth: first / t, spread: (second - 2 * first) / t / t };
  }
  const { nodes, weights } = gaussLegendre(6);
  let [growth, spread] = [0, 0];
  nodes.forEach((node, i) => {
    const s = (1 + node) / 2;
    growth += (weights[i] / 2) * digamma(1 + t * s);
    spread += (weights[i] / 2) * s * (trigamma(1 + t * s) + trigamma(1 + t * (2 - s)));
  });
  return { growth, spread };
}
