import { ParetianError } from '../errors.js';
import { logRatio } from '../log-ratio.js';
import { resolveOptions } from '../options/resolve.js';
import { sharedOptions } from '../options/shared.js';
import type { Tail, TailSelection, TailSide } from './types.js';

/** Where a tail gets its values: a whole sample or a summary. */
export interface TailSource {
  readonly n: number;
  /** The largest of `sign * values`, descending: at least `count` of them, or all that are known. */
  end(sign: 1 | -1, count: number): Float64Array;
  /** Sorts all n values into an array and keeps nothing, or declines where a kept sort is better. */
  descendingInto?(into: Float64Array): boolean;
  /** How many values of this tail are known, and how many of those are positive. */
  extent(side: TailSide, center: number): TailExtent;
}

export interface TailExtent {
  readonly size: number;
  readonly positiveCount: number;
}

const TAILS_KEPT = 4;

/** Gives the tails of a source, and keeps the last few with their logarithms. */
export function tailsOf(source: TailSource): (selection?: TailSelection) => Tail {
  const declarations = { tail: sharedOptions.tail, center: sharedOptions.center };
  let kept: Tail[] = [];
  return (selection = {}) => {
    const given = { tail: selection.tail, center: selection.center };
    const { tail: side, center } = resolveOptions('a tail', declarations, given);
    const known = kept.find((tail) => tail.side === side && tail.center === center);
    if (known) return known;
    const oriented = (count: number) => orientedValues(source, side, center, count);
    kept = [new LazyTail(source, side, center, oriented), ...kept.slice(0, TAILS_KEPT - 1)];
    return kept[0];
  };
}

/** A tail with another threshold at k, between its k-th largest value and the next. */
export function tailOver(tail: Tail, k: number, threshold: number): Tail {
  const { n, size, side, center } = tail;
  const positiveCount = Math.max(tail.positiveCount, threshold > 0 ? k + 1 : 0);
  const oriented = (count: number) =>
    tail
      .largest(count)
      .slice()
      .fill(threshold, k, k + 1);
  return new LazyTail({ n, extent: () => ({ size, positiveCount }) }, side, center, oriented);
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
    const message = `The distances from the center ${center} overflow. Rescale the data.`;
    throw new ParetianError('invalid-data', message);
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

class LazyTail implements Tail {
  readonly n: number;
  readonly size: number;
  readonly positiveCount: number;
  readonly #source: Omit<TailSource, 'end'>;
  readonly #oriented: (count: number) => Float64Array;
  #values: Float64Array = new Float64Array(0);
  #logSpacings = new Float64Array(0);

  constructor(
    source: Omit<TailSource, 'end'>,
    readonly side: TailSide,
    readonly center: number,
    oriented: (count: number) => Float64Array,
  ) {
    this.#oriented = oriented;
    this.#source = source;
    this.n = source.n;
    ({ size: this.size, positiveCount: this.positiveCount } = source.extent(side, center));
  }

  largest(count: number): Float64Array {
    this.#reach(count);
    return this.#values.subarray(0, count);
  }

  threshold(k: number): number {
    this.#reach(k + 1);
    return this.#values[k];
  }

  logSpacings(k: number, into?: Float64Array): Float64Array {
    if (k >= this.positiveCount) throw thresholdNotPositive(this, k, this.positiveCount - 1);
    if (into && this.#sortsInto(into, k)) {
      const spacings = into.subarray(0, k);
      fillLogSpacings(into, spacings, 0);
      if (!spacings.includes(0)) untiedTails.add(this);
      return spacings;
    }
    this.#reach(k + 1);
    const known = this.#logSpacings;
    if (into) {
      const spacings = into.subarray(0, k);
      spacings.set(known.subarray(0, k));
      fillLogSpacings(this.#values, spacings, known.length);
      return spacings;
    }
    if (k > known.length) {
      const reached = Math.min(this.#values.length, this.positiveCount) - 1;
      const spacings = new Float64Array(Math.min(reached, Math.max(k, 2 * known.length)));
      spacings.set(known);
      fillLogSpacings(this.#values, spacings, known.length);
      this.#logSpacings = spacings;
    }
    return this.#logSpacings.subarray(0, k);
  }

  logExcesses(k: number): Float64Array {
    const excesses = this.logSpacings(k).slice();
    for (let i = k - 2; i >= 0; i--) excesses[i] += excesses[i + 1];
    return excesses;
  }

  /** Fresh memory costs as much as the logarithms, so a whole tail is sorted where they will go. */
  #sortsInto(into: Float64Array, k: number): boolean {
    const isWhole = k + 1 === this.n && into.length === this.n;
    if (!isWhole || this.side !== 'upper' || this.center !== 0) return false;
    return this.#values.length < this.n && (this.#source.descendingInto?.(into) ?? false);
  }

  #reach(count: number): void {
    if (!Number.isInteger(count) || count < 0 || count > this.size) {
      throw new ParetianError(
        'invalid-data',
        `${count} values of the ${this.side} tail were asked for, but ${this.size} are known.`,
      );
    }
    if (count <= this.#values.length) return;
    // Doubling keeps a loop over k linear.
    const depth = Math.min(this.size, Math.max(count, 2 * this.#values.length));
    this.#values = this.#oriented(depth);
  }
}

function fillLogSpacings(values: Float64Array, spacings: Float64Array, from: number): void {
  for (let i = from; i < spacings.length; i++) spacings[i] = logRatio(values[i], values[i + 1]);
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
