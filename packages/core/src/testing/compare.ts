import { ParetianError } from '../errors.js';
import { declaredValue } from '../quantities.js';
import type { Estimate } from '../result.js';
import type { Outcome, Trial } from './trial.js';

/** What a quantity should become: `factor` times itself, plus `offset`. */
export interface Response {
  readonly factor: number;
  readonly offset: number;
}

export const UNCHANGED: Response = { factor: 1, offset: 0 };

export const isRefusal = (outcome: Outcome) => outcome instanceof ParetianError;

export function expect(holds: boolean, complaint: string): asserts holds {
  if (!holds) throw new Error(complaint);
}

/** The interquartile range, or 1 where that is 0. */
export function spreadOf(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[(3 * sorted.length) >> 2] - sorted[sorted.length >> 2] || 1;
}

/** Compares to the trial's tolerance; a value near 0 is held to the spread in its unit. */
export function expectClose(
  { estimator, options, relativeTolerance }: Trial,
  quantity: string,
  spread: number,
  [label, found, expected]: readonly [string, number | undefined, number | undefined],
): void {
  const unit = declaredValue(estimator.quantities[quantity].unit, options);
  const floor = unit === 'none' ? 1 : spread ** unit;
  const isClose =
    found !== undefined &&
    expected !== undefined &&
    Number.isFinite(expected) &&
    Math.abs(found - expected) <= relativeTolerance * Math.max(Math.abs(expected), floor);
  const complaint = `${label} is ${String(found)}, where ${String(expected)} was expected.`;
  expect(found === expected || isClose, complaint);
}

/**
 * Holds the outcome on changed data to the outcome before, quantity by quantity.
 *
 * @param spread That of the changed data.
 * @param responseOf `undefined` for a quantity that promises nothing.
 */
export function expectResponse(
  trial: Trial,
  [before, after]: readonly [Outcome, Outcome],
  spread: number,
  responseOf: (quantity: string) => Response | undefined = () => UNCHANGED,
): void {
  const quantities = Object.keys(trial.estimator.quantities);
  if (isRefusal(before) || isRefusal(after)) {
    // A quantity that promises nothing may take the whole result down with it.
    const mayDiffer = quantities.some((quantity) => !responseOf(quantity));
    const { message } = [before, after].filter(isRefusal)[0];
    const isAlike = isRefusal(before) === isRefusal(after);
    expect(isAlike || mayDiffer, `Only one of the two runs was refused: ${message}`);
    return;
  }
  for (const quantity of quantities) {
    const response = responseOf(quantity);
    if (!response) continue;
    const found = partsOf(after.estimates[quantity], UNCHANGED);
    for (const [part, expected] of partsOf(before.estimates[quantity], response)) {
      const label = `The ${part} of ${quantity}`;
      expectClose(trial, quantity, spread, [label, found.get(part), expected]);
    }
  }
}

function partsOf(estimate: Estimate | undefined, { factor, offset }: Response) {
  const moved = (value: number | undefined) =>
    value === undefined ? value : factor * value + offset;
  const { value, standardError, interval } = { ...estimate };
  const ends = [moved(interval?.lower), moved(interval?.upper)];
  if (factor < 0) ends.reverse();
  return new Map([
    ['value', moved(value)],
    ['standard error', standardError && Math.abs(factor) * standardError],
    ['lower bound', ends[0]],
    ['upper bound', ends[1]],
  ]);
}

/** Where two pieces of plain data first differ, if they do. A field set to `undefined` is absent. */
export function firstDifference(a: unknown, b: unknown, place: string): string | undefined {
  if (a === b || Object.is(a, b)) return undefined;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return place;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return place;
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const difference = firstDifference(Reflect.get(a, key), Reflect.get(b, key), `${place}.${key}`);
    if (difference) return difference;
  }
  return undefined;
}
