import { type Factor, isAutoregressive } from './model.js';

/** Applies a factor's polynomial to a series in place, with zeros before its start. */
export function multiply(series: Float64Array, { name, step, coefficients }: Factor): void {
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

/** Several series in one buffer, which is quicker to make than one for each. */
export function seriesOf(
  count: number,
  length: number,
  all = new Float64Array(count * length),
): Float64Array[] {
  const series: Float64Array[] = [];
  for (let i = 0; i < count; i++) series.push(all.subarray(i * length, (i + 1) * length));
  return series;
}

const USUAL_ROOM = 32_768;
let usualRoom: Float64Array<ArrayBuffer> | undefined;

/** Series that last until the next call, and start with any values. A backtest needs thousands. */
export function scratch(count: number, length: number): Float64Array[] {
  if (count * length > USUAL_ROOM) return seriesOf(count, length);
  return seriesOf(count, length, (usualRoom ??= new Float64Array(USUAL_ROOM)));
}

export function deviationsFrom(mu: number, values: Float64Array, out: Float64Array): Float64Array {
  for (let t = 0; t < values.length; t++) out[t] = values[t] - mu;
  return out;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let t = 0; t < values.length; t++) total += values[t];
  return total;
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

/** The inner product of each pair of series. */
export function productsOf(all: readonly Float64Array[]): number[][] {
  const below = all.map((series, i) => innersOf(series, all.slice(0, i + 1)));
  return all.map((_, i) => all.map((_, j) => (j <= i ? below[i][j] : below[j][i])));
}

/** Three products at a time, since each addition must wait for the last of its own sum. */
function innersOf(series: Float64Array, others: readonly Float64Array[]): number[] {
  const products: number[] = [];
  for (let i = 0; i < others.length; i += 3) {
    const [a, b = a, c = a] = others.slice(i, i + 3);
    let withA = 0;
    let withB = 0;
    let withC = 0;
    for (let t = 0; t < series.length; t++) {
      const value = series[t];
      withA += value * a[t];
      withB += value * b[t];
      withC += value * c[t];
    }
    products.push(withA, withB, withC);
  }
  return products;
}
