import { admission } from '../estimator/accepts.js';
import { tailsOf } from './tail.js';
import type { Observations } from './types.js';

type Rows = Omit<Observations, 'form' | 'n' | 'tail'>;

/** Observations over checked arrays. Their tail repeats a counted value only as deep as it is read. */
export function observationsOver(rows: Rows): Observations {
  const { values, counts } = rows;
  const countOf = (row: number) => counts?.[row] ?? 1;
  const n = counts ? counts.reduce((sum, count) => sum + count, 0) : values.length;
  let ascending: Uint32Array | undefined;

  function end(sign: 1 | -1, count: number): Float64Array {
    ascending ??= Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
    const extremes = new Float64Array(Math.min(count, n));
    for (let rank = 0, filled = 0; filled < extremes.length; rank++) {
      const row = ascending[sign === 1 ? values.length - 1 - rank : rank];
      extremes.fill(sign * values[row], filled, (filled += countOf(row)));
    }
    return extremes;
  }

  const tail = tailsOf({
    n,
    end,
    extent(side, center) {
      const isBeyond = (x: number) =>
        (side !== 'lower' && x > center) || (side !== 'upper' && x < center);
      const positiveCount = values.reduce((sum, x, row) => sum + +isBeyond(x) * countOf(row), 0);
      return { size: n, positiveCount };
    },
  });
  const held = Object.entries(rows).filter(([, entries]: [string, unknown]) => entries);
  return Object.freeze({
    ...admission,
    form: 'observations',
    n,
    values,
    ...Object.fromEntries(held),
    tail,
  });
}
