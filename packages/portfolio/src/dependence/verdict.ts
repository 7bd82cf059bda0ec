import { findRoot, gaussLegendre, normalCdf, normalPdf, normalQuantile } from '@paretian/numerics';
import type { TailDependenceVerdict } from './types.js';

/** With fewer joint extremes, or ones no rarer than this, the limit is not discussed. */
const LEAST_EXTREMES = 25;
const MOST_SHARE = 0.25;
const STEEPEST = 20;

/**
 * What Hill's estimate of eta tends to under the Gaussian copula that has the share `joint` of its
 * rows beyond the share `margin` of both series. It is asymptotically independent, but at a high
 * correlation its eta is nearly 1.
 */
export function gaussianEta(margin: number, joint: number): number {
  const start = -normalQuantile(margin);
  const { nodes, weights } = gaussLegendre(48);
  // The lesser of two normals has the density 2 φ(x) Φ(-λx), with λ² = (1 - ρ)/(1 + ρ).
  function integral(lambda: number, of: (x: number) => number): number {
    const half = (Math.max(0, -start) + 7 / Math.hypot(1, lambda)) / 2;
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) {
      const x = start + half * (1 + nodes[i]);
      sum += weights[i] * 2 * normalPdf(x) * normalCdf(-lambda * x) * of(x);
    }
    return half * sum;
  }
  const massAt = (lambda: number) => integral(lambda, () => 1);
  if (joint >= margin) return 1;
  const gap = (lambda: number) => massAt(lambda) / joint - 1;
  const lambda = gap(STEEPEST) >= 0 ? STEEPEST : findRoot(gap, 0, STEEPEST);
  return integral(lambda, (x) => Math.log(margin / normalCdf(-x))) / massAt(lambda);
}

interface Evidence {
  readonly eta: number;
  /** The ends of its 95% interval. */
  readonly lower: number;
  readonly upper: number;
  readonly gaussian: number;
  readonly k: number;
  readonly n: number;
  readonly isTied: boolean;
}

/** An eta near 1 is not enough for dependence: it must also exclude the Gaussian copula. */
export function verdictOf(evidence: Evidence): TailDependenceVerdict {
  const { eta, lower, upper, gaussian, k, n, isTied } = evidence;
  const unclear = (reason: string) =>
    ({
      kind: 'unclear',
      text: `The data do not tell whether the extremes are asymptotically dependent: ${reason}.`,
    }) as const;
  if (k < LEAST_EXTREMES) return unclear(`${k} joint extremes are too few`);
  if (k > MOST_SHARE * n) return unclear('k reaches into the body of the data');
  if (isTied) return unclear('too many of them are tied');

  const rival = `the ${gaussian.toFixed(2)} of a Gaussian copula with as many joint extremes`;
  const excludesGaussian = lower > gaussian;
  if (upper >= 1) {
    if (!excludesGaussian && gaussian < 1) {
      return unclear(`eta may be 1, but also ${rival}, whose extremes part in the limit`);
    }
    const reason =
      gaussian < 1 ? `eta may be 1, and is above ${rival}` : 'the series have the same extremes';
    const text = `The extremes look asymptotically dependent: ${reason}. Expect the rarest ones to come together too.`;
    return { kind: 'dependent', text };
  }
  // A Student copula also has an eta below 1 at any finite depth, so half an error above is too much.
  if (eta - gaussian > (eta - lower) / 4) {
    return unclear(`eta is below 1 at this depth, but higher than ${rival}`);
  }
  const text =
    'The extremes look asymptotically independent: eta is below 1, so chi falls as the level ' +
    'rises. They can still come together at the levels observed, and a small chi in the limit is not ruled out.';
  return { kind: 'independent', text };
}
