import {
  createObservations,
  ParetianError,
  resolveOptions,
  sharedOptions,
  withAdvice,
  type Control,
  type GivenOptions,
  type Observations,
} from '@paretian/core';
import { blockOptions, type BlockMaxima } from '@paretian/time-series';
import { trendWarnings } from './trend.js';
import { byLikelihood, byLMoments, rateOf, type MaximaFit } from './fits.js';
import { recordOf } from './record.js';
import { checkedByYears } from './monthly.js';
import type { BlocksUsed, MaximaReturnLevels, PeriodLevel, PlottedMaximum } from './types.js';

export const maximaOptions = { returnPeriod: sharedOptions.returnPeriod, ...blockOptions } as const;

const options = {
  ...maximaOptions,
  method: {
    type: 'choice',
    help: 'How the GEV distribution is fitted.',
    choices: ['mle', 'l-moments'],
    default: 'mle',
  },
  curvePoints: { type: 'integer', help: 'How many points the curve has.', min: 0, default: 24 },
  confidence: sharedOptions.confidence,
  seed: sharedOptions.seed,
} as const;

/**
 * Return levels in years from a GEV fit to block maxima, with all that a return-level plot needs.
 * With m blocks a year, the T-year level is the one that a block's maximum exceeds with probability
 * 1/(mT). Without a `block` the data are maxima already: one a year, unless their dates or `years`
 * say otherwise.
 *
 * @param given `returnPeriod` (10 and 100 years by default); `block`, `tail` and `years` as for
 * `blockMaxima`; `method` (`'mle'` or `'l-moments'`); `curvePoints` (24); `confidence`; and the
 * `seed` of the L-moment intervals.
 * @throws `invalid-data` for too few blocks, or for a block without dates or `years`.
 * @throws `invalid-option` for a period that is not longer than a block.
 * @example
 * ```ts
 * import { gev } from '@paretian/laws';
 * import { returnLevelsFromMaxima } from '@paretian/risk-measures';
 *
 * const floods = gev({ shape: 0.1, scale: 20, location: 100 }).sample(60, { seed: 1 });
 * const { returnLevels, curve } = returnLevelsFromMaxima(floods, { returnPeriod: [10, 100] });
 * returnLevels[1].interval?.method; // 'profile'
 * curve.length; // 24
 * ```
 */
export function returnLevelsFromMaxima(
  data: ArrayLike<number> | Observations,
  given?: GivenOptions<typeof options>,
  control: Control = {},
): MaximaReturnLevels {
  const resolved = resolveOptions('returnLevelsFromMaxima', options, given);
  const { returnPeriod = [10, 100], method, curvePoints, confidence, seed } = resolved;
  const record = recordOf('form' in data ? data : createObservations({ values: data }), resolved);
  const fit = checkedByYears(record, (maxima) =>
    method === 'mle'
      ? byLikelihood(maxima, { confidence }, control)
      : byLMoments(maxima, { confidence, seed }, control),
  );
  const periods = [returnPeriod].flat();
  const maxima = plotted(record);
  const shortest = 1.05 / rateOf(record);
  const longest = Math.max(...periods, (record.maxima.n + 1) / rateOf(record));
  const along = Array.from(
    { length: curvePoints },
    (_, i) => longest * (shortest / longest) ** (1 - i / (curvePoints - 1) || 0),
  );
  return {
    returnLevels: levelsOf(record, fit, periods),
    parameters: fit.parameters(),
    maxima,
    curve: levelsOf(record, fit, along),
    span: record.span,
    blocks: blocksUsed(record),
    warnings: [...warningsOf(record), ...fit.warnings].map((one) =>
      withAdvice(one, one.advice ?? []),
    ),
  };
}

export function levelsOf(
  record: BlockMaxima,
  fit: MaximaFit,
  periods: readonly number[],
): PeriodLevel[] {
  const rate = rateOf(record);
  const short = periods.find((period) => !(period * rate > 1));
  if (short !== undefined) {
    const years = +(1 / rate).toPrecision(3);
    const message = `A return period must be longer than the time from one maximum to the next, ${years} ${years === 1 ? 'year' : 'years'}, not ${short}.`;
    const advice = [
      { option: 'block', value: 'month', text: "For shorter periods, use block 'month'." },
    ];
    throw new ParetianError('invalid-option', message, {
      advice: record.labels.length > 0 && record.blocksPerYear === 1 ? advice : [],
    });
  }
  return periods.map((period) => ({ period, ...fit.levelAt(1 / (period * rate)) }));
}

export const blocksUsed = ({
  maxima,
  blocksPerYear,
  incomplete,
  empty,
}: BlockMaxima): BlocksUsed => ({
  used: maxima.n,
  perYear: blocksPerYear,
  incomplete,
  empty,
});

export const warningsOf = ({ warnings, maxima }: BlockMaxima) => [
  ...warnings,
  ...trendWarnings(maxima),
];

/** Kaplan and Meier's product over n + 1, which is rank/(n + 1) where nothing is censored. */
export function plotted(record: BlockMaxima): PlottedMaximum[] {
  const { values, times, censored, counts, n } = record.maxima;
  const ascending = [...values.keys()].sort(
    (a, b) => values[a] - values[b] || (censored ? censored[a] - censored[b] : 0),
  );
  const periods = new Float64Array(values.length);
  let [left, survival] = [n + 1, 1];
  for (const row of ascending) {
    const count = counts?.[row] ?? 1;
    if (!censored?.[row]) survival *= 1 - count / left;
    left -= count;
    periods[row] = 1 / (survival * rateOf(record));
  }
  return Array.from(values, (value, row) => ({
    value,
    period: periods[row],
    ...(record.labels.length > 0 && { block: record.labels[row] }),
    ...(times && { time: times[row] }),
    ...(censored?.[row] === 1 && { censored: true as const }),
  }));
}
