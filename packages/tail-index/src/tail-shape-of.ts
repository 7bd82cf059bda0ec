import { ParetianError, resolveOptions, type Law } from '@paretian/core';
import { fitGpd } from './gpd-fit/fit.js';

/** Options of {@link tailShapeOf}. */
export interface TailShapeOptions {
  /** `'upper'` by default. */
  readonly tail?: 'upper' | 'lower' | 'pooled';
  /** The probability of each tail, as k/n is for a sample; 0.1 by default. */
  readonly fraction?: number;
  /** How many quantiles stand for each tail; DuMouchel's 1000 by default. */
  readonly points?: number;
}

const DECLARATIONS = {
  tail: { type: 'choice', help: '', choices: ['upper', 'lower', 'pooled'], default: 'upper' },
  fraction: { type: 'number', help: '', default: 0.1, above: 0, below: 1 },
  points: { type: 'integer', help: '', default: 1000, min: 3, max: 10_000_000 },
} as const;

/**
 * The tail shape of a known law: the gamma that {@link gpd} fits to the law's quantiles at the
 * midpoints of equal slices of its outer tenth. Compare a sample's `gpd` with this, not with
 * 1/alpha, which the law may approach only much further out. For the upper tail, with $f$ =
 * `fraction` and $m$ = `points`, the excesses fitted are
 *
 * ```math
 * z_i = \operatorname{isf}\left(f \, \frac{i - 1/2}{m}\right) - \operatorname{isf}(f), \qquad
 * i = 1, \dots, m
 * ```
 *
 * Source: DuMouchel (1983).
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { tailShapeOf } from '@paretian/tail-index';
 *
 * tailShapeOf(student({ degreesOfFreedom: 4 })); // 0.1599…, where 1/alpha is 0.25
 * ```
 */
export function tailShapeOf(
  law: Pick<Law, 'quantile' | 'isf'>,
  options: TailShapeOptions = {},
): number {
  if (typeof (law as Partial<Law> | null | undefined)?.quantile !== 'function') {
    const message = 'tailShapeOf needs a law with a quantile function. For data, use gpd.estimate.';
    throw new ParetianError('invalid-option', message);
  }
  const { tail, fraction, points } = resolveOptions('tailShapeOf', DECLARATIONS, options);
  if (tail === 'pooled' && fraction > 0.5) {
    const message = `Pooled tails may not overlap, so fraction must be at most 0.5, not ${fraction}.`;
    throw new ParetianError('invalid-option', message);
  }

  function quantilesOf(side: 'upper' | 'lower'): Float64Array {
    const values = new Float64Array(points + 1);
    for (let i = 0; i <= points; i++) {
      const p = fraction * Math.min(1, (i + 0.5) / points);
      values[i] = side === 'lower' ? -law.quantile(p) : (law.isf?.(p) ?? law.quantile(1 - p));
      if (!Number.isFinite(values[i]) || (i > 0 && values[i] > values[i - 1])) {
        throw new ParetianError(
          'undefined-estimate',
          `The law's ${side} quantiles must be finite and in order, but the one with ${p} beyond ` +
            `it is ${side === 'lower' ? -values[i] : values[i]}. Try fewer points.`,
        );
      }
    }
    return values;
  }
  const sides = tail === 'pooled' ? (['upper', 'lower'] as const) : [tail];
  return fitGpd(sides.map(quantilesOf)).gamma;
}
