import { createSample, ParetianError } from '@paretian/core';

const SMALLEST_NORMAL = 2 ** -1022;

/**
 * The log returns $\ln(P_t/P_{t-1})$ of prices, oldest first: one fewer than there are prices. They
 * keep full relative accuracy for the smallest change and for the largest.
 *
 * @throws `invalid-data` unless there are two or more prices, all positive and finite.
 * @example
 * ```ts
 * import { logReturns } from '@paretian/time-series';
 *
 * logReturns([100, 110, 99]); // Float64Array [0.09531…, -0.1053…]
 * ```
 */
export function logReturns(prices: ArrayLike<number>): Float64Array {
  return changes('Log returns', positivePrices('Log returns', prices), logChange);
}

/**
 * The simple returns $(P_t - P_{t-1})/P_{t-1}$ of prices, oldest first: one fewer than there are
 * prices.
 *
 * @throws `invalid-data` unless there are two or more prices, all positive and finite.
 * @example
 * ```ts
 * import { simpleReturns } from '@paretian/time-series';
 *
 * simpleReturns([100, 110, 99]); // Float64Array [0.1, -0.1]
 * ```
 */
export function simpleReturns(prices: ArrayLike<number>): Float64Array {
  return changes('Simple returns', positivePrices('Simple returns', prices), relativeChange);
}

/**
 * The differences $X_t - X_{t-1}$ of a series, oldest first, such as rates or a running profit.
 *
 * @throws `invalid-data` unless there are two or more values, all finite.
 * @example
 * ```ts
 * import { differences } from '@paretian/time-series';
 *
 * differences([1, -2, 4]); // Float64Array [-3, 6]
 * ```
 */
export function differences(series: ArrayLike<number>): Float64Array {
  return changes('Differences', createSample(series).values, (from, to) => to - from);
}

function relativeChange(from: number, to: number): number {
  return (to - from) / from;
}

function logChange(from: number, to: number): number {
  const ratio = to / from;
  // Within a factor of 2 the difference is exact, while the ratio has lost the change's last digits.
  if (ratio > 0.5 && ratio < 2) return Math.log1p(relativeChange(from, to));
  if (ratio >= SMALLEST_NORMAL && ratio < Infinity) return Math.log(ratio);
  return Math.log(to) - Math.log(from);
}

function positivePrices(what: string, prices: ArrayLike<number>): Float64Array {
  const { values } = createSample(prices);
  let index = 0;
  while (index < values.length && values[index] > 0) index++;
  if (index === values.length) return values;
  throw new ParetianError(
    'invalid-data',
    `${what} need positive prices, but ${position(index)} is ${values[index]}. Returns need no ` +
      'transform.',
    {
      indices: [index],
      advice: [
        {
          option: 'transform',
          value: 'differences',
          text: 'A series that can be zero or negative can use differences.',
        },
      ],
    },
  );
}

function changes(
  what: string,
  values: Float64Array,
  change: (from: number, to: number) => number,
): Float64Array {
  if (values.length < 2) {
    throw new ParetianError('invalid-data', `${what} need at least 2 values, but there is only 1.`);
  }
  const result = new Float64Array(values.length - 1);
  for (let t = 1; t < values.length; t++) {
    result[t - 1] = change(values[t - 1], values[t]);
    if (Number.isFinite(result[t - 1])) continue;
    throw new ParetianError(
      'invalid-data',
      `${what} overflow at ${position(t)}, where the series goes from ${values[t - 1]} to ` +
        `${values[t]}. Check these two values.`,
      { indices: [t - 1, t] },
    );
  }
  return result;
}

/** Both ways of counting, since the reader may have a spreadsheet or an array in front of them. */
function position(index: number): string {
  return `value number ${index + 1} (index ${index})`;
}
