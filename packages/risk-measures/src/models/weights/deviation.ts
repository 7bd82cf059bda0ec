import { powerIntegral, type EndWeight, type Weight } from './weight.js';

/** The series below falls at least as fast as 2⁻ʲ, since a tail holds at most half the data. */
const SERIES_TERMS = 60;

/** Wang's deviations, right × ∫ (Sʳ − S) dx + left × ∫ (Fʳ − F) dx. */
export function deviationWeight(r: number, right: number, left: number): Weight {
  return { total: 0, upper: endWeight(r, right, left), lower: endWeight(r, -left, -right) };
}

/** g(s) = near × (sʳ − s) + far × ((1 − s)ʳ − (1 − s)). */
function endWeight(r: number, near: number, far: number): EndWeight {
  const leading: EndWeight = {
    at: (s) => near * s ** r,
    order: r,
    moment: (p, exponent) => near * p ** r * powerIntegral(r + exponent),
  };
  return {
    at: (s) => near * (s ** r - s) + far * (Math.expm1(r * Math.log1p(-s)) + s),
    order: near ? r : 1,
    moment(p, exponent) {
      const first = near ? leading.moment(p, exponent) : 0;
      if (!Number.isFinite(first)) return first;
      let binomialTerm = -r * p;
      let sum = first + (far * (1 - r) - near) * p * powerIntegral(1 + exponent);
      for (let j = 2; j <= SERIES_TERMS; j++) {
        binomialTerm *= (p * (j - 1 - r)) / j;
        if (Number.isFinite(sum)) sum += (far * binomialTerm) / (j + exponent);
      }
      return sum;
    },
    ...(near !== 0 && { leading }),
  };
}
