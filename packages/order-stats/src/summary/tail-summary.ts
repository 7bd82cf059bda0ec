import { describeValue, ParetianError, resolveOptions, type Extremes } from '@paretian/core';
import { finiteValues, required } from '../arguments.js';
import { admit, createKept, entryBar, keptAscending, type Kept } from '../keep-largest.js';
import { checkedEnds } from './extremes.js';

export const FORMAT = 'paretian-tail-summary';
export const VERSION = 1;

/** A {@link TailSummary} as plain data, for files and workers. */
export interface TailSummaryJson {
  /** Marks the JSON as a tail summary. */
  readonly format: 'paretian-tail-summary';
  /** The version of the format. */
  readonly version: 1;
  /** How many values are kept at each end. */
  readonly size: number;
  /** How many values the stream has had. */
  readonly n: number;
  /** The min(size, n) largest values, descending. */
  readonly largest: number[];
  /** The min(size, n) smallest values, ascending. */
  readonly smallest: number[];
}

/** The count and both ends of a stream. Any estimator that needs only the tail takes it as data. */
export interface TailSummary extends Extremes {
  /** How many values are kept at each end. */
  readonly size: number;
  /** A copy of the largest values so far, descending. */
  readonly largest: Float64Array;
  /** A copy of the smallest values so far, ascending. */
  readonly smallest: Float64Array;
  /** Adds one value or an array of them. If any is not finite, it throws and adds none. */
  push(values: number | ArrayLike<number>): this;
  /**
   * Adds another summary, exactly as if its stream had been pushed. It throws, and adds nothing, if
   * the other has dropped values that this one might keep.
   */
  merge(other: Extremes): this;
  /** What `JSON.stringify` writes and `parseTailSummary` reads. */
  toJSON(): TailSummaryJson;
}

const SIZE = {
  type: 'integer',
  help: 'How many values to keep at each end: k + 1 serves most estimators up to k.',
  min: 1,
  max: 2 ** 30,
} as const;

/** Options of {@link createTailSummary}. */
export interface TailSummaryOptions {
  /** How many values to keep at each end. */
  readonly size: number;
}

/**
 * An empty summary that keeps the count and the `size` largest and smallest values of a stream, in
 * 16 · size bytes. A value costs two comparisons, and O(log size) if it is kept.
 *
 * @example
 * ```ts
 * import { createTailSummary, meanExcess } from '@paretian/order-stats';
 *
 * const summary = createTailSummary({ size: 3 }).push([3, 1, 4, 1, 5]).push(9);
 * summary.largest; // Float64Array [9, 5, 4]
 * meanExcess.estimate(summary, { k: 2 }).estimates.meanExcess.value; // 3
 * ```
 */
export function createTailSummary(options: TailSummaryOptions): TailSummary {
  const { size } = resolveOptions('createTailSummary', { size: SIZE }, options);
  return new HeapSummary(required('createTailSummary', 'size', SIZE, size));
}

class HeapSummary implements TailSummary {
  readonly form = 'extremes';
  readonly #upper: Kept;
  /** Holds the values negated. */
  readonly #lower: Kept;
  /** A value is kept if it is above `high` or below `low`. */
  readonly #state = { n: 0, high: -Infinity, low: Infinity };

  constructor(size: number) {
    this.#upper = createKept(size);
    this.#lower = createKept(size);
  }

  get size(): number {
    return this.#upper.size;
  }

  get n(): number {
    return this.#state.n;
  }

  get largest(): Float64Array {
    return keptAscending(this.#upper).reverse();
  }

  get smallest(): Float64Array {
    return keptAscending(this.#lower)
      .reverse()
      .map((value) => 0 - value);
  }

  push(values: number | ArrayLike<number>): this {
    if (arguments.length > 1) {
      const message = `push takes one number or one array, not ${arguments.length} arguments.`;
      throw new ParetianError('invalid-data', message);
    }
    if (typeof values === 'object') return this.#pushChunk(finiteValues('The data', values));
    if (!Number.isFinite(values)) {
      const message = `push takes a finite number or an array of them, not ${describeValue(values)}.`;
      throw new ParetianError('invalid-data', message);
    }
    const state = this.#state;
    if (values > state.high || values < state.low) this.#keep(values);
    state.n++;
    return this;
  }

  #pushChunk(values: ArrayLike<number>): this {
    const state = this.#state;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value > state.high || value < state.low) this.#keep(value);
    }
    state.n += values.length;
    return this;
  }

  #keep(value: number): void {
    const state = this.#state;
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    if (value > state.high) state.high = admit(this.#upper, value + 0);
    if (value < state.low) state.low = -admit(this.#lower, -value);
  }

  merge(other: Extremes): this {
    if ((other as Partial<Extremes> | undefined)?.form !== 'extremes') {
      throw new ParetianError(
        'invalid-data',
        `merge takes a summary, not ${describeValue(other)}. Push values, and read JSON with ` +
          'parseTailSummary.',
      );
    }
    const { n, largest, smallest } = checkedEnds(other);
    const held = Math.min(largest.length, smallest.length);
    if (held < Math.min(n, this.size)) {
      const advice = held > 0 ? `Merge both into a summary of size ${held}.` : 'Give both ends.';
      throw new ParetianError(
        'invalid-data',
        `A summary of size ${this.size} cannot stay exact if it takes in ${n} values of which ` +
          `only ${held} are known at an end. ${advice}`,
      );
    }
    if (!Number.isSafeInteger(this.n + n)) {
      throw new ParetianError('limit-exceeded', `A count of ${this.n} + ${n} is past 2^53 - 1.`);
    }
    const state = this.#state;
    for (const value of largest) if (value > entryBar(this.#upper)) admit(this.#upper, value + 0);
    for (const value of smallest) if (-value > entryBar(this.#lower)) admit(this.#lower, -value);
    state.high = entryBar(this.#upper);
    state.low = -entryBar(this.#lower);
    state.n += n;
    return this;
  }

  toJSON(): TailSummaryJson {
    const { size, n, largest, smallest } = this;
    const ends = { largest: Array.from(largest), smallest: Array.from(smallest) };
    return { format: FORMAT, version: VERSION, size, n, ...ends };
  }
}
