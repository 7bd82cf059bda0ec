import type { Estimate, Warning } from '@paretian/core';

/**
 * Alpha = 1/gamma for a positive gamma, with its standard error and interval. Where gamma's
 * interval reaches 0, alpha's has no upper end.
 *
 * @example
 * ```ts
 * import { alphaFromGamma } from '@paretian/tail-index';
 *
 * alphaFromGamma({ value: 0.5, standardError: 0.05 }).standardError; // 0.2
 * ```
 */
export function alphaFromGamma({ value, standardError, interval }: Estimate): Estimate {
  return {
    value: 1 / value,
    ...(standardError !== undefined && { standardError: standardError / value / value }),
    ...(interval && {
      interval: { ...interval, lower: 1 / interval.upper, upper: 1 / Math.max(0, interval.lower) },
    }),
  };
}

/**
 * The findings of an estimator whose gamma can have any sign: gamma with alpha if it is positive,
 * and with a warning if not. They go with {@link anyTailQuantities}.
 *
 * @example
 * ```ts
 * import { anyTailFindings } from '@paretian/tail-index';
 *
 * anyTailFindings({ value: 0.5 }).estimates.alpha?.value; // 2
 * anyTailFindings({ value: -0.1 }).warnings[0].code; // 'light-tail'
 * ```
 */
export function anyTailFindings(gamma: Estimate): {
  /** Gamma, and alpha where it exists. */
  estimates: Record<'gamma', Estimate> & Partial<Record<'alpha', Estimate>>;
  /** The warning `light-tail`, or none. */
  warnings: Warning[];
} {
  if (gamma.value > 0) return { estimates: { gamma, alpha: alphaFromGamma(gamma) }, warnings: [] };
  const message =
    `Gamma is ${Number(gamma.value.toPrecision(3))}, which points to a light or bounded tail. ` +
    'Such a tail has no index alpha, so it is left out.';
  return { estimates: { gamma }, warnings: [{ code: 'light-tail', message }] };
}

/**
 * A path of gamma with its alpha, which is NaN where gamma is not positive.
 *
 * @example
 * ```ts
 * import { withAlphaPath } from '@paretian/tail-index';
 *
 * withAlphaPath(Float64Array.of(0.5, 0.25)).alpha[1]; // 4
 * ```
 */
export function withAlphaPath(gamma: Float64Array): Record<'gamma' | 'alpha', Float64Array> {
  const alpha = new Float64Array(gamma.length);
  for (let i = 0; i < gamma.length; i++) {
    // Two writes, since V8 boxes a number that may be the global NaN.
    if (gamma[i] > 0) alpha[i] = 1 / gamma[i];
    else alpha[i] = NaN;
  }
  return { gamma, alpha };
}
