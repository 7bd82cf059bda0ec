import { createSample, ParetianError, type Sample } from '@paretian/core';
import { type GarchFit, readFit, runModel } from './filter.js';
import { type Factor, isAutoregressive } from './model.js';
import { deviationsFrom, multiply, toShocks } from './recursions.js';

/**
 * Prepares to run a fitted model on from the end of a series. The function that it returns turns
 * standardised innovations, one for each step ahead, into the values of those steps. Every call
 * starts again from the end of the series. Pass it an array to fill, which may be the innovations
 * themselves, to save making one for each path.
 *
 * @throws `invalid-option` unless `fit` is a result of `garch`.
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { garch, garchSimulator } from '@paretian/time-series';
 *
 * const noise = normal().sample(200, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const simulate = garchSimulator(returns, garch.estimate(returns, { variance: 'gjr' }));
 * simulate([-3, -1, 0.5]); // the next three returns, if these were their innovations
 * ```
 */
export function garchSimulator(
  data: ArrayLike<number> | Sample,
  fit: GarchFit,
): (innovations: ArrayLike<number>, path?: Float64Array) => Float64Array {
  const { model, firstVolatility } = readFit(fit, 'garchSimulator');
  const { values } = createSample(data);
  const { mu, omega, alpha, beta, gamma, delta, factors } = model;
  const firstPower = runModel(values, model, firstVolatility).forecast.volatility ** delta;
  const recursion = Float64Array.of(omega, alpha, beta, gamma, delta, firstPower);
  const ar = polynomialOf(factors.filter(({ name }) => isAutoregressive(name)));
  const ma = polynomialOf(factors.filter(({ name }) => !isAutoregressive(name)));
  const past = Math.max(0, ...ar.lags, ...ma.lags);
  // The last `past` steps of the series, with zeros before its start, and then room for a path.
  const padded = deviationsFrom(mu, values, new Float64Array(past + values.length).subarray(past));
  const lastOf = () => new Float64Array(padded.buffer).slice(values.length);
  let deviations = lastOf();
  toShocks(padded, factors);
  let shocks = lastOf();

  return (innovations, path = new Float64Array(innovations.length)) => {
    const steps = innovations.length;
    if (path.length !== steps) {
      const message = `A path of ${path.length} steps needs as many innovations, not ${steps}.`;
      throw new ParetianError('invalid-option', message);
    }
    if (shocks.length < past + steps) {
      [deviations, shocks] = [deviations, shocks].map((known) => lengthened(known, past + steps));
    }
    fillShocks(innovations, recursion, path);
    for (let step = 0, t = past; past > 0 && step < steps; step++, t++) {
      shocks[t] = path[step];
      path[step] = deviations[t] = shocks[t] + lagged(shocks, t, ma) - lagged(deviations, t, ar);
    }
    for (let step = 0; step < steps; step++) path[step] += mu;
    return path;
  };
}

/** Writes the shocks of a path. `recursion` holds ω, α, β, γ, δ and the first σ^δ. */
function fillShocks(innovations: ArrayLike<number>, recursion: Float64Array, shocks: Float64Array) {
  const omega = recursion[0];
  const alpha = recursion[1];
  const beta = recursion[2];
  const gamma = recursion[3];
  const delta = recursion[4];
  let power = recursion[5];
  for (let step = 0; step < shocks.length; step++) {
    const innovation = innovations[step];
    if (!Number.isFinite(innovation)) throw notFinite(innovations, step);
    shocks[step] = (delta === 2 ? Math.sqrt(power) : power ** (1 / delta)) * innovation;
    // In terms of the innovation, the next step need not wait for the root.
    const size = Math.abs(innovation) - gamma * innovation;
    power = omega + (alpha * (delta === 2 ? size * size : size ** delta) + beta) * power;
  }
}

function notFinite(innovations: ArrayLike<number>, step: number): ParetianError {
  const message = `Innovations must be finite, but index ${step} holds ${innovations[step]}.`;
  return new ParetianError('invalid-data', message);
}

/** The terms of a product of lag polynomials that are not zero, but for its leading 1. */
function polynomialOf(factors: readonly Factor[]) {
  const degree = factors.reduce((sum, factor) => sum + factor.step * factor.coefficients.length, 0);
  const product = new Float64Array(degree + 1).fill(1, 0, 1);
  for (const factor of factors) multiply(product, factor);
  const lags = Int32Array.from(product.keys()).filter((lag) => lag > 0 && product[lag] !== 0);
  return { lags, weights: Float64Array.from(lags, (lag) => product[lag]) };
}

function lagged(series: Float64Array, t: number, terms: ReturnType<typeof polynomialOf>): number {
  let sum = 0;
  for (let i = 0; i < terms.lags.length; i++) sum += terms.weights[i] * series[t - terms.lags[i]];
  return sum;
}

function lengthened(series: Float64Array, length: number) {
  const longer = new Float64Array(length);
  longer.set(series);
  return longer;
}
