import {
  createObservations,
  ParetianError,
  resolveOptions,
  sharedOptions,
  type GivenOptions,
  type Observations,
  type Warning,
} from '@paretian/core';
import { BLOCKS, calendarBlocks, evenBlocks, type Block } from './blocks.js';
import { spanOf, type Span } from './span.js';

/**
 * The declarations of the options of {@link blockMaxima}, for an estimator that passes them on.
 *
 * @example
 * ```ts
 * import { blockOptions } from '@paretian/time-series';
 *
 * blockOptions.block.choices.includes('october'); // true
 * ```
 */
export const blockOptions = {
  block: {
    type: 'choice',
    help: 'Takes the maximum of each year, each month, or each year that starts in the named month.',
    choices: BLOCKS,
  },
  tail: {
    type: 'choice',
    help: 'Maxima, or minima with their sign changed, so that a loss counts as positive.',
    choices: ['upper', 'lower'],
    default: 'upper',
  },
  years: sharedOptions.years,
} as const;

/** What {@link blockMaxima} finds. */
export interface BlockMaxima {
  /** One maximum for each complete block, in order, dated by its own row. */
  maxima: Observations;
  /** The name of each one's block, such as `'1987'`, `'1987/1988'` or `'1987-10'`. */
  labels: string[];
  /** The blocks that the record does not cover, which are left out. */
  incomplete: string[];
  /** The blocks in which no sporadic event fell. They have no maximum, but their time counts. */
  empty: string[];
  /** 1 or 12. */
  blocksPerYear: number;
  /** The time that all the rows cover. */
  span: Span;
  /** Names the incomplete and the empty blocks. */
  warnings: Warning[];
}

/**
 * The largest value of each year (the default) or month, in UTC. A block is incomplete if it lacks
 * over 5% of its time and more than a long weekend, or a third of the usual dates of a regular
 * record. Undated rows are taken to be in order and evenly spread over `years`.
 *
 * A maximum is censored if any value of its block is, since that one may have been the largest.
 * Truncation passes to the maxima only where it may have emptied a block.
 *
 * @throws `invalid-data` without dates or `years`, or without a complete block.
 * @example
 * ```ts
 * import { createObservations } from '@paretian/core';
 * import { blockMaxima } from '@paretian/time-series';
 *
 * const values = Array.from({ length: 800 }, (_, day) => day);
 * const times = values.map((day) => Date.UTC(2001, 0, 1 + day));
 * const { labels, incomplete } = blockMaxima(createObservations({ values, times }));
 * labels; // ['2001', '2002']
 * incomplete; // ['2003']
 * ```
 */
export function blockMaxima(
  data: ArrayLike<number> | Observations,
  options?: GivenOptions<typeof blockOptions>,
): BlockMaxima {
  const { block = 'year', tail, years } = resolveOptions('blockMaxima', blockOptions, options);
  const rows = 'form' in data ? data : createObservations({ values: data });
  const { values, times, counts, censored, upper = values, truncatedAt } = rows;
  const span = spanOf(times, { years });
  const blocksPerYear = block === 'month' ? 12 : 1;
  const blocks = blocksOf(rows, block, span.years * blocksPerYear).map((each) => ({
    ...each,
    rows: each.rows.filter((row) => counts?.[row] !== 0),
  }));
  const labelsOf = (some: Block[]) => some.map(({ label }) => label);
  const incomplete = labelsOf(blocks.filter(({ isComplete }) => !isComplete));
  const empty = labelsOf(blocks.filter((each) => each.isComplete && each.rows.length === 0));
  const used = blocks.filter((each) => each.isComplete && each.rows.length > 0);
  if (used.length === 0) {
    throw new ParetianError('invalid-data', `No block is complete: ${listed(incomplete)}.`);
  }

  const isLower = tail === 'lower';
  const [least, most] = isLower ? [upper.map((x) => -x), values.map((x) => -x)] : [values, upper];
  const topOf = (ends: Readonly<Float64Array>) =>
    used.map((each) => each.rows.reduce((a, b) => (ends[b] > ends[a] ? b : a)));
  const peaks = topOf(least);
  if (
    isLower &&
    (truncatedAt || peaks.some((row) => censored?.[row] || least[row] === -Infinity))
  ) {
    const message =
      'The minima are not known, since the values are truncated or a least one is censored.';
    throw new ParetianError('invalid-data', message);
  }
  const flags = used.map((each) => !isLower && each.rows.some((row) => censored?.[row]));
  const maxima = createObservations({
    values: peaks.map((row) => least[row]),
    censored: flags,
    upper: topOf(most).map((row, i) => (flags[i] ? least[peaks[i]] : most[row])),
    truncatedAt: empty.length > 0 ? truncatedAt?.reduce((a, b) => Math.min(a, b)) : undefined,
    times: times && peaks.map((row) => times[row]),
  });
  const warnings = [
    ['incomplete-blocks', 'Left out as incomplete', incomplete] as const,
    ['empty-blocks', 'Taken as quiet, since they have no rows', empty] as const,
  ].flatMap(([code, text, labels]) =>
    labels.length > 0 ? [{ code, message: `${text}: ${listed(labels)}.` }] : [],
  );
  return { maxima, labels: labelsOf(used), incomplete, empty, blocksPerYear, span, warnings };
}

function blocksOf({ times, values, counts }: Observations, block: string, count: number): Block[] {
  if (times) return calendarBlocks(times, block);
  if (counts || count > values.length || !['year', 'month'].includes(block)) {
    const message = `Without dates, ${values.length} rows cannot be cut into blocks by '${block}'. That needs uncounted rows in their order, at least one for each year or month.`;
    throw new ParetianError('invalid-data', message);
  }
  return evenBlocks(values.length, count, block);
}

const MOST_LISTED = 12;

const listed = (labels: readonly string[]) =>
  labels.slice(0, MOST_LISTED).join(', ') +
  (labels.length > MOST_LISTED ? ` and ${labels.length - MOST_LISTED} more` : '');
