import { resolveOptions, sharedOptions } from '@paretian/core';
import { chiSquareSf, regularizedBeta } from '@paretian/numerics';
import {
  cellDeviance,
  checkExceedances,
  type Exceedances,
  type ExceedanceTestOptions,
  type LikelihoodRatioTest,
} from './exceedances.js';

/** Statistics this close are a tie, as those of x and n − x are at a probability of one half. */
const TIE = 1e-10;

/** What {@link kupiecTest} returns. */
export interface KupiecTest extends LikelihoodRatioTest {
  /** The binomial probability of a statistic at least as large. Prefer it when few are expected. */
  exactPValue: number;
  /** The periods with a forecast. */
  periods: number;
  /** How many of them were exceedances. */
  observed: number;
  /** How many a correct value at risk gives on average. */
  expected: number;
}

/**
 * Kupiec's test that a value at risk of probability $p$ is exceeded as often as it should be. For
 * $x$ exceedances in $n$ periods, with $0 \ln 0 = 0$,
 *
 * ```math
 * \mathrm{LR} = 2 \left[ x \ln \frac{x}{n (1 - p)} + (n - x) \ln \frac{n - x}{n p} \right]
 * ```
 *
 * It has one degree of freedom. Too few exceedances are rejected as well as too many.
 *
 * Source: Kupiec (1995).
 *
 * @example
 * ```ts
 * import { kupiecTest } from '@paretian/risk-measures';
 *
 * kupiecTest(new Uint8Array(250), { probability: 0.99 }).pValue; // 0.02498…
 * ```
 */
export function kupiecTest(
  exceedances: Exceedances,
  options: ExceedanceTestOptions = {},
): KupiecTest {
  const declarations = { probability: sharedOptions.probability };
  const { probability } = resolveOptions('kupiecTest', declarations, options);
  const known = checkExceedances(exceedances).filter((value) => value !== null);
  const periods = known.length;
  const observed = known.filter(Boolean).length;
  const statistic = statisticOf(observed, periods, probability);
  return {
    statistic,
    pValue: chiSquareSf(statistic, 1),
    exactPValue: exactPValue(statistic, periods, probability),
    periods,
    observed,
    expected: periods * (1 - probability),
  };
}

function statisticOf(count: number, n: number, probability: number): number {
  return cellDeviance(count, n * (1 - probability)) + cellDeviance(n - count, n * probability);
}

/** The statistic grows on both sides of the expected count, so two binomial tails reach it. */
function exactPValue(statistic: number, n: number, probability: number): number {
  const isMilder = (count: number) => statisticOf(count, n, probability) < statistic * (1 - TIE);
  let low = Math.floor(n * (1 - probability));
  let high = low + 1;
  while (low >= 0 && isMilder(low)) low--;
  while (high <= n && isMilder(high)) high++;
  if (high === low + 1) return 1;
  const atMostLow = low < 0 ? 0 : regularizedBeta(probability, n - low, low + 1);
  const atLeastHigh =
    high > n ? 0 : regularizedBeta(1 - probability, high, n - high + 1, probability);
  return atMostLow + atLeastHigh;
}
