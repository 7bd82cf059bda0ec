import { defineEstimator, ParetianError, type Sample, type Warning } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { rescaled, shapeOf, subtractMean } from './deviations.js';
import { laggedProducts } from './lagged-products.js';
import { invariant } from './quantities.js';
import { absoluteRanks, ranks } from './ranks.js';

/** The excess kurtosis of an autocorrelation, about kurtosis²/n, past which it is not near normal. */
const MOST_EXCESS_KURTOSIS = 1;

const SERIES = {
  values: (sample: Sample) => rescaled(sample.values),
  squares: (sample: Sample) => rescaled(sample.values).map((value) => value * value),
  ranks,
  'absolute-ranks': absoluteRanks,
};

const declared = {
  ...invariant,
  shift: ({ of }: Readonly<Record<string, unknown>>) => (of === 'squares' ? 'none' : 'invariant'),
} as const;

/**
 * The Ljung-Box test of independence, from the first $m$ = `lags` autocorrelations $r_h$, against a
 * chi-square law, as in R's `Box.test`.
 *
 * ```math
 * Q = n (n + 2) \sum_{h=1}^m \frac{r_h^2}{n - h}
 * ```
 *
 * That law fails for heavy-tailed values, and sooner for their squares. It holds for any tail with
 * `of: 'ranks'`, which finds dependence in the level, and `of: 'absolute-ranks'` (the ranks of the
 * distances from the median), which finds clusters of volatility.
 *
 * Source: Ljung and Box (1978).
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { ljungBox } from '@paretian/time-series';
 *
 * const returns = student({ degreesOfFreedom: 3 }).sample(500, { seed: 1 });
 * ljungBox.estimate(returns, { of: 'absolute-ranks', lags: 10 }).estimates.pValue.value; // 0.2251…
 * ```
 */
export const ljungBox = /* @__PURE__ */ defineEstimator({
  name: 'ljung-box',
  kind: 'test',
  summary: 'Tests independence by the first autocorrelations of values, squares or ranks.',
  source: 'Ljung and Box (1978)',
  needs: 'sequence',
  readsOnly: true,
  minSize: 5,
  options: {
    lags: {
      type: 'integer',
      help: 'How many autocorrelations to sum. The default is 10, or a fifth of n if that is less.',
      min: 1,
    },
    of: {
      type: 'choice',
      help: 'What to correlate. Under heavy tails use ranks, or absolute-ranks for volatility.',
      choices: ['values', 'squares', 'ranks', 'absolute-ranks'],
      default: 'values',
    },
    fittedParameters: {
      type: 'integer',
      help: 'For residuals, the count of ARMA coefficients fitted: each takes a degree of freedom.',
      default: 0,
      min: 0,
    },
  },
  quantities: {
    statistic: { help: 'Q, the weighted sum of squared autocorrelations.', ...declared },
    pValue: { help: 'The chance of as large a Q in independent data.', ...declared },
  },

  estimate({ sample, n }, options, control) {
    const { of, fittedParameters, lags = Math.min(10, Math.floor(n / 5)) } = options;
    checkLags(lags, fittedParameters, n);
    const series = subtractMean(SERIES[of](sample));
    const { sumOfSquares, kurtosis } = shapeOf(series);
    if (sumOfSquares === 0) {
      throw new ParetianError(
        'undefined-estimate',
        `The ${of} of these data are all equal, so they have no autocorrelation.`,
        { advice: [{ option: 'of', value: 'values', text: "Try of 'values'." }] },
      );
    }
    const autocorrelations = laggedProducts(series, lags, control).map((sum) => sum / sumOfSquares);
    const statistic =
      n * (n + 2) * autocorrelations.reduce((sum, r, i) => sum + (r * r) / (n - i - 1), 0);
    const degreesOfFreedom = lags - fittedParameters;
    return {
      estimates: { statistic, pValue: chiSquareSf(statistic, degreesOfFreedom) },
      warnings: kurtosis ** 2 > MOST_EXCESS_KURTOSIS * n ? [unreliable(of, kurtosis, n)] : [],
      details: { lags, degreesOfFreedom, autocorrelations },
    };
  },
});

function checkLags(lags: number, fittedParameters: number, n: number): void {
  if (lags >= n) {
    const message = `With ${n} values, ljung-box needs lags from 1 to ${n - 1}, not ${lags}.`;
    throw new ParetianError('invalid-option', message);
  }
  if (lags <= fittedParameters) {
    throw new ParetianError(
      'invalid-option',
      `${fittedParameters} fitted parameters leave ${lags} lags no degree of freedom.`,
      { advice: [{ option: 'lags', text: `Set lags above ${fittedParameters}.` }] },
    );
  }
}

function unreliable(of: keyof typeof SERIES, kurtosis: number, n: number): Warning {
  const value = of === 'values' ? 'ranks' : of === 'squares' ? 'absolute-ranks' : undefined;
  const advice = value ? [{ option: 'of', value, text: `Use of '${value}'.` }] : [];
  const remedy = value ? '' : ' Use more data, or data with fewer ties.';
  const message =
    `A few of the ${n} ${of} outweigh the rest (kurtosis ${kurtosis.toPrecision(3)}), so the ` +
    `chi-square law does not hold and the p-value may be far off.${remedy}`;
  return { code: 'unreliable-p-value', message, advice };
}
