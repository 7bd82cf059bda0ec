import { createSample, type Estimate, ParetianError, type Sample } from '@paretian/core';
import { FACTOR_NAMES, type Dynamics, stepOf } from './model.js';
import { raise } from './raise.js';
import { deviationsFrom, scratch, toShocks } from './recursions.js';
import { fillImpacts, fillPowers } from './variance-recursion.js';

/** A series as a GARCH model sees it. */
export interface GarchFiltered {
  /** The standardised residuals: each value less its conditional mean, over its volatility. */
  residuals: number[];
  /** The conditional standard deviation of each value, given those before it. */
  volatility: number[];
  /** The conditional mean and standard deviation of the value that comes next. */
  forecast: { mean: number; volatility: number };
}

/** What {@link garchFilter} reads of a result of `garch`, which may have been through JSON. */
export interface GarchFit {
  /** The length of a season, for a seasonal model. */
  readonly options: { readonly period?: number | undefined };
  /** The fitted coefficients, by name. */
  readonly estimates: Readonly<Partial<Record<string, Estimate>>>;
  /** The fitted volatility, whose first value starts the recursion. */
  readonly details: { readonly volatility: readonly number[] };
}

/**
 * Runs a fitted model over a series without refitting: the residuals and volatility of each value,
 * and the forecast of the next. Nothing at one step depends on a later value. The recursion starts
 * at the fit's first volatility, so the data that were fitted give the fit's own figures; pass
 * them with the new values after them, or any stretch long enough to forget its start.
 *
 * With $m_t$ the conditional mean, the residuals are $e_t/\sigma_t$, where
 *
 * ```math
 * e_t = X_t - m_t, \qquad
 * \sigma_t^\delta = \omega + \alpha_1 (|e_{t-1}| - \gamma_1 e_{t-1})^\delta + \beta_1 \sigma_{t-1}^\delta
 * ```
 *
 * A fit without `gamma1` or `delta` has $\gamma_1 = 0$ or $\delta = 2$.
 *
 * Source: Bollerslev (1986); Ding, Granger and Engle (1993).
 *
 * @throws `invalid-option` unless `fit` is a result of `garch`.
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { garch, garchFilter } from '@paretian/time-series';
 *
 * const noise = normal().sample(220, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const fit = garch.estimate(returns.slice(0, 200));
 * garchFilter(returns, fit).forecast; // { mean, volatility }, of value number 221
 * ```
 */
export function garchFilter(data: ArrayLike<number> | Sample, fit: GarchFit): GarchFiltered {
  const { model, firstVolatility } = readFit(fit, 'garchFilter');
  return runModel(createSample(data).values, model, firstVolatility);
}

export function readFit(fit: Partial<GarchFit> | null | undefined, caller: string) {
  const read = (name: string, value: number | undefined, least = -Infinity, most = Infinity) => {
    if (value !== undefined && Number.isFinite(value) && value >= least && value <= most)
      return value;
    throw new ParetianError(
      'invalid-option',
      `${caller} needs a result of garch.estimate as its second argument, but its ${name} is ` +
        `${value}. Call it as ${caller}(data, garch.estimate(earlierData)).`,
    );
  };
  const estimate = (name: string, least?: number, most?: number) =>
    read(name, fit?.estimates?.[name]?.value, least, most);
  const factors = FACTOR_NAMES.flatMap((name) => {
    const coefficients: number[] = [];
    for (let i = 1; fit?.estimates?.[`${name}${i}`]; i++)
      coefficients.push(estimate(`${name}${i}`));
    if (coefficients.length === 0) return [];
    return { name, coefficients, step: read('period', stepOf(name, fit?.options?.period), 1) };
  });
  const model = {
    mu: estimate('mu'),
    omega: estimate('omega', Number.MIN_VALUE),
    alpha: estimate('alpha1', 0),
    beta: estimate('beta1', 0),
    gamma: fit?.estimates?.gamma1 ? estimate('gamma1', -1, 1) : 0,
    delta: fit?.estimates?.delta ? estimate('delta', Number.MIN_VALUE) : 2,
    factors,
  };
  const first = (fit?.details as Partial<GarchFit['details']> | undefined)?.volatility?.[0];
  return { model, firstVolatility: read('first volatility', first, Number.MIN_VALUE) };
}

export function runModel(
  values: Float64Array,
  model: Dynamics,
  firstVolatility: number,
): GarchFiltered {
  const n = values.length;
  // One more step, with a value of mu: its shock is mu less the forecast.
  const isSquare = model.delta === 2;
  const [shocks, impacts, powers, logs] = scratch(4, n + 1);
  shocks[n] = 0;
  toShocks(deviationsFrom(model.mu, values, shocks), model.factors);
  fillImpacts(shocks, model, impacts, isSquare ? undefined : logs);
  fillPowers(impacts, model, firstVolatility ** model.delta, powers);
  if (!isSquare) raise(powers, 1 / model.delta, powers, logs);
  // The root of the first power may round to another number, and a fit must repeat itself exactly.
  if (!isSquare) powers[0] = firstVolatility;
  const residuals = new Array<number>(n);
  const volatility = new Array<number>(n);
  const t = fillResiduals(shocks, powers, isSquare, residuals, volatility);
  if (t < n) {
    throw new ParetianError(
      'invalid-data',
      `The GARCH variance overflows at index ${t}, which holds ${values[t]}. Check that value, ` +
        'and that the data are in the unit of the fit.',
    );
  }
  const forecast = {
    mean: model.mu - shocks[n],
    volatility: isSquare ? Math.sqrt(powers[n]) : powers[n],
  };
  return { residuals, volatility, forecast };
}

/** Returns how many steps it wrote before one overflowed. */
function fillResiduals(
  shocks: Float64Array,
  powers: Float64Array,
  isSquare: boolean,
  residuals: number[],
  volatility: number[],
): number {
  for (let t = 0; t < residuals.length; t++) {
    const size = isSquare ? Math.sqrt(powers[t]) : powers[t];
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    const residual = shocks[t] / size + 0;
    if (!(Math.abs(residual) < Infinity && powers[t + 1] < Infinity)) return t;
    volatility[t] = size;
    residuals[t] = residual;
  }
  return residuals.length;
}
