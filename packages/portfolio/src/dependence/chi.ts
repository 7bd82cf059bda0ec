import { varianceOf } from '../influence.js';
import { harmlessTies, regionOf, type Precision, type RankedPair } from './pair.js';
import type { TailDependenceLevel } from './types.js';

/** Chi and chi-bar at a level, or nothing where a series has no value beyond it. */
export function chiAt(
  pair: RankedPair,
  level: number,
  { confidence, isSerial, critical }: Precision,
): { figures: TailDependenceLevel; isTied: boolean } | undefined {
  const { first, second, joint } = pair;
  const n = joint.length;
  // A rank that equals the level but for rounding is not beyond it.
  const cut = (n + 1) * (1 - level) - 1e-7;
  const { inFirst, inSecond, count, slopes } = regionOf(pair, cut);
  if (inFirst === 0 || inSecond === 0) return undefined;
  const nominal = n * (1 - level);
  const isTied = [inFirst, inSecond].some(
    (held) => Math.abs(held - nominal) > harmlessTies(nominal),
  );
  // A tie falls on one side of the level as a whole. The nominal count could then put chi above 1.
  const beyond = isTied ? Math.sqrt(inFirst * inSecond) : nominal;
  if (beyond >= n) return undefined;
  // The nominal count need not be whole, but series that share every extreme have a chi of 1.
  const chi = count === Math.max(inFirst, inSecond) ? 1 : Math.min(1, count / beyond);

  // An extreme in one series pushes another row out of that series' top ranks.
  const [ofFirst, ofSecond] = isTied ? [chi / 2, chi / 2] : slopes;
  const influence = new Float64Array(n);
  for (let t = 0; t < n; t++) {
    const pushed = (first[t] < cut ? ofFirst : 0) + (second[t] < cut ? ofSecond : 0);
    influence[t] = ((joint[t] < cut ? 1 : 0) - pushed) / beyond;
  }
  const variance = Math.max(varianceOf(influence, false), varianceOf(influence, isSerial));
  const isInside = count > 0 && count < Math.min(beyond, inFirst, inSecond) && variance > 0;
  const trials = isInside ? (chi * (1 - chi)) / variance : beyond;
  const [lower, upper] = wilsonLimits(chi, trials, critical);
  const standardError = Math.sqrt(variance);

  const logShare = Math.log(beyond / n);
  const barOf = (value: number) => (2 * logShare) / (logShare + Math.log(value)) - 1;
  const barSlope = (-2 * logShare) / (chi * (logShare + Math.log(chi)) ** 2);
  const made = { confidence, method: isSerial ? 'block-rank-score' : 'rank-score' };
  const figures = {
    level,
    jointCount: count,
    chi: { value: chi, ...(isInside && { standardError }), interval: { lower, upper, ...made } },
    chiBar: {
      value: barOf(chi),
      ...(isInside && { standardError: barSlope * standardError }),
      interval: { lower: barOf(lower), upper: barOf(upper), ...made },
    },
  };
  return { figures, isTied };
}

/** Wilson's score interval for a share of so many trials. */
function wilsonLimits(share: number, trials: number, critical: number): [number, number] {
  const pull = critical ** 2 / trials;
  const middle = (share + pull / 2) / (1 + pull);
  const half = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4) / (1 + pull);
  return [share === 0 ? 0 : middle - half, share === 1 ? 1 : middle + half];
}
