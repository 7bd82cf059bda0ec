import {
  createObservations,
  ParetianError,
  type Observations,
  type ResolvedOptions,
} from '@paretian/core';
import { blockMaxima, spanOf, type BlockMaxima, type blockOptions } from '@paretian/time-series';

type Options = ResolvedOptions<typeof blockOptions>;

/** From so many undated values on, they are unlikely to be one a year. */
const LONGEST_RECORD = 300;
const BY_YEAR = { option: 'block', value: 'year', text: "Use block 'year' to take their maxima." };
const GIVE_YEARS = {
  option: 'years',
  text: 'If they are maxima, set years to the time they cover.',
};

/** The maxima of the blocks, or without a block the rows themselves. */
export function recordOf(rows: Observations, { block, tail, years }: Options): BlockMaxima {
  if (block) return blockMaxima(rows, { block, tail, years });
  const { n, times } = rows;
  const isDated = times !== undefined && years === undefined;
  const span = spanOf(times, { years: isDated ? undefined : (years ?? n) });
  const rate = n / span.years;
  // Annual maxima that carry their own dates are only about a year apart.
  const blocksPerYear = isDated ? Math.max(1, Math.round(rate)) : rate;
  if (
    isDated &&
    rate > 1.25 &&
    !(span.basis === 'regular' && [2, 4, 12].includes(+rate.toFixed(6)))
  ) {
    const message = `The data have ${+rate.toPrecision(3)} rows a year, so they are not annual or monthly maxima.`;
    throw new ParetianError('invalid-data', message, { advice: [BY_YEAR, GIVE_YEARS] });
  }
  const doubt = {
    code: 'taken-as-annual',
    message: `Each of the ${n} undated values is taken as the maximum of one year.`,
    advice: [GIVE_YEARS],
  };
  const isDoubtful = !times && years === undefined && n > LONGEST_RECORD;
  return {
    maxima: turned(rows, tail),
    labels: [],
    incomplete: [],
    empty: [],
    blocksPerYear,
    span: isDated ? { ...span, years: n / blocksPerYear } : span,
    warnings: isDoubtful ? [doubt] : span.warnings.filter(({ code }) => code === 'gaps'),
  };
}

/** Minima as the maxima of their negatives. */
export function turned(rows: Observations, tail: Options['tail']): Observations {
  if (tail === 'upper') return rows;
  const { values, counts, times, upper = values } = rows;
  if (rows.censored ?? rows.truncatedAt) {
    const message = 'Censored or truncated values can be fitted only in the upper tail.';
    throw new ParetianError('invalid-data', message);
  }
  const negated = (ends: Readonly<Float64Array>) => ends.map((x) => -x);
  return createObservations({ values: negated(upper), upper: negated(values), counts, times });
}
