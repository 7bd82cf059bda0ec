import type { Warning } from '@paretian/core';
import type { CurveFit } from '../fits.js';
import type { QuantileFunction } from '../loss-model.js';
import { fitOf, uncertainLaw, type Fitting } from '../uncertainty/uncertain-law.js';
import { excessTail, powerTail, type SplicedTail } from './spliced-tail.js';

/** A tail fitted to the k largest values, which are measured from the center. */
export interface TailFit {
  readonly curve: SplicedTail;
  /** What the tail's losses are measured from: the center for a power tail, else the threshold. */
  readonly origin: number;
  /**
   * For each independent source of error, how a figure of the tail changes from its `value` at the
   * two ends of the interval; or why that is not known.
   */
  changes(read: (curve: SplicedTail) => number, value: number): number[][] | Warning;
  readonly warnings: readonly Warning[];
}

/** Fits one tail by a model that takes k. */
export function fitTail(fitting: Fitting): TailFit {
  const fit = fitOf(fitting);
  if ('curve' in fit) return curveFit(fit);
  const { k, n, threshold } = fitting.data;
  const { law, spread } = uncertainLaw(fit, fitting);
  const tailOf = (excess: QuantileFunction) => excessTail(excess, threshold, k / n);
  return {
    curve: tailOf(law),
    origin: threshold,
    changes(read, value) {
      if (!Number.isFinite(value)) return [];
      const limits = spread((excess) => read(tailOf(excess)), value);
      return 'code' in limits ? limits : [[limits.lower - value, limits.upper - value]];
    },
    warnings: ('warnings' in fit ? fit.warnings : undefined) ?? [],
  };
}

export function curveFit({ curve, origin, variants, warnings = [] }: CurveFit): TailFit {
  return {
    curve: powerTail(curve),
    origin,
    changes: (read, value) =>
      'code' in variants
        ? variants
        : variants.map((ends) => ends.map((end) => read(powerTail(end)) - value)),
    warnings,
  };
}
