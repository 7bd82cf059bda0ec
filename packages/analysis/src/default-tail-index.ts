import {
  ParetianError,
  type Control,
  type Data,
  type Estimator,
  type ResultOf,
  type TailSelection,
} from '@paretian/core';
import { tailFraction } from '@paretian/k-selection';
import { extendedPareto, hill } from '@paretian/tail-index';

/** With fewer extremes the correction for bias adds more error than it removes. */
const LEAST_CORRECTED_K = 30;

/** Options of {@link defaultTailIndex}. */
export interface DefaultTailIndexOptions extends TailSelection {
  /** Of the intervals; 0.95 by default. */
  readonly confidence?: number;
  /** A count or a rule, in place of the k that it would choose. */
  readonly k?: number | Estimator;
  /** In place of k: use the values beyond this loss. */
  readonly threshold?: number;
}

/** The result of {@link defaultTailIndex}: that of one of its two estimators. */
export type DefaultTailIndex = ResultOf<typeof extendedPareto> | ResultOf<typeof hill>;

/**
 * The tail index that `analyze` reports for one tail: `extendedPareto` at the k of `tailFraction`.
 * Where that k is under 30, or the correction leaves no positive gamma, it is `hill` at k = √n. The
 * result names the estimator. A given `k` moves the cut and keeps that choice. It takes a summary
 * of the extremes too.
 *
 * @example
 * ```ts
 * import { defaultTailIndex } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const fit = defaultTailIndex(losses);
 * fit.estimator; // 'extended-pareto'
 * fit.estimates.alpha?.value; // 3.099…
 * ```
 */
export function defaultTailIndex(
  data: Data,
  options: DefaultTailIndexOptions = {},
  control: Control = {},
): DefaultTailIndex {
  const { tail, center } = options;
  const orOwn = (k?: number | Estimator) =>
    options.k ?? (options.threshold === undefined ? k : undefined);
  const { k = 0, n = 0 } = tailFraction.estimate(data, { tail, center }, control);
  if (k < LEAST_CORRECTED_K) {
    // Where few values lie beyond the center, √n would reach nearly all of them.
    return hill.estimate(
      data,
      { ...options, k: orOwn(3 * k < Math.sqrt(n) ? k : undefined) },
      control,
    );
  }
  try {
    return extendedPareto.estimate(data, { ...options, k: orOwn(tailFraction) }, control);
  } catch (error) {
    if (!(error instanceof ParetianError && error.code === 'undefined-estimate')) throw error;
    const plain = hill.estimate(data, options, control);
    const message =
      `The extended Pareto fit gives no positive gamma, so this is Hill's ` +
      'estimate, uncorrected. The tail may not be a power law.';
    return { ...plain, warnings: [...plain.warnings, { code: 'uncorrected', message }] };
  }
}
