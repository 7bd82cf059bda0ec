import type { Law } from '@paretian/core';
import { orient } from './oriented-law.js';
import { tailIntegral } from './tail-integral.js';
import type { Weight } from './weights.js';

/** ∫ w(P(sign × X > x)) dx over `length` from `start`, for a law with `steps`, which no quadrature resolves. */
export function stepIntegral(
  law: Law,
  sign: 1 | -1,
  weight: Weight,
  start: number,
  length: number,
): number {
  if (!(length > 0)) return 0;
  const { steps = [] } = law;
  const [from, to] = sign > 0 ? [start, start + length] : [-start - length, -start];
  let sum = 0;
  for (let i = 0; i < steps.length; i++) {
    const before = i > 0 ? steps[i - 1] : -Infinity;
    const width = Math.min(to, steps[i]) - Math.max(from, before);
    if (!(width > 0)) continue;
    const middle = before / 2 + steps[i] / 2;
    const share = sign > 0 ? law.sf(middle) : law.cdf(middle);
    if (share > 0)
      sum += width * share ** weight.power * Math.exp(weight.logFactor(Math.log(share)));
  }
  const edge = Math.max(from, steps[steps.length - 1]);
  if (!(to > edge)) return sum;
  const oriented = orient(law, sign);
  return sum + tailIntegral(oriented, weight, sign > 0 ? edge : -to, to - edge);
}
