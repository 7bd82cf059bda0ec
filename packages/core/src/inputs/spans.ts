import { ParetianError } from '../errors.js';
import { finiteCopy } from './finite-copy.js';
import { aligned } from './rows.js';
import type { Spans } from './types.js';

/** What is given of {@link Spans}. */
export type SpanFields = Pick<Spans, 'step'> & Record<'least' | 'greatest', ArrayLike<number>>;

/** Checks the spans of counted rows, and adds the reader of their order statistics. */
export function spansOf(given: SpanFields, values: Float64Array, counts: Float64Array): Spans {
  const [least, greatest] = (['least', 'greatest'] as const).map((end) => {
    const what = `"spans.${end}"`;
    return finiteCopy(aligned((Object(given) as SpanFields)[end], what, values.length), what);
  });
  const { step } = given;
  if (step !== undefined && !(step > 0 && step < Infinity)) {
    throw new ParetianError('invalid-data', `"spans.step" must be positive, not ${step}.`);
  }
  const faulty = values.findIndex(
    (value, row) =>
      !(least[row] <= value && value <= greatest[row]) ||
      least[row] < greatest[row - 1] ||
      counts[row] < (least[row] < greatest[row] ? 2 : 1),
  );
  if (faulty >= 0) {
    const message =
      'The spans must ascend without overlap, and each must hold its value and count its ends. ' +
      `The one at index ${faulty} does not.`;
    throw new ParetianError('invalid-data', message, { indices: [faulty] });
  }
  const valueAt = evenReader({ least, greatest, step }, counts);
  return Object.freeze({ least, greatest, ...(step !== undefined && { step }), valueAt });
}

function evenReader({ least, greatest, step }: Omit<Spans, 'valueAt'>, counts: Float64Array) {
  let passed = 0;
  const starts = counts.map((count) => (passed += count) - count);
  let row = 0;
  function seek(rank: number): void {
    row = 0;
    for (let end = starts.length; end - row > 1;) {
      const middle = (row + end) >>> 1;
      if (starts[middle] > rank) end = middle;
      else row = middle;
    }
  }
  return (rank: number): number => {
    if (!(rank >= 0 && rank < passed)) return NaN;
    // Ranks are mostly read in turn.
    if (rank < starts[row] || rank >= starts[row] + counts[row]) seek(rank);
    const [low, high] = [least[row], greatest[row]];
    const [place, last] = [rank - starts[row], counts[row] - 1];
    if (place === 0 || low === high) return low;
    if (place === last) return high;
    if (step === undefined) return Math.min(high, low + (high - low) * (place / last));
    const steps = Math.max(1, Math.round((high - low) / step));
    const taken = Math.floor(((place + 0.5) / counts[row]) * (steps + 1));
    return taken === steps ? high : low + ((high - low) * taken) / steps;
  };
}

/** How many of the n values lie below a level, or with `orEqual` do not pass it. */
export function countBelow({ valueAt }: Spans, n: number, level: number, orEqual = false): number {
  let low = 0;
  for (let high = n; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const value = valueAt(middle);
    if (value < level || (orEqual && value === level)) low = middle + 1;
    else high = middle;
  }
  return low;
}
