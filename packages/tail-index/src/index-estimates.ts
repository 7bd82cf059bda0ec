import type { Estimate, Warning } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics/internal';

/** A value with the interval value ∓ z × standard error, cut off below at `floor`. */
export function normalEstimate(
  value: number,
  standardError: number,
  confidence: number,
  floor = -Infinity,
): Required<Estimate> {
  const margin = normalCriticalValue(confidence) * standardError;
  const lower = Math.max(floor, value - margin);
  return {
    value,
    standardError,
    interval: { lower, upper: value + margin, confidence, method: 'normal' },
  };
}

/** 1/gamma for a positive gamma. Where gamma's interval reaches 0, alpha's has no upper end. */
export function alphaOf({ value, standardError, interval }: Estimate): Estimate {
  return {
    value: 1 / value,
    ...(standardError !== undefined && { standardError: standardError / value / value }),
    ...(interval && {
      interval: { ...interval, lower: 1 / interval.upper, upper: 1 / Math.max(0, interval.lower) },
    }),
  };
}

/** The findings of an estimator whose gamma can have any sign. */
export function anyTailFindings(gamma: Estimate): {
  estimates: { gamma: Estimate; alpha?: Estimate };
  warnings: Warning[];
} {
  if (gamma.value > 0) return { estimates: { gamma, alpha: alphaOf(gamma) }, warnings: [] };
  const message =
    `Gamma is ${Number(gamma.value.toPrecision(3))}, which points to a light or bounded tail. ` +
    'Such a tail has no index alpha, so it is left out.';
  return { estimates: { gamma }, warnings: [{ code: 'light-tail', message }] };
}

/** A path of gamma with its alpha, which is NaN where gamma is not positive. */
export function withAlphaPath(gamma: Float64Array): { gamma: Float64Array; alpha: Float64Array } {
  const alpha = new Float64Array(gamma.length);
  for (let i = 0; i < gamma.length; i++) alpha[i] = gamma[i] > 0 ? 1 / gamma[i] : NaN;
  return { gamma, alpha };
}
