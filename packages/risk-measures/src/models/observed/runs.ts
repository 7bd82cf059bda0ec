import type { Observations, Tail } from '@paretian/core';
import { firstRank } from '../spliced/first-rank.js';
import type { End } from '../spliced/ends.js';

const orders = /* @__PURE__ */ new WeakMap<Float64Array, Uint32Array>();

/** The rows that count, from the most extreme value on one side. */
export function rowsFrom({ values, counts }: Observations, side: Tail['side']): Uint32Array {
  const rows =
    orders.get(values) ?? Uint32Array.from(values.keys()).sort((a, b) => values[b] - values[a]);
  orders.set(values, rows);
  return (side === 'lower' ? rows.toReversed() : rows).filter((row) => counts?.[row] !== 0);
}

/** An end of counted values that reads any rank from the table, and repeats no value. */
export function withRuns(end: End, data: Observations): End {
  const { values, counts, spans, n } = data;
  if (!counts) return end;
  const { tail, k, fit } = end;
  const rows = rowsFrom(data, tail.side);
  let passed = 0;
  const runEnds = Float64Array.from(rows, (row) => (passed += counts[row]));
  const sign = tail.side === 'lower' ? -1 : 1;
  function threshold(rank: number): number {
    // A fit may have moved its threshold.
    if (fit && rank === k) return tail.threshold(k);
    if (spans) return sign * spans.valueAt(sign > 0 ? n - 1 - rank : rank) - sign * tail.center;
    const row = rows[firstRank(rows.length, (i) => runEnds[i] > rank)];
    return sign * values[row] - sign * tail.center;
  }
  return { ...end, tail: { ...tail, threshold }, runEnds };
}

/** The `depth` + 1 largest values, descending. Of a counted run, only the first stands, with its rank. */
export interface Outermost {
  readonly values: Float64Array;
  readonly ranks?: Float64Array;
}

export function outermost({ tail, k, runEnds }: End, depth: number): Outermost {
  if (!runEnds) return { values: tail.largest(depth + 1) };
  const starts = new Set([0, k, k + 1, depth, ...runEnds]);
  const ranks = Float64Array.from(starts)
    .filter((rank) => rank <= depth)
    .sort();
  // The values of a summary's run differ, and stand at their mean.
  const valueOf = (rank: number, i: number) =>
    tail.isSummarized && rank < depth
      ? tail.threshold(rank) / 2 + tail.threshold(ranks[i + 1] - 1) / 2
      : tail.threshold(rank);
  return { values: ranks.map(valueOf), ranks };
}
