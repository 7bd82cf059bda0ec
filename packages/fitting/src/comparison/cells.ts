import { createObservations } from '@paretian/core';
import { countAt, isSpan, tableOf, type Table } from './table.js';

/** With this share on one value, a density can gain without bound by a spike there. */
const COARSE_SHARE = 0.1;
const FEWEST_TIED = 10;
/** How far from a point of the grid, in steps, a value may lie. */
const NOISE = 1e-4;
/** A value this many times as frequent as both its neighbours is an atom, and no cell of a grid. */
const ATOM_RATIO = 8;

/** The distinct values, and how many observations each has. */
export function distinctOf(table: Table) {
  const values: number[] = [];
  const counts: number[] = [];
  for (let row = 0; row < table.values.length; row++) {
    if (table.censored?.[row]) continue;
    if (table.values[row] === values[values.length - 1]) {
      counts[counts.length - 1] += countAt(table, row);
    } else {
      values.push(table.values[row]);
      counts.push(countAt(table, row));
    }
  }
  return { values, counts };
}

/** The most frequent exact value, and how many observations repeat another. */
export function tiesOf(table: Table) {
  const { values, censored } = table;
  const ties = { value: values[0], count: 0, repeats: 0 };
  for (let row = 0, run = 0, last = NaN; row < values.length; row++) {
    if (censored?.[row]) continue;
    const count = countAt(table, row);
    if (isSpan(table, row)) {
      ties.repeats += Math.max(0, count - pointsIn(table, row));
      continue;
    }
    ties.repeats += values[row] === last ? count : count - 1;
    run = values[row] === last ? run + count : count;
    last = values[row];
    if (run > ties.count) [ties.value, ties.count] = [last, run];
  }
  return { ...ties, isCoarse: ties.count >= Math.max(COARSE_SHARE * table.n, FEWEST_TIED) };
}

/** How many different values a row of a summary can hold. */
function pointsIn({ spans }: Table, row: number, step = spans?.step): number {
  return spans && step ? 1 + Math.round((spans.greatest[row] - spans.least[row]) / step) : Infinity;
}

/** How much the log-likelihood of a summary's cells exceeds that of cells one step wide. */
export const gainOfSpans = (table: Table, step: number) =>
  table.spans?.least.reduce(
    (sum, _, row) => sum + countAt(table, row) * Math.log(pointsIn(table, row, step)),
    0,
  ) ?? 0;

/** The step of the grid on which the values lie, if they fill one. */
export function stepOf(table: Table): number | undefined {
  const { values, counts } = distinctOf(table);
  const gaps = values.slice(1).map((x, i) => x - values[i]);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  const step = Number(least.toPrecision(9));
  const isOnGrid = gaps.every((gap) => Math.abs(gap / step - Math.round(gap / step)) < NOISE);
  const top = counts.indexOf(counts.reduce((a, b) => Math.max(a, b), 0));
  const isAtom = [top - 1, top + 1].every(
    (i) =>
      !(Math.abs(values[i] - values[top]) < 1.5 * step) ||
      counts[top] > (top === 0 ? ATOM_RATIO ** 3 : ATOM_RATIO) * counts[i],
  );
  return gaps.length > 0 && isOnGrid && !isAtom ? step : undefined;
}

/** Each exact value as the interval that rounds to it, so that a law gives it a probability. */
export function inCells(table: Table, step: number): Table {
  const isPlain = !table.censored && !table.truncatedAt;
  const rows = isPlain ? distinctOf(table) : table;
  const { censored, truncatedAt } = table;
  const half = step / 2;
  // A level cuts below the first value that could be seen.
  const edgeOf = (level: number, x: number) =>
    x - half - step * Math.floor((x - level) / step + NOISE);
  const values = Float64Array.from(table.spans?.least ?? rows.values, (x) => x - half);
  return tableOf(
    createObservations({
      values,
      upper: Float64Array.from(table.spans?.greatest ?? rows.values, (x, i) =>
        censored?.[i] ? x - half : x + half,
      ),
      counts: rows.counts,
      censored,
      truncatedAt: truncatedAt?.map((level, i) => edgeOf(level, table.values[i])),
    }),
  );
}
