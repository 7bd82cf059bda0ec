/** Which end of the data: the largest values, the smallest (negated), or the largest in size. */
export type TailSide = 'upper' | 'lower' | 'absolute';

/** Picks a tail. `center` is subtracted before the values are negated or made absolute. */
export interface TailSelection {
  /** `'upper'` by default. */
  readonly tail?: TailSide;
  /** 0 by default. */
  readonly center?: number;
}

/**
 * One end of the data, turned so that extreme means large. It sorts only as deep as it is asked.
 * The arrays of `largest` and `logSpacings` are kept for the next call: never write to them.
 * An estimator's code gets copies, unless it declares `readsOnly`.
 */
export interface Tail {
  /** Which end of the data it is. */
  readonly side: TailSide;
  /** What was subtracted from the data before they were turned. */
  readonly center: number;
  /** The size of the whole sample. */
  readonly n: number;
  /** How many of the largest values are known: `n`, or fewer from a summary. */
  readonly size: number;
  /** How many of the known values lie above 0. */
  readonly positiveCount: number;
  /** The `count` largest values, in descending order. */
  largest(count: number): Readonly<Float64Array>;
  /** The (k+1)-th largest value. */
  threshold(k: number): number;
  /**
   * ln(X₁/X₂), …, ln(Xₖ/Xₖ₊₁), each to full precision. The threshold must be positive. Given
   * `into`, it writes them there and keeps none; it may use one more place there as work space.
   */
  logSpacings(k: number, into?: Float64Array): Readonly<Float64Array>;
  /** ln(X₁/u), …, ln(Xₖ/u) over the threshold u, which must be positive, as a new array. */
  logExcesses(k: number): Float64Array;
  /** Present where the data are censored, binned or truncated. All else is of the recorded values. */
  readonly incomplete?: IncompleteTail;
  /** Present for a summary. Its `threshold` reads any rank at once, but an array may be refused. */
  readonly isSummarized?: true;
}

/**
 * What an estimator needs to allow for censoring, bins and truncation in a tail. Each `threshold` is
 * the tail's at k. Outside the upper tail, what would need such an allowance is refused.
 */
export interface IncompleteTail {
  /**
   * The k extremes less the threshold, in descending order, with their bins and truncation points
   * moved alike. A bin that starts at the threshold is taken whole, so there may be more than k.
   */
  excesses(k: number, threshold: number): Observations;
  /** Kaplan and Meier's probability of exceeding the threshold, in place of k/n, if there is one. */
  probability(k: number, threshold: number): number | undefined;
  /** The most likely Pareto tail over a positive threshold, and the number of values in it. */
  paretoFit(
    k: number,
    threshold: number,
  ): Record<'gamma' | 'standardError' | 'k', number> & {
    /** What a result should record. */
    details: IncompleteTailDetails;
  };
  /** The least k whose extremes hold so many uncensored values, or n. */
  depthOf(uncensored: number): number;
}

/** The details of a tail that was fitted to censored, binned or truncated data. */
export interface IncompleteTailDetails {
  /** How many of the k extremes are not censored. */
  uncensored: number;
  /** The log likelihood of the extremes, given that they exceed the threshold. */
  logLikelihood: number;
  /** Kaplan and Meier's probability of exceeding the threshold, if there is one. */
  tailProbability?: number;
}

export type ObservedRows = Omit<Observations, 'form' | 'n' | 'tail'>;

/**
 * A checked copy of the data that keeps its order, its sort and its logarithms for the next call.
 * Never write to its arrays. An estimator's code gets copies, unless it declares `readsOnly`.
 */
export interface Sample {
  /** Tells the forms of data apart. */
  readonly form: 'sample';
  /** How many values it holds. */
  readonly n: number;
  /** The values in their original order. */
  readonly values: Readonly<Float64Array>;
  /** The values in ascending order. */
  sorted(): Readonly<Float64Array>;
  /** One tail; the upper one about 0 by default. */
  tail(selection?: TailSelection): Tail;
}

