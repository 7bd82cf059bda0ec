import { createSample, type Extremes, type Observations, type Sample } from '@paretian/core';

/** Up to this size a table is written out, so that the tests which take no counts can run too. */
const MOST_WRITTEN_OUT = 1e6;
/** A summary is read as it is wherever that is the quicker way. */
const MOST_SUMMARIZED_WRITTEN_OUT = 1e5;

/** Observations that hold more than values and dates. */
type Observed = Observations &
  ({ counts: object } | { censored: object } | { upper: object } | { truncatedAt: object });

export const isObserved = (data: unknown): data is Observed =>
  ['counts', 'censored', 'upper', 'truncatedAt'].some((field) => field in Object(data));

/** Whether they hold counts and nothing else. */
export const isTable = ({ censored, upper, truncatedAt }: Observations) =>
  (censored ?? upper ?? truncatedAt) === undefined;

/** The sorted values of a table of moderate size. */
export function writtenOut(data: Observations): Sample | undefined {
  if (!isTable(data) || data.n > (data.spans ? MOST_SUMMARIZED_WRITTEN_OUT : MOST_WRITTEN_OUT))
    return undefined;
  return createSample(data.tail().largest(data.n).toReversed());
}

/** How many observations lie in the rows that pass a test. */
export const countWhere = (
  { values, counts }: Pick<Observations, 'values' | 'counts'>,
  passes: (row: number) => boolean,
) => values.reduce((sum, _, row) => sum + (passes(row) ? (counts?.[row] ?? 1) : 0), 0);

/** Reads the recorded value of any rank, the least being 0. */
export function rankReader(data: Sample | Observations): (rank: number) => number {
  if (data.form === 'sample') return (rank) => data.sorted()[rank];
  if (data.spans) return data.spans.valueAt;
  const { values, counts } = data;
  const rows = Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  return (rank) => {
    let passed = 0;
    return values[rows.find((row) => (passed += counts?.[row] ?? 1) > rank) ?? 0];
  };
}

/** The first rank that holds a value, and the first after those that do. */
export function ranksOf(data: Sample | Observations, value: number): [number, number] {
  const at = rankReader(data);
  function countWhile(holds: (x: number) => boolean): number {
    let low = 0;
    for (let high = data.n; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (holds(at(middle))) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return [countWhile((x) => x < value), countWhile((x) => x <= value)];
}

/** How many extremes are read: all the rows, and of a huge table enough for the default tail index. */
export const depthOf = ({ n, values }: Observations) =>
  Math.min(n, Math.max(values.length, MOST_WRITTEN_OUT, Math.ceil(30 * Math.sqrt(n))));

/** Those extremes, as a summary. */
export function extremesOf(table: Observations): Extremes {
  const { n } = table;
  const end = (tail: 'upper' | 'lower') => table.tail({ tail }).largest(depthOf(table));
  return { form: 'extremes', n, largest: end('upper'), smallest: end('lower').map((x) => 0 - x) };
}
