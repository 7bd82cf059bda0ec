import {
  createColumns,
  createObservations,
  createSample,
  formatTime,
  ParetianError,
  resolveOptions,
  type Columns,
  type Control,
  type AnyData,
  type Estimator,
  type Observations,
  type OptionDeclarations,
  type Result,
} from '@paretian/core';
import { runByGroup, type GroupError } from './by-group.js';

/**
 * The declarations of the options of {@link rollingEstimates}, for flags and forms.
 *
 * @example
 * ```ts
 * import { rollingOptions } from '@paretian/analysis';
 *
 * rollingOptions.step.default; // 1
 * ```
 */
export const rollingOptions = {
  window: { type: 'integer', help: 'Estimate on each run of this many rows.', min: 2 },
  step: { type: 'integer', help: 'The rows from one window to the next.', default: 1, min: 1 },
} as const satisfies OptionDeclarations;

/** What is rolled, and how. */
export interface RollingOptions<Value = Result> {
  /** Any estimator. Fix its options by `with`. */
  readonly estimator: Pick<Estimator<never, Value>, 'name' | 'estimate'>;
  /** How many rows a window holds. */
  readonly window: number;
  /** The rows from one window to the next; 1 by default. The last window ends at the last row. */
  readonly step?: number;
}

/** One window's answer, or the reason why it has none. */
export interface RollingWindow<Value = Result> {
  /** The index of its first row in the data. */
  readonly first: number;
  /** The index of its last row. */
  readonly last: number;
  /** The date of its last row, if the data have dates. */
  readonly date?: string;
  /** Its answer. */
  readonly result?: Value;
  /** In place of a result. */
  readonly error?: GroupError;
}

/** What {@link rollingEstimates} returns: plain data. */
export interface RollingEstimates<Value = Result> {
  /** The estimator's name. */
  readonly estimator: string;
  /** How many rows a window holds. */
  readonly window: number;
  /** The rows from one window to the next. */
  readonly step: number;
  /** The windows, oldest first. */
  readonly windows: readonly RollingWindow<Value>[];
}

/**
 * Runs an estimator on a moving window of values, observations or columns. A window that it refuses
 * keeps that as its `error`, and the others stand.
 *
 * @param control Progress counts windows.
 * @throws `invalid-option` if the window is longer than the data, and `invalid-data` if their dates
 *   are out of order.
 * @example
 * ```ts
 * import { rollingEstimates } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const estimator = hill.with({ k: 50 });
 * const { windows } = rollingEstimates(losses, { estimator, window: 1000, step: 500 });
 * windows.map(({ last }) => last); // [999, 1499, 1999]
 * ```
 */
export function rollingEstimates<Value extends Result<object, object> = Result>(
  data: AnyData,
  options: RollingOptions<Value>,
  control: Control = {},
): RollingEstimates<Value> {
  const { estimator, ...given } = { ...options };
  const { window, step } = resolveOptions('rollingEstimates', rollingOptions, given);
  if (
    window === undefined ||
    typeof (estimator as Partial<Estimator> | undefined)?.estimate !== 'function'
  ) {
    throw new ParetianError('invalid-option', 'rollingEstimates needs an estimator and a window.');
  }
  const { n, times, slice } = rowsOf(data);
  if (window > n) {
    const message = `A window of ${window} rows is longer than the data, which have ${n}.`;
    throw new ParetianError('invalid-option', message);
  }
  const back = times?.findIndex((time, row) => row > 0 && time < times[row - 1]) ?? -1;
  if (back >= 0) {
    const message = 'Windows need the rows in the order of their dates, oldest first.';
    throw new ParetianError('invalid-data', message, { indices: [back] });
  }

  const spans = Array.from({ length: Math.floor((n - window) / step) + 1 }, (_, i) => {
    const first = ((n - window) % step) + i * step;
    const last = first + window - 1;
    return { first, last, ...(times && { date: formatTime(times[last]) }) };
  });
  const { groups } = runByGroup(
    { by: 'window', groups: spans.map(({ first }) => ({ key: '', first })) },
    ({ first }) => {
      const { signal } = control;
      const result = estimator.estimate(slice(first, first + window), undefined, { signal });
      // A warning points to rows of the whole data, not of its window.
      const warnings = result.warnings.map(({ indices, ...warning }) => ({
        ...warning,
        ...(indices && { indices: indices.map((row) => first + row) }),
      }));
      return { ...result, warnings };
    },
    control,
  );
  const windows = groups.map(({ result, error }, i) => ({
    ...spans[i],
    ...(error ? { error } : { result }),
  }));
  return { estimator: estimator.name, window, step, windows };
}

interface Rows {
  readonly n: number;
  readonly times?: Readonly<Float64Array>;
  readonly slice: (start: number, end: number) => AnyData;
}

const OBSERVED = ['counts', 'censored', 'upper', 'truncatedAt', 'times'] as const;

/** Each window is a copy, so that not even its buffer holds later rows. */
function rowsOf(data: AnyData): Rows {
  const { form } = Object(data) as { form?: string };
  if (form === 'columns') {
    const { n, names, columns, keys, times } = data as Columns;
    const slice = (start: number, end: number) =>
      createColumns({
        columns: new Map(names.map((name) => [name, columns[name].slice(start, end)])),
        times: times?.slice(start, end),
        keys:
          keys &&
          Object.fromEntries(
            Object.entries(keys).map(([name, all]) => [name, all.slice(start, end)]),
          ),
      });
    return { n, times, slice };
  }
  if (form === 'observations') {
    const rows = data as Observations;
    const slice = (start: number, end: number) =>
      createObservations({
        values: rows.values.slice(start, end),
        ...Object.fromEntries(OBSERVED.map((field) => [field, rows[field]?.slice(start, end)])),
      });
    return { n: rows.values.length, times: rows.times, slice };
  }
  if (form === 'extremes' || form === 'records') {
    const message = `Windows need every value in its order, not only the ${form}.`;
    throw new ParetianError('invalid-data', message);
  }
  const { n, values } = createSample(data as ArrayLike<number>);
  return { n, slice: (start, end) => values.slice(start, end) };
}
