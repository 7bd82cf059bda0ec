import type { Observations } from '@paretian/core';
import { findRoot, minimizeScalar, normalCriticalValue } from '@paretian/numerics';

/** A generalized Pareto fit to the excesses of peaks that come at a Poisson rate. */
export interface PeaksFit {
  readonly excesses: Observations;
  readonly gamma: number;
  readonly scale: number;
  /** How many peaks the rate rests on; `Infinity` where it is taken as known. */
  readonly rateCount: number;
}

/** v is log(1 + θ × the largest excess), and at the lowest θ is at its bound to rounding. */
const [LOWEST_V, HIGHEST_V] = [-36, 600];
const GRID_STEPS = 8;

/** The excess that a peak passes with probability exp(-hazard), with θ = gamma / scale. */
export const excessAt = (theta: number, scale: number, hazard: number) =>
  theta === 0 ? scale * hazard : Math.expm1(theta * scale * hazard) / theta;

/**
 * The profile interval of the excess that is passed once among `exp(hazard)` expected peaks.
 *
 * At a fixed θ the best scale has a closed form, also under censoring and truncation. Dividing it by
 * eˢ costs eˢ − 1 − s for each uncensored peak, and multiplying the rate by eˢ costs the same for
 * each peak. So only the search over θ reads the data.
 */
export function levelProfile(fit: PeaksFit, confidence: number) {
  const { excesses, rateCount } = fit;
  const largest = excesses.values.reduce((most, y) => Math.max(most, y));
  const at = profileOver(excesses, largest);
  const best = Math.max(LOWEST_V, Math.log1p(Math.max(-1, (fit.gamma / fit.scale) * largest)));
  const cutoff = at(best).logLikelihood - normalCriticalValue(confidence) ** 2 / 2;
  const slack = (v: number) => at(v).logLikelihood - cutoff;
  const [from, to] = [LOWEST_V, HIGHEST_V].map((limit) => edgeOf(slack, best, limit));

  function furthest(v: number, hazard: number, end: number): number {
    const { theta, scale, ended, freeLogLikelihood } = at(v);
    const budget = Math.max(0, freeLogLikelihood - cutoff);
    // Gamma stays at -1 or above, where the likelihood is bounded.
    const mostScale = theta < 0 ? -1 / theta : Infinity;
    const forced = scale > mostScale ? ended * costOf(Math.log(scale / mostScale)) : 0;
    const spending = (onRate: number) => {
      const moved = scale * Math.exp(-stepOf((budget - onRate) / ended, -end));
      return end * Math.min(moved, mostScale) * (hazard + stepOf(onRate / rateCount, end));
    };
    const spare = rateCount === Infinity ? 0 : Math.max(0, budget - forced);
    const reach = spare > 0 ? greatest(spending, 0, spare, 1) : spending(0);
    return end * excessAt(theta, 1, end * reach);
  }
  return (hazard: number) =>
    [-1, 1].map((end) => {
      if (end > 0 && to === HIGHEST_V) return Infinity;
      // asinh keeps an excess that overflows comparable, and loses no digits of one that does not.
      const reach = (v: number) => Math.min(1e3, Math.asinh(furthest(v, hazard, end)));
      return end * largest * Math.sinh(greatest(reach, from, to, GRID_STEPS));
    });
}

/** The best scale at each v and its likelihood, in units of the largest excess. */
function profileOver({ values, counts, censored, truncatedAt }: Observations, largest: number) {
  return (v: number) => {
    const theta = Math.expm1(v);
    const stretched = (y: number) =>
      theta === 0 ? y / largest : Math.log1p(theta * (y / largest)) / theta;
    let [ended, exposure, ofEnded] = [0, 0, 0];
    for (let row = 0; row < values.length; row++) {
      const [count, length] = [counts?.[row] ?? 1, stretched(values[row])];
      exposure += count * (truncatedAt ? length - stretched(truncatedAt[row]) : length);
      if (censored?.[row]) continue;
      ended += count;
      ofEnded += count * length;
    }
    const scale = exposure / ended;
    const likelihoodAt = (size: number) =>
      -ended * Math.log(size) - theta * ofEnded - exposure / size;
    const logLikelihood = likelihoodAt(theta * scale < -1 ? -1 / theta : scale);
    return { theta, scale, ended, logLikelihood, freeLogLikelihood: likelihoodAt(scale) };
  };
}

/** Where `slack` falls to 0 on the way from `start` to `limit`, or else the limit. */
function edgeOf(slack: (v: number) => number, start: number, limit: number): number {
  for (let [inside, step] = [start, 0.1]; inside !== limit; step *= 2) {
    const next = limit > start ? Math.min(limit, inside + step) : Math.max(limit, inside - step);
    if (slack(next) < 0) return findRoot(slack, Math.min(inside, next), Math.max(inside, next));
    inside = next;
  }
  return limit;
}

const costOf = (s: number) => Math.expm1(s) - s;

/** The step of the given sign that has this cost, by Newton's method. */
function stepOf(cost: number, sign: number): number {
  const first = Math.sqrt(2 * Math.max(0, cost));
  if (first < 1e-6) return sign * first;
  let s = sign > 0 ? Math.log1p(first + cost) : -first - cost;
  for (let change = Infinity; Math.abs(change) > 1e-8 * Math.abs(s); s -= change) {
    change = (costOf(s) - cost) / Math.expm1(s);
  }
  return s;
}

/** The greatest value of f, sought around the best point of a grid. */
function greatest(f: (x: number) => number, from: number, to: number, steps: number): number {
  const at = (step: number) => f(from + ((to - from) * step) / steps);
  const values = Array.from({ length: steps + 1 }, (_, step) => at(step));
  const best = values.indexOf(Math.max(...values));
  const [before, after] = [Math.max(0, best - 1), Math.min(steps, best + 1)];
  const { value } = minimizeScalar((step) => -at(step), before, after, { absoluteTolerance: 1e-5 });
  return Math.max(values[best], -value);
}
