import { differences, logReturns, simpleReturns } from './returns.js';

/** The name of a transform, as `--transform` takes it. Its function has that name in camel case. */
export type SeriesTransformName = 'log-returns' | 'simple-returns' | 'differences';

/** A way to turn a series into its changes from row to row. */
export interface SeriesTransform {
  /** What to call the changes, such as "Log returns". */
  readonly title: string;
  /** The changes: one fewer than there are values. */
  readonly apply: (series: ArrayLike<number>) => Float64Array;
  /** Whether the changes are returns, whose losses lie in the lower tail. */
  readonly givesReturns: boolean;
}

/**
 * The transforms by name, for flags and forms.
 *
 * @example
 * ```ts
 * import { seriesTransforms } from '@paretian/time-series';
 *
 * seriesTransforms['simple-returns'].apply([100, 110]); // Float64Array [0.1]
 * ```
 */
export const seriesTransforms: Readonly<Record<SeriesTransformName, SeriesTransform>> = {
  'log-returns': { title: 'Log returns', apply: logReturns, givesReturns: true },
  'simple-returns': { title: 'Simple returns', apply: simpleReturns, givesReturns: true },
  // A rise in a yield or a cost is a loss, so differences do not tell the side.
  differences: { title: 'Differences', apply: differences, givesReturns: false },
};
