import {
  ParetianError,
  resolveOptions,
  type OptionDeclarations,
  type Warning,
} from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { drawExcess, shapeSampler } from './excess-shape.js';

const FEWEST_EXCEEDANCES = 3;

const declarations = {
  simulations: { type: 'integer', help: 'How many statistics are drawn.', default: 9999, min: 99 },
  seed: { type: 'integer', help: 'The seed of the draws.', default: 1, min: 0 },
} as const satisfies OptionDeclarations;

/** Losses and their forecasts, period by period. A forecast of NaN or `null` is a gap. */
export interface ShortfallForecasts {
  /** The losses, positive where something was lost. */
  readonly losses: ArrayLike<number>;
  /** The value at risk of each period. */
  readonly forecasts: ArrayLike<number | null>;
  /** The expected shortfall of each period, at the same probability. */
  readonly shortfalls: ArrayLike<number | null>;
}

/** Options of {@link shortfallTest}. */
export interface ShortfallTestOptions {
  /** How many statistics are drawn for the p-value; 9,999 by default. */
  readonly simulations?: number;
  /** The seed of the draws; 1 by default. */
  readonly seed?: number;
}

/** What {@link shortfallTest} returns. */
export interface ShortfallTest {
  /** The periods with both forecasts. */
  periods: number;
  /** How many of them had a loss above its value at risk. */
  exceedances: number;
  /** By what share those losses exceeded their shortfall on average: 0 for a correct one. */
  statistic?: number;
  /** The probability of a statistic as large. Both are left out with fewer than 3 exceedances. */
  pValue?: number;
  /** Says so where there is no verdict. */
  warnings: Warning[];
}

/**
 * Acerbi and Szekely's first test of an expected shortfall. Over the $m$ periods whose loss $L_t$
 * exceeded its value at risk, a correct shortfall gives mean 0 to
 *
 * ```math
 * Z_1 = \frac{1}{m} \sum_t \frac{L_t}{\mathrm{ES}_t} - 1
 * ```
 *
 * The test is one-sided: it rejects a shortfall that is too low. It does not judge the number of
 * exceedances, so read it beside {@link kupiecTest}.
 *
 * The authors simulate from each period's whole forecast law. Here only the two forecasts are
 * needed: each excess over the value at risk is drawn from a generalized Pareto law with the forecast
 * mean, whose shape is drawn from what the observed excesses allow. Where a value at risk is
 * negative, $L_t - \mathrm{ES}_t$ is divided by the greater of $|\mathrm{ES}_t|$ and the forecast
 * excess.
 *
 * Source: Acerbi and Szekely (2014), Backtesting expected shortfall.
 *
 * @throws `invalid-data` if the lengths differ, or a shortfall lies below its value at risk.
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { shortfallTest } from '@paretian/risk-measures';
 *
 * // Student losses of variance 1, against the 97.5% figures of a normal law.
 * const losses = student({ degreesOfFreedom: 4, scale: Math.SQRT1_2 }).sample(2500, { seed: 1 });
 * const [forecasts, shortfalls] = [1.96, 2.338].map((risk) => losses.map(() => risk));
 * shortfallTest({ losses, forecasts, shortfalls }).pValue; // 0.00…
 * ```
 */
export function shortfallTest(
  series: ShortfallForecasts,
  options: ShortfallTestOptions = {},
): ShortfallTest {
  const { simulations, seed } = resolveOptions('shortfallTest', declarations, options);
  const known = checkForecasts(series);
  const beyond = known.filter(({ loss, risk }) => loss > risk);
  const counts = { periods: known.length, exceedances: beyond.length };
  if (beyond.length < FEWEST_EXCEEDANCES) {
    const message =
      `The shortfall cannot be judged: it takes ${FEWEST_EXCEEDANCES} exceedances, and there ` +
      `${beyond.length === 1 ? 'is 1' : `are ${beyond.length}`}.`;
    return { ...counts, warnings: [{ code: 'shortfall-untested', message }] };
  }

  let statistic = 0;
  const [weights, excesses]: number[][] = [[], []];
  for (const { loss, risk, shortfall } of beyond) {
    const gap = shortfall - risk;
    const scale = beyond.length * (Math.max(Math.abs(shortfall), gap) || loss);
    statistic += (loss - shortfall) / scale;
    weights.push(gap / scale);
    if (Number.isFinite((loss - risk) / gap)) excesses.push((loss - risk) / gap);
  }
  const random = createRandom(seed);
  const drawShape = shapeSampler(excesses);
  let asLarge = 1;
  for (let i = 0; i < simulations; i++) {
    const shape = drawShape(random);
    let drawn = 0;
    for (const weight of weights) drawn += weight * (drawExcess(shape, random) - 1);
    if (drawn >= statistic) asLarge++;
  }
  return { ...counts, statistic, pValue: asLarge / (simulations + 1), warnings: [] };
}

/** The periods with both forecasts. */
function checkForecasts(series: ShortfallForecasts) {
  const refuse = (message: string) => new ParetianError('invalid-data', message);
  const { losses, forecasts, shortfalls } = Object(series) as Partial<ShortfallForecasts>;
  const n = losses?.length;
  if (!losses || n === undefined || forecasts?.length !== n || shortfalls?.length !== n) {
    throw refuse('shortfallTest needs { losses, forecasts, shortfalls }: arrays of one length.');
  }
  const known = Array.from(losses).flatMap((loss, i) => {
    const [risk, shortfall] = [forecasts[i], shortfalls[i]];
    if (risk === null || shortfall === null) return [];
    if (Number.isNaN(risk) || Number.isNaN(shortfall)) return [];
    if (![loss, risk, shortfall].every(Number.isFinite)) {
      throw refuse(`The loss and the forecasts at index ${i} must be finite numbers.`);
    }
    if (shortfall >= risk) return [{ loss, risk, shortfall }];
    throw refuse(
      `At index ${i} the shortfall ${shortfall} lies below the value at risk ${risk}. ` +
        'Give both as losses, at the same probability.',
    );
  });
  if (known.length === 0) throw refuse('No period has both a value at risk and a shortfall.');
  return known;
}
