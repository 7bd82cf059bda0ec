import { createRandom, findRoot } from '@paretian/numerics';
import {
  createObservations,
  generalizedPareto,
  lognormal,
  normal,
  type KnownLaw,
  type Observations,
} from 'paretian';

/** A daily series with clusters of extremes, whose return levels are known exactly. */
export interface DailyRecord {
  readonly label: string;
  /** Dated values for whole calendar years. */
  readonly sample: (years: number, options: { seed: number }) => Observations;
  /** The level that a year's maximum exceeds with probability 1/period. */
  readonly annualLevel: (period: number) => number;
  /** The level that one cluster exceeds in the period, on average. */
  readonly clusterLevel: (period: number) => number;
}

const DAY = 86_400_000;

/**
 * The max-autoregression Z(t) = max(memory · Z(t−1), (1 − memory) · shock) of unit Fréchet values,
 * whose extremal index is 1 − memory. It is given the margin of a law, and a scale that swings with
 * the seasons by the share `season`.
 */
function dailyRecord(label: string, law: KnownLaw, memory: number, season = 0): DailyRecord {
  const scaleOn = (day: number) => 1 - season * Math.cos((2 * Math.PI * day) / 365.25);
  function sample(years: number, { seed }: { seed: number }) {
    const random = createRandom(seed);
    const times = Float64Array.from({ length: Date.UTC(1970 + years, 0) / DAY }, (_, t) => t * DAY);
    let z = 1 / random.exponential();
    const values = times.map((_, day) => {
      z = Math.max(memory * z, (1 - memory) / random.exponential());
      return scaleOn(day) * law.isf(-Math.expm1(-1 / z));
    });
    return createObservations({ values, times });
  }
  /** −ln P(a year stays below the level). Each shock must keep all later days below it. */
  function hazardOf(level: number) {
    let [hazard, bound] = [0, 0];
    for (let day = 364; day >= 0; day--) {
      bound = Math.max(memory * bound, -Math.log1p(-law.sf(level / scaleOn(day))));
      hazard += day > 0 ? (1 - memory) * bound : bound;
    }
    return hazard;
  }
  const levelAt = (hazard: number) =>
    findRoot((level) => hazardOf(level) - hazard, law.isf(0.1), 2 * law.isf(hazard / 1e4));
  return {
    label,
    sample,
    annualLevel: (period) => levelAt(-Math.log1p(-1 / period)),
    clusterLevel: (period) => levelAt(1 / period),
  };
}

const MARGINS: [label: string, law: KnownLaw][] = [
  ['GPD 0.3', generalizedPareto({ gamma: 0.3 })],
  ['lognormal', lognormal({ mu: 0, sigma: 1 })],
  ['exponential', generalizedPareto({ gamma: 0 })],
  ['normal', normal()],
  ['GPD -0.2', generalizedPareto({ gamma: -0.2 })],
];

export const DAILY_RECORDS: readonly DailyRecord[] = MARGINS.flatMap(([label, law]) => [
  dailyRecord(`${label}, clusters of 2 days`, law, 0.5),
  dailyRecord(`${label}, clusters of 4 days, seasons`, law, 0.75, 0.5),
]);
