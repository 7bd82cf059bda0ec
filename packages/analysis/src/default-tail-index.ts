import {
  defineEstimator,
  ParetianError,
  tailOptions,
  type Control,
  type AnyData,
  type Estimator,
  type ResultOf,
  type TailSelection,
  type Warning,
} from '@paretian/core';
import { tailFraction } from '@paretian/k-selection';
import {
  type discretePowerLaw,
  extendedPareto,
  hill,
  trimmedHill,
  type truncatedHill,
} from '@paretian/tail-index';
import { kClearOfRounding } from './clear-of-rounding.js';
import { countTailIndex } from './count-tail.js';
import { blemishesOf, type Blemishes } from './tail-reading/blemishes.js';

/** With fewer extremes the correction for bias adds more error than it removes. */
const LEAST_CORRECTED_K = 30;
/** The interval allows for a bias that fades as slowly as that of Student's law with 5 degrees of freedom. */
const SLOWEST_RHO = -0.4;
/** A k that grows no faster than √m keeps a still slower bias small beside the interval. */
const SQRT_LIMIT = 7;

/** Options of {@link defaultTailIndex}. */
export interface DefaultTailIndexOptions extends TailSelection {
  /** Of the intervals; 0.95 by default. */
  readonly confidence?: number;
  /** A count or a rule, in place of the k that it would choose. */
  readonly k?: number | Estimator;
  /** In place of k: use the values beyond this loss. */
  readonly threshold?: number;
}

/** The result of {@link defaultTailIndex}: that of one of its estimators, or in an analysis `truncatedHill`. */
export type DefaultTailIndex =
  | ResultOf<typeof extendedPareto>
  | ResultOf<typeof hill>
  | (ResultOf<typeof discretePowerLaw> & Pick<ResultOf<typeof hill>, 'options'>)
  | ResultOf<typeof trimmedHill>
  | ResultOf<typeof truncatedHill>;

/**
 * The tail index that `analyze` reports for a tail that does not end: `extendedPareto` at
 * k = min(m/5, 7√m), for m values beyond the center, with the interval of `slowestRho` = −0.4, which
 * allows for bias.
 *
 * Where that k is under 30, or the correction leaves no positive gamma, it is `hill` at k = √n. Wild
 * values are trimmed, and k stays within a second population; a warning says so. The result names
 * the estimator. A given `k` moves the cut and keeps that choice. It takes a summary of the extremes
 * too.
 *
 * On counts, which are whole numbers from 0 with half of the positive ones at most 30, it is
 * `discretePowerLaw`, provided that its tail holds 50 values and no rival law puts it in doubt.
 *
 * @example
 * ```ts
 * import { defaultTailIndex } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const fit = defaultTailIndex(losses);
 * fit.estimator; // 'extended-pareto'
 * fit.estimates.alpha?.value; // 3.243…
 * ```
 */
export function defaultTailIndex(
  data: AnyData,
  options: DefaultTailIndexOptions = {},
  control: Control = {},
): DefaultTailIndex {
  const ofCounts = countTailIndex(data, options, control);
  // Callers rely on a type in which every result has Hill's options.
  if (ofCounts) return ofCounts as DefaultTailIndex;
  const { tail, center } = options;
  const rule = tailFraction.with({ sqrtLimit: SQRT_LIMIT });
  const { k: usual = 0, n = 0 } = rule.estimate(data, { tail, center }, control);
  const found = blemishFinder.estimate(data, { tail, center, usual }, control).details;
  const k = found.clearK;
  const outerHalf = Math.max(2, Math.floor(found.secondPopulation / 2));
  const within = found.secondPopulation > 0 && outerHalf < k ? outerHalf : undefined;
  const cutAt = (own?: number | Estimator) => ({
    ...options,
    k: options.k ?? (options.threshold === undefined ? (within ?? own) : undefined),
  });
  const trimming = found.wild > 0 ? { trim: found.wild } : undefined;
  const uncorrected = (own?: number) =>
    trimming
      ? trimmedHill.estimate(data, { ...cutAt(own), ...trimming }, control)
      : hill.estimate(data, cutAt(own), control);
  const noted = (fit: DefaultTailIndex, ...more: Warning[]) => ({
    ...fit,
    warnings: [...fit.warnings, ...warningsOf(found), ...more],
  });

  // Where few values lie beyond the center, √n would reach nearly all of them.
  if (k < LEAST_CORRECTED_K)
    return noted(uncorrected(3 * usual < Math.sqrt(n) ? usual : undefined));
  try {
    const settings = { ...cutAt(k < usual ? k : rule), slowestRho: SLOWEST_RHO, ...trimming };
    return noted(extendedPareto.estimate(data, settings, control));
  } catch (error) {
    if (!(error instanceof ParetianError && error.code === 'undefined-estimate')) throw error;
    const message =
      `The extended Pareto fit gives no positive gamma, so this is Hill's ` +
      'estimate, uncorrected. The tail may not be a power law.';
    return noted(uncorrected(), { code: 'uncorrected', message });
  }
}

/** An estimator, so that it takes every form of data that the others do. */
const blemishFinder = /* @__PURE__ */ defineEstimator({
  name: 'default-tail-index',
  kind: 'tail-index',
  summary: 'Counts the extremes that do not continue the tail.',
  needs: 'tail',
  readsOnly: true,
  options: {
    tail: tailOptions.tail,
    center: tailOptions.center,
    usual: { type: 'integer', help: 'The k that the fit would use.', default: 0 },
  },
  quantities: { wild: { help: 'How many values are wild.', unit: 0 } },
  estimate({ tail }, { usual }) {
    const details = { ...blemishesOf(tail, 12 * usual), clearK: kClearOfRounding(tail, usual) };
    return { estimates: { wild: details.wild }, details };
  },
});

function warningsOf({ capped, wild, secondPopulation }: Blemishes): Warning[] {
  const messages = {
    'wild-value':
      wild > 0 &&
      `The most extreme ${wild === 1 ? 'value lies' : `${wild} values lie`} far beyond the rest, so the fit is trimmed.`,
    cap: capped > 0 && `${capped} values sit at a cap, so the tail reads lighter than it was.`,
    'second-population':
      secondPopulation > 0 &&
      `About ${secondPopulation} extremes seem to form a second population, so no one index describes the whole tail.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message } : []));
}
