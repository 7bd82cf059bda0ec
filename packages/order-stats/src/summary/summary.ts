import {
  describeValue,
  ParetianError,
  resolveOptions,
  type Extremes,
  type Observations,
} from '@paretian/core';
import { binsOfSorted, exactRuns, expanded, packed, totalOf, unpacked, type Bin } from './bins.js';
import { combine } from './combine.js';
import { compact } from './compact.js';
import { createExtremes } from './extremes.js';
import { observationsOf } from './observations.js';

/** The entries that a summary counts, but holds no value for. */
export interface LeftOut {
  /** NULL in a table, or `null` in an array. */
  readonly missing: number;
  /** NaN. */
  readonly nan: number;
  /** Infinities of either sign. */
  readonly infinite: number;
}

/** A sample of any size in little room: its exact extremes, and counts in fine bins between them. */
export interface Summary {
  /** How many finite values it stands for. */
  readonly n: number;
  /** How many distinct values stay exact at each end. */
  readonly keep: number;
  /** The entries that are not among the `n`. */
  readonly leftOut: LeftOut;
  /** Adds one value or an array of them. NaN, infinities and `null` are counted in `leftOut`. */
  push(values: number | null | ArrayLike<number | null>): this;
  /**
   * Adds another summary. The joint extremes are exact as far as both know them. Where bins
   * overlap, their counts are shared out in proportion to the overlap.
   */
  merge(other: Summary): this;
  /** Up to `keep` exact values of each end, for the tail estimators. It throws if `n` is 0. */
  extremes(): Extremes;
  /**
   * What `analyze`, `compareFits` and the estimators take: exact values and bins with their counts,
   * ascending. The ends of the bins are in `spans`. It throws if `n` is 0.
   */
  observations(): Observations;
}

/** Options of {@link createSummary}. */
export interface SummaryOptions {
  /**
   * How many distinct values stay exact at each end. The default, 22,500, serves the default k of
   * the tail estimators up to 10,000,000 values.
   */
  readonly keep?: number;
}

export const KEEP = {
  type: 'integer',
  help: 'How many values stay exact at each end.',
  min: 1,
  max: 2 ** 30,
  default: 22_500,
} as const;

/** Values wait until there are this many, and are then sorted into the bins together. */
const BATCH = 2 ** 18;
const FIRST_BATCH = 16;
const NO_VALUES = /* @__PURE__ */ new Float64Array(0);

/**
 * An empty summary, which takes values in any order in constant memory. Unlike a tail summary, it
 * serves fits of the whole distribution too.
 *
 * @example
 * ```ts
 * import { createSummary } from '@paretian/order-stats';
 *
 * const summary = createSummary().push([3, 1, 4, 1, NaN]).merge(createSummary().push(5));
 * summary.n; // 5
 * summary.leftOut.nan; // 1
 * summary.extremes().largest; // Float64Array [5, 4, 3, 1, 1]
 * summary.observations().counts; // Float64Array [2, 1, 1, 1]
 * ```
 */
export function createSummary(options: SummaryOptions = {}): Summary {
  return new BinnedSummary(resolveOptions('createSummary', { keep: KEEP }, options).keep);
}

const BINS = Symbol.for('paretian.summary.bins');

/** The bins of any summary, also one from another copy of this package. */
export function binsOf(owner: string, summary: Summary): readonly Bin[] {
  if (!(BINS in Object(summary))) {
    throw new ParetianError(
      'invalid-data',
      `${owner} takes a summary from createSummary or readSummaries, not ${describeValue(summary)}.`,
    );
  }
  return (summary as Summary & { [BINS](): readonly Bin[] })[BINS]();
}

export class BinnedSummary implements Summary {
  /** The bins are packed while at rest, since each of thousands of groups may have a summary. */
  #packed: Float64Array;
  #binned: number;
  readonly #leftOut: { -readonly [Kind in keyof LeftOut]: number };
  #batch = NO_VALUES;
  #waiting = 0;

