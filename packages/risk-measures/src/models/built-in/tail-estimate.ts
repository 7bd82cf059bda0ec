import { type Control, type Estimator, type Result } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import type { PowerTail } from '@paretian/tail-index';
import type { LossData, LossModelOptions } from '../definition.js';
import { noInterval } from '../fitted-loss.js';
import type { TailCurve } from '../tail-curve.js';

export type Fit = Result & { n: number; k: number; threshold: number };

/** Runs an estimator on the tail at k. `z` is the normal quantile that the confidence asks for. */
export function estimateTail(
  estimator: Estimator,
  { data, side, n, k, threshold }: LossData,
  { center, confidence }: LossModelOptions,
  control: Control,
): { fit: Fit; z: number } {
  const given: Record<string, unknown> = {};
  for (const [name, value] of Object.entries({ k, confidence, tail: side, center })) {
    // As with inheritTail, which would make a new estimator for each fit.
    const isOwn = (name === 'tail' || name === 'center') && name in estimator.preset;
    if (name in estimator.options && !isOwn) given[name] = value;
  }
  const found = estimator.estimate(data, given, control);
  // Whatever the estimator's own cut, the tail joins the data at this one, about a center of 0.
  const fit = { ...found, options: {}, n, k, threshold };
  return { fit, z: normalQuantile((1 + confidence) / 2) };
}

export const valueOf = (fit: Fit, quantity: string) => fit.estimates[quantity]?.value ?? NaN;

export function curveOf({ tailProbability, terms }: PowerTail): TailCurve {
  return {
    p: tailProbability,
    start: terms.reduce((sum, { coefficient }) => sum + coefficient, 0),
    slopes: terms.map(({ coefficient, exponent }) => ({ size: -coefficient * exponent, exponent })),
  };
}

/** The ends of gamma's interval, from whatever the estimator gives; none unless both are finite. */
export function gammaLimits({ estimates: { gamma, alpha } }: Fit, z: number): number[] | undefined {
  const { value = NaN, standardError = NaN, interval } = gamma ?? alpha ?? {};
  const ends = interval
    ? [interval.lower, interval.upper]
    : [value - z * standardError, value + z * standardError];
  const limits = gamma ? ends : ends.map((end) => 1 / Math.max(0, end));
  return limits.every(Number.isFinite) ? limits : undefined;
}

export const unboundedGamma = ({ estimator }: Fit) =>
  noInterval(`${estimator} gives no bounded interval for gamma here.`, [
    { option: 'k', text: 'Try another k.' },
    { option: 'estimator', text: 'Try another estimator.' },
  ]);
