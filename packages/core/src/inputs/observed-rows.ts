import { ParetianError } from '../errors.js';
import { admission } from '../estimator/accepts.js';
import { incompleteTail } from './incomplete-tail.js';
import { summarizedTails } from './summarized-tail.js';
import { tailsOf } from './tail.js';
import type { Observations, ObservedRows, TailSelection } from './types.js';

/** Two gigabytes of extremes. */
const MOST_REPEATED = 2 ** 28;

/** Observations over checked arrays. Their tail repeats a counted value only as deep as it is read. */
export function observationsOver(rows: ObservedRows): Observations {
  const { values, counts, censored, upper, truncatedAt } = rows;
  const countOf = (row: number) => counts?.[row] ?? 1;
  const n = counts ? counts.reduce((sum, count) => sum + count, 0) : values.length;
  let order: Uint32Array | undefined;
  const ascending = () =>
    (order ??= Uint32Array.from(values.keys()).sort(
      (a, b) => values[a] - values[b] || (censored ? censored[a] - censored[b] : 0),
    ));

  function end(sign: 1 | -1, count: number): Float64Array {
    if (Math.min(count, n) > MOST_REPEATED) {
      const message = `${count} of the ${n} counted values are too many to hold as extremes.`;
      const advice = [{ option: 'k', text: 'Use a smaller k.' }];
      throw new ParetianError('limit-exceeded', message, { advice });
    }
    const extremes = new Float64Array(Math.min(count, n));
    for (let rank = 0, filled = 0; filled < extremes.length; rank++) {
      const row = ascending()[sign === 1 ? values.length - 1 - rank : rank];
      extremes.fill(sign * values[row], filled, (filled += countOf(row)));
    }
    return extremes;
  }

  const recordedTail = tailsOf({
    n,
    end,
    extent(side, center) {
      const isBeyond = (x: number) =>
        (side !== 'lower' && x > center) || (side !== 'upper' && x < center);
      const positiveCount = values.reduce((sum, x, row) => sum + +isBeyond(x) * countOf(row), 0);
      return { size: n, positiveCount };
    },
  });
  function tail(selection?: TailSelection) {
    const recorded = recordedTail(selection);
    if (recorded.incomplete || !(censored ?? upper ?? truncatedAt)) return recorded;
    const incomplete = incompleteTail(observations, recorded, ascending, observationsOver);
    return Object.assign(recorded, { incomplete });
  }
  const held = Object.entries(rows).filter(([, entries]: [string, unknown]) => entries);
  const observations: Observations = Object.freeze({
    ...admission,
    form: 'observations',
    n,
    values,
    ...Object.fromEntries(held),
    tail: rows.spans ? summarizedTails(rows.spans, n) : tail,
  });
  return observations;
}
