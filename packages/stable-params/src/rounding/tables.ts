import {
  createObservations,
  createSample,
  type Input,
  type Observations,
  type Sample,
} from '@paretian/core';
import { cellsForFit } from './unround.js';

/** The tuned fit needs the values one by one, so a table is written out up to this size. */
const MOST_WRITTEN_OUT = 100_000;

/** The plain values that a small table of counts stands for. */
export function plainValuesOf(data: Observations): Sample | undefined {
  const { n, values, counts, censored, upper, truncatedAt } = data;
  if ((censored ?? upper ?? truncatedAt) || !counts || n > MOST_WRITTEN_OUT) return undefined;
  return createSample(
    data.spans ? data.tail().largest(n).toReversed() : writtenOut(values, counts),
  );
}

/** The data of a method that takes counts: plain values, unless they are too many. */
export const plainOrCounted = (input: Input): Sample | Observations =>
  input.given.form === 'observations' ? (plainValuesOf(input.given) ?? input.given) : input.sample;

function writtenOut(values: Readonly<Float64Array>, counts: Readonly<Float64Array>) {
  const all = new Float64Array(counts.reduce((sum, count) => sum + count));
  for (let row = 0, filled = 0; row < values.length; row++) {
    all.fill(values[row], filled, (filled += counts[row]));
  }
  return all;
}

/** Coarsely rounded values as the bins that they were rounded from, as in the fit of plain values. */
export function unrounded(data: Observations): Observations {
  const { n, values, censored, truncatedAt } = data;
  if (data.upper) return data;
  const share = Math.min(1, MOST_WRITTEN_OUT / n);
  const thinned = values.map((_, row) =>
    censored?.[row] ? 0 : Math.ceil(share * (data.counts?.[row] ?? 1)),
  );
  const ascending = writtenOut(values, thinned).sort();
  const cellOf = new Map<number, { lower: number; upper: number }>();
  for (const cell of (ascending.length > 0 && cellsForFit(ascending)) || []) {
    for (let i = cell.start; i < cell.end; i++) cellOf.set(ascending[i], cell);
  }
  if (cellOf.size === 0) return data;
  const cellAt = (row: number) => (censored?.[row] ? undefined : cellOf.get(values[row]));
  return createObservations({
    ...data,
    values: values.map((x, row) =>
      Math.max(cellAt(row)?.lower ?? x, truncatedAt?.[row] ?? -Infinity),
    ),
    upper: values.map((x, row) => cellAt(row)?.upper ?? x),
  });
}

/** What turns the probabilities of rounding's bins into densities, as other fits of the values have. */
export function logWidthOf({ values, upper = values, counts }: Observations): number {
  return values.reduce(
    (sum, x, row) => sum + (counts?.[row] ?? 1) * Math.log(upper[row] - x || 1),
    0,
  );
}
