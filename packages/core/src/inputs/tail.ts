import { ParetianError } from '../errors.js';
import { logRatio } from '../log-ratio.js';
import { checkOptions } from '../options/resolve.js';
import { tailOptions } from '../options/shared.js';
import type { Tail, TailSelection, TailSide } from './types.js';

/** Where a tail gets its values: a whole sample or a summary. */
export interface TailSource {
  readonly n: number;
  /** The largest of `sign * values`, descending: at least `count` of them, or all that are known. */
  end(sign: 1 | -1, count: number): Float64Array;
  /** Sorts all n values into an array and keeps nothing, or declines where a kept sort is better. */
  readonly descendingInto?: (into: Float64Array) => boolean;
  /** How many values of this tail are known, and how many of those are positive. */
  extent(side: TailSide, center: number): TailExtent;
}

export interface TailExtent {
  readonly size: number;
  readonly positiveCount: number;
}

type TailFacts = TailExtent & Pick<Tail, 'n' | 'side' | 'center'>;

const TAILS_KEPT = 4;

/** Gives the tails of a source, and keeps the last few with their logarithms. */
export function tailsOf(source: TailSource): (selection?: TailSelection) => Tail {
  let kept: Tail[] = [];
  return ({ tail: side = 'upper', center = 0 } = {}) => {
    const known = kept.find((tail) => tail.side === side && tail.center === center);
    if (known) return known;
    checkOptions('a tail', tailOptions, { tail: side, center });
    const { size, positiveCount } = source.extent(side, center);
    const facts = { side, center, n: source.n, size, positiveCount };
    const tail = lazyTail(
      facts,
      (count) => orientedValues(source, side, center, count),
      source.descendingInto,
    );
    kept = [tail, ...kept].slice(0, TAILS_KEPT);
    return tail;
  };
}

/** A tail with another threshold at k, between its k-th largest value and the next. */
export function tailOver(tail: Tail, k: number, threshold: number): Tail {
  const positiveCount = Math.max(tail.positiveCount, threshold > 0 ? k + 1 : 0);
  const oriented = (count: number) =>
    tail
      .largest(count)
      .slice()
      .fill(threshold, k, k + 1);
  return { ...tail, ...lazyTail({ ...tail, positiveCount }, oriented) };
}

/** The tails that are known to hold no equal values, without a sort having been kept. */
export const untiedTails = /* @__PURE__ */ new WeakSet<Tail>();

/** At least the `count` largest values of a tail, or as many as the source determines. */
export function orientedValues(
  source: TailSource,
  side: TailSide,
  center: number,
  count: number,
): Float64Array {
  if (side === 'absolute') {
    const upper = orientedValues(source, 'upper', center, count);
    const lower = orientedValues(source, 'lower', center, count);
    return mergeEnds(upper, lower, Math.min(count, source.n));
  }
  const sign = side === 'upper' ? 1 : -1;
  const values = source.end(sign, count);
  if (values[0] - sign * center === Infinity) {
    throw new ParetianError(
      'invalid-data',
      `The distances from the center ${center} overflow. Rescale the data.`,
    );
  }
  return center === 0 ? values : values.map((value) => value - sign * center);
}

/** Merges two descending ends for as long as no unseen value could come first. */
function mergeEnds(upper: Float64Array, lower: Float64Array, count: number): Float64Array {
  if (upper.length === 0 || lower.length === 0) return new Float64Array(0);
  const merged = new Float64Array(Math.min(count, upper.length + lower.length));
  let i = 0;
  let j = 0;
  while (i + j < merged.length) {
    // Past its last value, an end can hide nothing larger than that value.
    const nextUpper = upper[Math.min(i, upper.length - 1)];
    const nextLower = lower[Math.min(j, lower.length - 1)];
    if (i < upper.length && nextUpper >= nextLower) merged[j + i++] = nextUpper;
    else if (j < lower.length && nextLower >= nextUpper) merged[i + j++] = nextLower;
    else break;
  }
  return merged.subarray(0, i + j);
}

/** A tail that sorts, and takes logarithms, only as deep as it is read. */
function lazyTail(
  { side, center, n, size, positiveCount }: TailFacts,
  oriented: (count: number) => Float64Array,
  descendingInto?: TailSource['descendingInto'],
): Tail {
  let values: Float64Array = new Float64Array(0);
  let known: Float64Array = new Float64Array(0);

  function reach(count: number): Float64Array {
    if (!Number.isInteger(count) || count < 0 || count > size) {
      throw new ParetianError(
        'invalid-data',
        `${count} values of the ${side} tail were asked for, but ${size} are known.`,
      );
    }
    // Doubling keeps a loop over k linear.
    if (count > values.length)
      values = oriented(Math.min(size, Math.max(count, 2 * values.length)));
    return values;
  }

  function logSpacings(k: number, into?: Float64Array): Float64Array {
    if (k >= positiveCount) throw thresholdNotPositive(tail, k, positiveCount - 1);
    // Fresh memory costs as much as the logarithms, so a whole tail is sorted where they will go.
    const isWhole = k + 1 === n && into?.length === n && side === 'upper' && center === 0;
    if (isWhole && values.length < n && descendingInto?.(into)) {
      const spacings = into.subarray(0, k);
      if (fillLogSpacings(into, spacings, 0) === 0) untiedTails.add(tail);
      return spacings;
    }
    reach(k + 1);
    if (into) return extended(into.subarray(0, k));
    if (k > known.length) {
      const reached = Math.min(values.length, positiveCount) - 1;
      known = extended(new Float64Array(Math.min(reached, Math.max(k, 2 * known.length))));
    }
    return known.subarray(0, k);
  }

  /** Fills an array with the spacings that are known, and computes the rest. */
  function extended(spacings: Float64Array): Float64Array {
    spacings.set(known.subarray(0, spacings.length));
    fillLogSpacings(values, spacings, known.length);
    return spacings;
  }

  const tail: Tail = {
    side,
    center,
    n,
    size,
    positiveCount,
    largest: (count) => reach(count).subarray(0, count),
    threshold: (k) => reach(k + 1)[k],
    logSpacings,
    logExcesses(k) {
      const excesses = logSpacings(k).slice();
      for (let i = k - 2; i >= 0; i--) excesses[i] += excesses[i + 1];
      return excesses;
    },
  };
  return tail;
}

/** Returns how many of the new spacings are ties. */
function fillLogSpacings(values: Float64Array, spacings: Float64Array, from: number) {
  let ties = 0;
  for (let i = from, end = spacings.length; i < end; i++) {
    if ((spacings[i] = logRatio(values[i], values[i + 1])) === 0) ties++;
  }
  return ties;
}

export function thresholdNotPositive(tail: Tail, k: number, largestK: number): ParetianError {
  const smallerK = largestK >= 1 ? [{ option: 'k', text: `Use k up to ${largestK}.` }] : [];
  return new ParetianError(
    'undefined-estimate',
    `At k = ${k} the threshold of the ${tail.side} tail is not positive: only ` +
      `${tail.positiveCount} of the ${tail.n} values lie beyond the center ${tail.center}.`,
    {
      advice: [
        ...smallerK,
        { option: 'tail', text: 'Try another tail.' },
        { option: 'center', text: 'Try another center.' },
      ],
    },
  );
}