  constructor(
    readonly keep: number,
    bins: readonly Bin[] = [],
    leftOut: LeftOut = { missing: 0, nan: 0, infinite: 0 },
  ) {
    this.#packed = packed(bins);
    this.#binned = totalOf(bins);
    this.#leftOut = { ...leftOut };
  }

  get n(): number {
    return this.#binned + this.#waiting;
  }

  get leftOut(): LeftOut {
    return { ...this.#leftOut };
  }

  push(values: number | null | ArrayLike<number | null>): this {
    const entries = entriesOf(values, arguments.length);
    for (let i = 0; i < entries.length; i++) {
      const value = entries[i];
      if (value === null) this.#leftOut.missing++;
      else if (!Number.isFinite(value)) this.#leftOut[Number.isNaN(value) ? 'nan' : 'infinite']++;
      else {
        if (this.#waiting === this.#batch.length) this.#makeRoom();
        // Adding 0 turns -0 into 0.
        this.#batch[this.#waiting++] = value + 0;
      }
    }
    return this;
  }

  merge(other: Summary): this {
    const bins = binsOf('merge', other);
    if (!Number.isSafeInteger(this.n + other.n)) {
      const message = `A count of ${this.n} + ${other.n} is past 2^53 - 1.`;
      throw new ParetianError('limit-exceeded', message);
    }
    const { leftOut } = other;
    this.#settle();
    this.#add(bins);
    for (const kind of ['missing', 'nan', 'infinite'] as const)
      this.#leftOut[kind] += leftOut[kind];
    return this;
  }

  extremes(): Extremes {
    const bins = this.#filledBins();
    const [lower, upper] = exactRuns(bins);
    return createExtremes({
      n: this.n,
      smallest: expanded(bins.slice(0, lower), this.keep),
      largest: expanded(bins.slice(bins.length - upper).reverse(), this.keep),
    });
  }

  observations(): Observations {
    return observationsOf(this.#filledBins());
  }

  [BINS](): readonly Bin[] {
    this.#settle();
    // A summary that is read is mostly complete.
    this.#batch = NO_VALUES;
    return unpacked(this.#packed);
  }

  #filledBins(): readonly Bin[] {
    if (this.n === 0)
      throw new ParetianError('invalid-data', 'The summary holds no finite values.');
    return this[BINS]();
  }

  /** The batch grows as it fills, so that many small groups cost little. */
  #makeRoom(): void {
    if (this.#waiting >= Math.max(BATCH, this.keep)) {
      this.#settle();
      return;
    }
    const grown = new Float64Array(Math.max(FIRST_BATCH, 2 * this.#waiting));
    grown.set(this.#batch);
    this.#batch = grown;
  }

  #settle(): void {
    if (this.#waiting === 0) return;
    this.#add(binsOfSorted(this.#batch.subarray(0, this.#waiting).sort()));
    this.#waiting = 0;
  }

  #add(bins: readonly Bin[]): void {
    this.#packed = packed(compact(combine(unpacked(this.#packed), bins), this.keep));
    this.#binned += totalOf(bins);
  }
}

/** Checked as a whole, so that a refused array adds nothing. */
function entriesOf(values: unknown, given: number): ArrayLike<number | null> {
  const refuse = (found: string) =>
    new ParetianError('invalid-data', `push takes one number or one array of them, not ${found}.`);
  if (given > 1) throw refuse(`${given} arguments`);
  if (typeof values === 'number' || values === null) return [values];
  if (values instanceof Float64Array) return values;
  const entries = values as ArrayLike<unknown>;
  if (typeof values !== 'object' || !Number.isSafeInteger(entries.length)) {
    throw refuse(describeValue(values));
  }
  for (let i = 0; i < entries.length; i++) {
    if (typeof entries[i] === 'number' || entries[i] === null) continue;
    throw refuse(`${describeValue(entries[i])} at index ${i}`);
  }
  return entries as ArrayLike<number | null>;
}