/** The most extreme of `n` values: enough for every estimator that needs only the tail. */
export interface Extremes {
  /** Tells the forms of data apart. */
  readonly form: 'extremes';
  /** The size of the whole sample. */
  readonly n: number;
  /** The largest values, in descending order. May be empty. */
  readonly largest: ArrayLike<number>;
  /** The smallest values, in ascending order. May be empty. */
  readonly smallest: ArrayLike<number>;
}

/** The k-th record values of a sequence, whose length may be unknown. */
export interface Records {
  /** Tells the forms of data apart. */
  readonly form: 'records';
  /** A record is a new k-th largest value. */
  readonly k: number;
  /** The record values, in the order in which they were set, which is ascending. */
  readonly values: ArrayLike<number>;
  /** When each was set, counting from 1. */
  readonly times?: ArrayLike<number>;
  /** The length of the sequence. */
  readonly n?: number;
}

/**
 * Values that are counted, censored, binned, truncated or dated, from `createObservations`. A field
 * that says nothing, such as counts that are all 1, is left out. Never write to the arrays.
 */
export interface Observations {
  /** Tells the forms of data apart. */
  readonly form: 'observations';
  /** How many observations there are: the sum of the counts. */
  readonly n: number;
  /** The recorded values, one a row. */
  readonly values: Readonly<Float64Array>;
  /** How many observations each row stands for. */
  readonly counts?: Readonly<Float64Array>;
  /** 1 where the true value is only known to be at least the recorded one, else 0. */
  readonly censored?: Readonly<Uint8Array>;
  /** The end of each row's bin, which starts at its value. It equals a value that is exact. */
  readonly upper?: Readonly<Float64Array>;
  /** The level below which each row would not have been seen, or `-Infinity`. */
  readonly truncatedAt?: Readonly<Float64Array>;
  /** When each row was observed, in milliseconds since 1970. */
  readonly times?: Readonly<Float64Array>;
  /** Present for a summary, whose rows ascend and each stand for the values of a narrow range. */
  readonly spans?: Spans;
  /** One tail of the values as they are recorded, each repeated by its count or spread over its span. */
  tail(selection?: TailSelection): Tail;
}

/**
 * The ranges that the rows of a summary stand for. They are so narrow that a sum over the data can
 * take each row at its value, but the observations of a row are equal only if its two ends are.
 */
export interface Spans {
  /** The least observation of each row. */
  readonly least: Readonly<Float64Array>;
  /** The greatest observation of each row. */
  readonly greatest: Readonly<Float64Array>;
  /** The step of the grid on which rounded data lie. */
  readonly step?: number;
  /** The observation of a rank, the least being 0. Those of a row are evenly spaced, on the grid if there is one. */
  readonly valueAt: (rank: number) => number;
}

/** Columns that belong together row for row, from `createColumns`. Never write to the arrays. */
export interface Columns {
  /** Tells the forms of data apart. */
  readonly form: 'columns';
  /** How many rows there are. */
  readonly n: number;
  /** The names of the columns of numbers, in their order. */
  readonly names: readonly string[];
  /** The columns of numbers, by name. */
  readonly columns: Readonly<Record<string, Readonly<Float64Array>>>;
  /** When each row was observed, in milliseconds since 1970. */
  readonly times?: Readonly<Float64Array>;
  /** The columns of text, by name. */
  readonly keys?: Readonly<Record<string, readonly string[]>>;
}

/** What an estimator can be given. */
export type AnyData = Data | Observations | Columns;

/** The forms that hold the exact values of one series. */
export type Data = ArrayLike<number> | Sample | Extremes | Records;

/**
 * What an estimator can allow for beyond plain values: observations with `counts`, or that are
 * `censored`, `binned` or `truncated`; `observations` of all four kinds; or several `columns`.
 */
export type Accepted = 'counts' | 'censored' | 'binned' | 'truncated' | 'observations' | 'columns';

/**
 * The least that an estimator must be given.
 *
 * - `tail`: the most extreme values and the count.
 * - `sample`: all the values, in any order.
 * - `sequence`: all the values, in the order in which they occurred.
 * - `records`: the record values, or a sequence to take them from.
 */
export type Need = 'tail' | 'sample' | 'sequence' | 'records';
