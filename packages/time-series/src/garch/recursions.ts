import { type Factor, isAutoregressive, type Model } from './model.js';

/** Applies a factor's polynomial to a series in place, with zeros before its start. */
function multiply(series: Float64Array, { name, step, coefficients }: Factor): void {
  const sign = isAutoregressive(name) ? -1 : 1;
  for (let t = series.length - 1; t >= step; t--) {
    series[t] += sign * laggedSum(series, t, step, coefficients);
  }
}

/** Applies the inverse of a factor's polynomial in place, with zeros before the start. */
export function divide(series: Float64Array, { name, step, coefficients }: Factor): void {
  const sign = isAutoregressive(name) ? -1 : 1;
  for (let t = step; t < series.length; t++) {
    series[t] -= sign * laggedSum(series, t, step, coefficients);
  }
}

function laggedSum(series: Float64Array, t: number, step: number, weights: readonly number[]) {
  let sum = 0;
  for (let i = 0, at = t - step; i < weights.length && at >= 0; i++, at -= step) {
    sum += weights[i] * series[at];
  }
  return sum;
}

/** Turns deviations from the mean into the shocks of the ARMA model, in place. */
export function toShocks(series: Float64Array, factors: readonly Factor[]): Float64Array {
  for (const factor of factors) (isAutoregressive(factor.name) ? multiply : divide)(series, factor);
  return series;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let t = 0; t < values.length; t++) total += values[t];
  return total;
}

/** Adds a multiple of a series to the start of another. */
export function addMultiple(to: Float64Array, series: Float64Array, multiple: number): void {
  for (let t = 0; t < series.length; t++) to[t] += multiple * series[t];
}

/** Σ aₜbₜ over the length of a. Apart from `dot`, so that it is compiled for typed arrays alone. */
export function inner(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let t = 0; t < a.length; t++) total += a[t] * b[t];
  return total;
}

export function meanSquare(values: Float64Array): number {
  return inner(values, values) / values.length;
}

/** Writes the conditional variance at each step, starting from `first`. */
export function fillVariances(
  variances: Float64Array,
  shocks: Float64Array,
  { omega, alpha, beta }: Pick<Model, 'omega' | 'alpha' | 'beta'>,
  first: number,
): Float64Array {
  let variance = first;
  for (let t = 0; t < shocks.length; t++) {
    variances[t] = variance;
    variance = omega + alpha * shocks[t] * shocks[t] + beta * variance;
  }
  return variances;
}
