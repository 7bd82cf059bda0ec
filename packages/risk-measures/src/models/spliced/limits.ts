import { ParetianError, type Observations, type Tail, type Warning } from '@paretian/core';
import { inverseRegularizedBeta, regularizedBeta } from '@paretian/numerics';
import { gpd } from '@paretian/tail-index';
import { noInterval, type Limits } from '../fitted-loss.js';
import type { End } from './ends.js';
import { firstRank } from './first-rank.js';

/** With fewer values than this behind a mean, it is far from normal. */
const FEWEST_FOR_A_MEAN = 30;

/**
 * Adds independent errors in squares, each side apart, so that a skewed error stays skewed (the
 * method of variance estimates recovery; Zou and Donner 2008).
 */
export function combinedLimits(
  value: number,
  changes: readonly (readonly number[])[],
  method: string,
): Limits {
  const reach = (sign: number) =>
    Math.hypot(...changes.map((ends) => Math.max(0, ...ends.map((change) => sign * change))));
  return { lower: value - reach(-1), upper: value + reach(1), method };
}

/**
 * The same on the logarithm of the height above `floor`, where a tail's errors multiply. The limits
 * pass the floor only as far as single errors do.
 */
export function limitsAbove(
  floor: number,
  value: number,
  changes: readonly (readonly number[])[],
  method: string,
): Limits {
  const height = value - floor;
  if (!(height > 0)) return combinedLimits(value, changes, method);
  const combined = (scaled: (change: number) => number) =>
    combinedLimits(
      0,
      changes.map((ends) => ends.map(scaled)),
      method,
    );
  const logs = combined((change) => Math.log1p(Math.max(-1, change / height)));
  const below = combined((change) => Math.min(0, height + change)).lower;
  return {
    lower: Math.min(value, floor + height * Math.exp(logs.lower) + below),
    upper: value + height * Math.expm1(logs.upper),
    method,
  };
}

/** Clopper and Pearson's limits of a probability. */
export function binomialLimits(count: number, n: number, confidence: number): Limits {
  const miss = (1 - confidence) / 2;
  return {
    lower: count === 0 ? 0 : inverseRegularizedBeta(miss, count, n - count + 1).x,
    upper: count === n ? 1 : inverseRegularizedBeta(1 - miss, count + 1, n - count).x,
    method: 'clopper-pearson',
  };
}

/** The order statistics that enclose the loss exceeded with probability s, estimated at `rank`. */
export function orderLimits(end: End, s: number, rank: number, confidence: number): Limits {
  const { tail, isCapped, interpolates } = end;
  const { n, size } = tail;
  const miss = (1 - confidence) / 2;
  // Ranks count down from the largest value, which is 1.
  const exceeds = (j: number) => regularizedBeta(s, j, n - j + 1);
  const isKnown = (j: number) => j >= 1 && j <= size;
  const at = (j: number) => (isKnown(j) ? tail.threshold(j - 1) : NaN);
  function limit(direction: 1 | -1, missAt: (j: number) => number): number {
    const room = direction > 0 ? size - rank + 1 : rank;
    const j = rank + direction * firstRank(room, (i) => !(missAt(rank + direction * i) > miss));
    if (!isKnown(j)) return isCapped && j < 1 ? at(1) : -direction * Infinity;
    const inner = j - direction;
    // No rounded value lies between two others.
    const isTied = at(j) === at(j + direction) || at(inner) === at(inner - direction);
    if (!interpolates || j === rank || isTied) return at(j);
    return at(j) + ((at(inner) - at(j)) * (miss - missAt(j))) / (missAt(inner) - missAt(j));
  }
  return {
    lower: limit(1, exceeds),
    upper: limit(-1, (j) => 1 - exceeds(j)),
    method: 'order-statistics',
  };
}

/**
 * Why an integral over an end with no fitted tail has no interval, if so. It is normal only
 * where gamma < order − 1/2 (Jones and Zitikis 2003), which the data must show.
 *
 * @param count How many values the integral rests on.
 * @param order That of the weight; infinite where the losses are capped.
 * @param losses Where the recorded values alone would hide how heavy the tail is.
 */
export function obstacleAt(
  end: End,
  count: number,
  order: number,
  confidence: number,
  losses?: Observations,
): Warning | undefined {
  const { tail, fit, isBounded } = end;
  const advice = [
    { option: 'model', value: 'gpd', text: "Try the model 'gpd'." },
    { option: 'model', value: 'weissman', text: "Or try the model 'weissman'." },
  ];
  if (fit || isBounded) return undefined;
  if (count < FEWEST_FOR_A_MEAN) {
    return noInterval(
      `a mean of under ${FEWEST_FOR_A_MEAN} extreme values is far from normal.`,
      advice,
    );
  }
  if (order === Infinity || gammaBound(tail, confidence, losses) < order - 0.5) return undefined;
  return noInterval(
    `the ${tail.side} tail may be so heavy that the empirical figure has infinite variance, where ` +
      `neither a normal interval nor the bootstrap is valid.`,
    advice,
  );
}

function gammaBound(tail: Tail, confidence: number, losses?: Observations): number {
  const k = Math.min(tail.size - 1, Math.round(2 * Math.sqrt(tail.n)));
  try {
    const { gamma } = gpd.estimate(losses ?? tail.largest(k + 1), {
      k,
      confidence,
      interval: 'normal',
    }).estimates;
    return gamma.interval?.upper ?? gamma.value;
  } catch (error) {
    if (error instanceof ParetianError) return Infinity;
    throw error;
  }
}
