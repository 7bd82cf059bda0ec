import type { Estimator } from '@paretian/core';
import { createRandom, type Random } from '@paretian/numerics';
import type { StableLaw } from '@paretian/stable-dist';

const REPLICATIONS = 200;

/** The most order statistics that one replication draws. */
const MOST_DRAWN = 2048;

/** Deeper values of k are simulated on samples smaller by a power of this. */
const SHRINKAGE = 8;

/** An estimator on the upper tail, about 0, of samples of `n` from a law. */
export interface BandTask {
  readonly law: StableLaw;
  readonly n: number;
  readonly estimator: Estimator;
  readonly confidence: number;
  readonly seed: number;
}

/**
 * Between which values the estimate of alpha falls at each of the ascending `ks`. Only the top of
 * each sample is drawn. Beyond `MOST_DRAWN`, the spread is that at k/c of n/c values, divided by
 * √c, about the estimate on the law's own quantiles.
 */
export function stableBand(task: BandTask, ks: readonly number[]) {
  const { law, n, estimator } = task;
  const deepest = ks[ks.length - 1];
  const ends = gammaQuantiles(
    task,
    n,
    ks.filter((k) => k <= MOST_DRAWN),
  );
  if (deepest > MOST_DRAWN) {
    const ideal = Float64Array.from({ length: deepest + 1 }, (_, i) => (i + 0.5) / n);
    const centers = gammasOf(estimator, n, law.isf(ideal), ks);
    for (let c = SHRINKAGE; ends.length < ks.length; c *= SHRINKAGE) {
      const tier = ks.slice(ends.length).filter((k) => k <= c * MOST_DRAWN);
      const smaller = tier.map((k) => Math.floor(k / c));
      for (const [low, median, high] of gammaQuantiles(task, Math.ceil(n / c) + 1, smaller)) {
        const center = centers[ends.length];
        ends.push([low, median, high].map((end) => center + (end - median) / Math.sqrt(c)));
      }
    }
  }
  const alphaOf = (gamma: number) => 1 / Math.max(0, gamma);
  return { lower: ends.map((end) => alphaOf(end[2])), upper: ends.map((end) => alphaOf(end[0])) };
}

/** At each k, the ends and the median of the simulated gammas; NaN where most are undefined. */
function gammaQuantiles(task: BandTask, n: number, ks: readonly number[]): number[][] {
  if (ks.length === 0) return [];
  const { law, estimator, confidence, seed } = task;
  const random = createRandom(seed);
  const depth = ks[ks.length - 1] + 1;
  const paths = Array.from({ length: REPLICATIONS }, () =>
    gammasOf(estimator, n, law.isf(smallestUniforms(random, n, depth)), ks),
  );
  return ks.map((_, i) => {
    const gammas = Float64Array.from(paths, (path) => path[i])
      .filter(Number.isFinite)
      .sort();
    const at = (p: number) => gammas[Math.round(p * (gammas.length - 1))];
    const levels = [(1 - confidence) / 2, 0.5, (1 + confidence) / 2];
    return levels.map((p) => (gammas.length >= REPLICATIONS / 2 ? at(p) : NaN));
  });
}

/** The `count` smallest of `n` uniform numbers, by the representation of Rényi (1953). */
function smallestUniforms(random: Random, n: number, count: number): Float64Array {
  const uniforms = new Float64Array(count);
  let exponential = 0;
  for (let i = 0; i < count; i++) {
    exponential += random.exponential() / (n - i);
    uniforms[i] = -Math.expm1(-exponential);
  }
  return uniforms;
}

function gammasOf(estimator: Estimator, n: number, largest: Float64Array, k: readonly number[]) {
  // Rounding may swap two quantiles that nearly meet, and the first may overflow.
  largest[0] = Math.min(largest[0], Number.MAX_VALUE);
  for (let i = 1; i < largest.length; i++) largest[i] = Math.min(largest[i], largest[i - 1]);
  const { estimates } = estimator.path({ form: 'extremes', n, largest, smallest: [] }, { k });
  return 'gamma' in estimates ? estimates.gamma : estimates.alpha.map((alpha) => 1 / alpha);
}
