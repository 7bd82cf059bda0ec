import { formatTime, ParetianError, resolveOptions, sharedOptions } from '@paretian/core';
import { regularizedBeta } from '@paretian/numerics';
import { checkExceedances, type Exceedances, type ExceedanceTestOptions } from './exceedances.js';

const YEAR = 250;
const BASEL_PROBABILITY = 0.99;
/** The cumulative probabilities at which the zones begin. */
const [YELLOW, RED] = [0.95, 0.9999];
/** By the count of exceedances; 1 from ten on. */
const PLUS_FACTORS = [0, 0, 0, 0, 0, 0.4, 0.5, 0.65, 0.75, 0.85];

/** A stretch of periods, and its zone. */
export interface TrafficLightWindow {
  /** Yellow from a `cumulativeProbability` of 95%, and red from 99.99%. */
  zone: 'green' | 'yellow' | 'red';
  /** Its periods with a forecast: 250, or all if there are fewer. */
  periods: number;
  /** How many of them were exceedances. */
  exceedances: number;
  /** The binomial probability that a correct value at risk gives that many or fewer. */
  cumulativeProbability: number;
  /** What the Basel rules of 1996 add to the capital multiplier of 3. Only for 250 periods at 99%. */
  plusFactor?: number;
  /** The position of its first period in the series of exceedances. */
  first: number;
  /** The position of its last period. */
  last: number;
  /** If there are dates: those of its first and last period. */
  dates?: [first: string, last: string];
}

/** What {@link trafficLight} returns. */
export interface TrafficLight {
  /** The last 250 periods, which a supervisor reads. */
  latest: TrafficLightWindow;
  /** The 250 periods in a row with the most exceedances; the latest of several such. It is no test. */
  worst: TrafficLightWindow;
}

/**
 * The Basel traffic light. In 250 days at 99%, up to 4 exceedances are green, 5 to 9 yellow and 10
 * or more red. At another probability, or with fewer days, the zones begin at the same binomial
 * probabilities, and there is no plus factor. Periods with no forecast are passed over.
 *
 * Source: Basel Committee on Banking Supervision (1996), Supervisory framework for the use of
 * "backtesting".
 *
 * @param times When each period was, in milliseconds since 1970.
 * @example
 * ```ts
 * import { trafficLight } from '@paretian/risk-measures';
 *
 * const exceedances = Array.from({ length: 250 }, (_, day) => day % 40 === 39);
 * const { latest } = trafficLight(exceedances);
 * latest.zone; // 'yellow'
 * latest.plusFactor; // 0.5
 * ```
 */
export function trafficLight(
  exceedances: Exceedances,
  options: ExceedanceTestOptions = {},
  times?: ArrayLike<number>,
): TrafficLight {
  const declarations = { probability: sharedOptions.probability };
  const { probability } = resolveOptions('trafficLight', declarations, options);
  const series = checkExceedances(exceedances);
  if (times && times.length !== series.length) {
    const message = `There are ${series.length} periods, but ${times.length} times.`;
    throw new ParetianError('invalid-data', message);
  }
  const known = [...series.keys()].filter((i) => series[i] !== null);
  const periods = Math.min(YEAR, known.length);
  const totals = [0];
  for (const i of known) totals.push(totals[totals.length - 1] + Number(series[i]));
  const counts = totals.slice(periods).map((total, start) => total - totals[start]);

  function windowFrom(start: number): TrafficLightWindow {
    const [first, last] = [known[start], known[start + periods - 1]];
    return {
      ...zoneOf(counts[start], periods, probability),
      first,
      last,
      ...(times && { dates: [formatTime(times[first]), formatTime(times[last])] }),
    };
  }
  const most = counts.reduce((a, b) => Math.max(a, b));
  return { latest: windowFrom(counts.length - 1), worst: windowFrom(counts.lastIndexOf(most)) };
}

function zoneOf(count: number, periods: number, probability: number) {
  const cumulative =
    count === periods ? 1 : regularizedBeta(probability, periods - count, count + 1);
  // In a few periods, even no exceedance has a probability above 95%.
  const zone = count === 0 || cumulative < YELLOW ? 'green' : cumulative < RED ? 'yellow' : 'red';
  const isBasel = periods === YEAR && probability === BASEL_PROBABILITY;
  return {
    zone,
    periods,
    exceedances: count,
    cumulativeProbability: cumulative,
    ...(isBasel && { plusFactor: PLUS_FACTORS.at(count) ?? 1 }),
  } as const;
}
