import type { Random } from '@paretian/numerics';
import { logNormalizer, type PowerLawFit } from './fit.js';
import { createTally, type Frequencies } from './frequencies.js';

/** Up to this many trials are made one by one. */
const FEW_TRIALS = 24;
/** A whole number that is expected at least this often has its count drawn at once. */
const COMMON = 4;
/** Keeps the draws of a tiny alpha finite. */
const LARGEST = 1e300;

/** For a shape from 1, by the method of Marsaglia and Tsang (2000). */
function drawGamma(random: Random, shape: number): number {
  const d = shape - 1 / 3;
  for (;;) {
    const z = random.normal();
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && -random.exponential() < (z * z) / 2 + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** Exact for any number of trials: the median of their uniform numbers settles half of them. */
export function drawBinomial(random: Random, trials: number, chance: number): number {
  if (chance >= 1) return trials;
  if (trials <= FEW_TRIALS) {
    let successes = 0;
    for (let i = 0; i < trials; i++) if (random.uniform() < chance) successes++;
    return successes;
  }
  const rank = Math.ceil(trials / 2);
  const below = drawGamma(random, rank);
  const median = below / (below + drawGamma(random, trials + 1 - rank));
  return median < chance
    ? rank + drawBinomial(random, trials - rank, (chance - median) / (1 - median))
    : drawBinomial(random, rank - 1, chance / median);
}

const drawPareto = (random: Random, alpha: number, xMin: number) =>
  Math.min(LARGEST, xMin * Math.exp(random.exponential() / alpha));

/** Exact: the whole part of a Pareto number, kept in proportion to the ratio of the two masses. */
function drawZipf(random: Random, alpha: number, xMin: number): number {
  const surplus = (x: number) => -x * Math.expm1(-alpha * Math.log1p(1 / x));
  for (;;) {
    const x = Math.floor(drawPareto(random, alpha, xMin));
    if (random.uniform() * surplus(x) <= surplus(xMin)) return x;
  }
}

/** As many values as the table has: from the fitted law in the tail, and from the table below it. */
export function drawReplicate(random: Random, table: Frequencies, fit: PowerLawFit): Frequencies {
  const { isDiscrete, alpha, first } = fit;
  const tally = createTally();
  let left = table.atLeast[0];
  function share(value: number, chance: number): void {
    const count = drawBinomial(random, left, chance);
    tally.add(value, count);
    left -= count;
  }
  for (let row = 0; row < first; row++) {
    share(table.values[row], table.counts[row] / table.atLeast[row]);
  }
  let { xMin } = fit;
  while (isDiscrete) {
    const hazard = Math.exp(-logNormalizer({ isDiscrete, alpha, xMin }));
    if (left * hazard < COMMON) break;
    share(xMin++, hazard);
  }
  const draw = isDiscrete ? drawZipf : drawPareto;
  const rare = new Float64Array(left).map(() => draw(random, alpha, xMin));
  for (const value of rare.sort()) tally.add(value, 1);
  return tally.finish();
}
