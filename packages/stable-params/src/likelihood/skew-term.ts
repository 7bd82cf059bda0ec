/** A function of alpha with its first two derivatives. */
export type Derivatives = readonly [value: number, first: number, second: number];

/** tan(πα/2), which times beta and the scale is the gap between the S1 and S0 locations. */
export function skewTangent(alpha: number): Derivatives {
  // Reducing the angle first keeps the digits near the pole at 1 and the zero at 2.
  const tangent =
    alpha > 1.5 ? Math.tan((Math.PI / 2) * (alpha - 2)) : 1 / Math.tan((Math.PI / 2) * (1 - alpha));
  const slope = (Math.PI / 2) * (1 + tangent * tangent);
  return [tangent, slope, Math.PI * tangent * slope];
}

/** The x, in S0, where exp(−ixt) φ(t) has no phase at the real t = exp(`logRadius`). */
export function stillPoint(alpha: number, beta: number, logRadius: number): number {
  if (alpha === 1) return (-2 / Math.PI) * beta * logRadius;
  return beta * skewTangent(alpha)[0] * Math.expm1((alpha - 1) * logRadius);
}

/** (α − 1) tan(πα/2), which is smooth at α = 1. */
function tangentWithoutPole(alpha: number): Derivatives {
  const y = (Math.PI / 2) * (alpha - 1);
  const square = y * y;
  if (Math.abs(y) < 0.01) {
    return [
      (-2 / Math.PI) * (1 - square * (1 / 3 + square * (1 / 45 + (2 * square) / 945))),
      y * (2 / 3 + square * (4 / 45 + (12 * square) / 945)),
      (Math.PI / 2) * (2 / 3 + square * (12 / 45 + (60 * square) / 945)),
    ];
  }
  const cot = 1 / Math.tan(y);
  const cosecSquare = 1 + cot * cot;
  return [(-2 / Math.PI) * y * cot, y * cosecSquare - cot, Math.PI * cosecSquare * (1 - y * cot)];
}

/**
 * The term K in the exponent −t^α + iβK of the characteristic function, at a complex t with
 * logarithm L and power P = t^α. It writes K, ∂K/∂α and ∂²K/∂α² to `out`, as pairs (re, im).
 */
export type SkewTerm = (point: Float64Array, out: Float64Array) => void;

/** K = tan(πα/2) t^α. `point` holds t, L and P. */
export function skewTermS1(alpha: number): SkewTerm {
  const factor = skewTangent(alpha);
  return (point, out) => {
    const lRe = point[2];
    const lIm = point[3];
    out[0] = point[4];
    out[1] = point[5];
    for (let i = 2; i < 6; i += 2) {
      out[i] = out[i - 2] * lRe - out[i - 1] * lIm;
      out[i + 1] = out[i - 2] * lIm + out[i - 1] * lRe;
    }
    multiplyBy(factor, out);
  };
}

/** K = tan(πα/2) (t^α − t), without cancellation at α = 1. `point` holds t, L and P. */
export function skewTermS0(alpha: number): SkewTerm {
  const factor = tangentWithoutPole(alpha);
  const e = alpha - 1;
  // The j-th derivative of (t^α − t)/e is E(j) = t ∫₀ᴸ sʲ exp(es) ds, and e E(j) + j E(j−1) = Lʲ P.
  return (point, out) => {
    const lRe = point[2];
    const lIm = point[3];
    const lpRe = lRe * point[4] - lIm * point[5];
    const lpIm = lRe * point[5] + lIm * point[4];
    const llpRe = lRe * lpRe - lIm * lpIm;
    const llpIm = lRe * lpIm + lIm * lpRe;
    if (Math.abs(e) > 0.01) {
      out[0] = (point[4] - point[0]) / e;
      out[1] = (point[5] - point[1]) / e;
      out[2] = (lpRe - out[0]) / e;
      out[3] = (lpIm - out[1]) / e;
      out[4] = (llpRe - 2 * out[2]) / e;
      out[5] = (llpIm - 2 * out[3]) / e;
    } else {
      // E(2) = L³ P Σ 2 (−eL)ᵏ/(k + 3)!, by Horner's rule; then the recurrence runs downwards.
      let re = 1;
      let im = 0;
      for (let k = 14; k > 3; k--) {
        const next = 1 - (e / k) * (lRe * re - lIm * im);
        im = -(e / k) * (lRe * im + lIm * re);
        re = next;
      }
      const thirdRe = (lRe * re - lIm * im) / 3;
      const thirdIm = (lRe * im + lIm * re) / 3;
      out[4] = llpRe * thirdRe - llpIm * thirdIm;
      out[5] = llpRe * thirdIm + llpIm * thirdRe;
      out[2] = (llpRe - e * out[4]) / 2;
      out[3] = (llpIm - e * out[5]) / 2;
      out[0] = lpRe - e * out[2];
      out[1] = lpIm - e * out[3];
    }
    multiplyBy(factor, out);
  };
}

/** Leibniz's rule, in place, for a real factor and a complex function. */
function multiplyBy(factor: Derivatives, term: Float64Array): void {
  for (let i = 0; i < 2; i++) {
    term[i + 4] = factor[0] * term[i + 4] + 2 * factor[1] * term[i + 2] + factor[2] * term[i];
    term[i + 2] = factor[0] * term[i + 2] + factor[1] * term[i];
    term[i] *= factor[0];
  }
}
