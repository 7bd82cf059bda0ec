import { ParetianError, type Law } from '@paretian/core';
import type { QuantileFunction } from '../loss-model.js';
import { upperEndOf } from '../quantile-loss.js';

/** The law of a loss, given that it reaches `floor`. */
export function beyondFloor(law: QuantileFunction & Partial<Law>, floor: number): QuantileFunction {
  if (floor === -Infinity) return law;
  const end = upperEndOf(law);
  const [pdf, sf] = [law.pdf?.bind(law), law.sf?.bind(law)];
  const share = (sf ?? end.sf)(floor);
  if (share === 1) return law;
  if (!(share > 0)) {
    const message = 'The fitted law gives no probability to a loss above the truncation point.';
    throw new ParetianError('undefined-estimate', message);
  }
  const isf = (s: number) =>
    s >= 1 ? floor : Math.max(floor, law.isf?.(s * share) ?? end.isf(s * share));
  const quantiles = { isf, quantile: (p: number) => isf(1 - p) };
  if (!pdf || !sf) return quantiles;
  const beyond = (x: number) => (x <= floor ? 1 : Math.min(1, sf(x) / share));
  const whole: Omit<Law, 'sample'> = {
    ...quantiles,
    pdf: (x) => (x < floor ? 0 : pdf(x) / share),
    sf: beyond,
    cdf: (x) => 1 - beyond(x),
  };
  return whole;
}
