import {
  createSample,
  ParetianError,
  resolveOptions,
  sharedOptions,
  type Control,
  type Estimate,
  type Sample,
  type Warning,
} from '@paretian/core';
import { normalCdf } from '@paretian/numerics';
import { profileInterval } from '../likelihood/intervals.js';
import { maximumOf } from '../likelihood/maximum.js';
import { ALPHA } from '../likelihood/model.js';
import { fitSample } from '../likelihood/sample-fit.js';
import { unroundedSequence } from '../rounding/unround.js';
import { stableMle } from '../stable-mle.js';

const TERMS = [2, 4, 8];
/** With fewer sums the fit of alpha is too biased to compare. */
const FEWEST_SUMS = 50;

/** Options of {@link summationCheck}. */
export interface SummationCheckOptions {
  /** Of the intervals, and of the finding `rises`; 0.95 by default. */
  readonly confidence?: number;
}

/** The fit of alpha to `n` sums, each of `terms` consecutive values. */
export interface SummationFit {
  /** How many values each sum holds. */
  terms: number;
  /** How many sums were fitted. */
  n: number;
  /** The fitted alpha, with its profile-likelihood interval. */
  alpha: Estimate;
}

/** What {@link summationCheck} returns: plain data. */
export interface SummationCheck {
  /** For 1 (the data themselves), 2, 4 and 8 terms; one that has no answer is left out. */
  fits: SummationFit[];
  /** The rise of alpha in standard errors, and its one-sided p-value. It takes two fits. */
  trend?: {
    /** The rise, in standard errors. */
    statistic: number;
    /** The normal probability of a greater rise. */
    pValue: number;
  };
  /** Whether alpha rises more than chance allows: the p-value is below 1 − confidence. */
  rises: boolean;
  /** Which sums were left out, and why. */
  warnings: Warning[];
}

/**
 * Fits alpha again on sums of 2, 4 and 8 consecutive values. Sums of independent stable values keep
 * their alpha; with a finite variance it climbs towards 2. With $\hat\alpha_j$ the fit to sums of
 * $m_j$ values, and $s$ the standard error of the fit to the data themselves, the trend is
 *
 * ```math
 * z = \frac{\sum_j w_j (\hat\alpha_j - \hat\alpha_{j-1})}{s \sqrt{\sum_j w_j}}, \qquad
 * w_j = \frac{1}{m_j - m_{j-1}}
 * ```
 *
 * Source: DuMouchel (1983), section 3, for the idea.
 *
 * @throws What `stableMle` throws on the data themselves.
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { summationCheck } from '@paretian/stable-params';
 *
 * const { fits, rises } = summationCheck(stable({ alpha: 1.5 }).sample(400, { seed: 1 }));
 * fits.map(({ terms }) => terms); // [1, 2, 4, 8]
 * rises; // false
 * ```
 */
export function summationCheck(
  data: ArrayLike<number> | Sample,
  options: SummationCheckOptions = {},
  control: Control = {},
): SummationCheck {
  const declarations = { confidence: sharedOptions.confidence };
  const { confidence } = resolveOptions('summationCheck', declarations, options);
  const fitOf = (terms: number, sums: Sample): SummationFit => {
    // The two calls share one search. Only alpha is profiled, to save time.
    const { alpha } = stableMle.estimate(sums, { interval: 'normal' }, control).estimates;
    const fit = fitSample(sums, { parameterization: 'S0' }, control);
    const bounds = profileInterval(fit.problem, maximumOf(fit), ALPHA, confidence);
    const interval = { ...bounds, confidence, method: 'profile' };
    return { terms, n: sums.n, alpha: { ...alpha, interval } };
  };

  const sample = createSample(data);
  const fits = [fitOf(1, sample)];
  const warnings: Warning[] = [];
  let means = unroundedSequence(sample, control);
  for (const terms of TERMS) {
    means = meansOfPairs(means);
    if (means.length < FEWEST_SUMS) {
      const message =
        `Sums of ${terms} values or more are left out: the data give ${means.length} of them, ` +
        `and a fit takes ${FEWEST_SUMS}.`;
      warnings.push({ code: 'too-few-sums', message });
      break;
    }
    try {
      fits.push(fitOf(terms, createSample(means)));
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      const message = `Sums of ${terms} values are left out. ${error.message}`;
      warnings.push({ code: 'no-fit-of-sums', message });
    }
  }

  const trend = trendOf(fits);
  return { fits, ...(trend && { trend }), rises: (trend?.pValue ?? 1) < 1 - confidence, warnings };
}

/** Means have the alpha of the sums, and cannot overflow. */
function meansOfPairs(values: Float64Array): Float64Array {
  const means = new Float64Array(values.length >> 1);
  for (let i = 0; i < means.length; i++) means[i] = values[2 * i] / 2 + values[2 * i + 1] / 2;
  return means;
}

/**
 * Each fit is efficient for sums that the next one only coarsens. So for a stable law the steps of
 * alpha are independent, and a step's variance is the growth of the fit's (Hausman's argument).
 */
function trendOf(fits: readonly SummationFit[]): SummationCheck['trend'] {
  if (fits.length < 2) return undefined;
  const { value, standardError } = fits[0].alpha;
  if (value === 2) return { statistic: 0, pValue: 1 };
  if (standardError === undefined) return undefined;
  let rise = 0;
  let weights = 0;
  for (let i = 1; i < fits.length; i++) {
    const weight = 1 / (fits[i].terms - fits[i - 1].terms);
    rise += weight * (fits[i].alpha.value - fits[i - 1].alpha.value);
    weights += weight;
  }
  const statistic = rise / (standardError * Math.sqrt(weights));
  return { statistic, pValue: normalCdf(-statistic) };
}
