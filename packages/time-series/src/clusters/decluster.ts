import { createSample, ParetianError, resolveOptions, sharedOptions } from '@paretian/core';
import type { OptionDeclarations, Sample, TailSide } from '@paretian/core';
import { exceedanceTimes, gapsBetween, intervalsRatio, outwards } from './exceedances.js';
import { extremalIndex } from './extremal-index.js';

/** What {@link decluster} counts as extreme, and as the end of a cluster. */
export interface DeclusterOptions {
  /** How many extremes to group; twice the root of n by default. */
  readonly k?: number;
  /** In place of `k`: the threshold, measured from `center`, outwards. */
  readonly threshold?: number;
  /** `'upper'` by default. */
  readonly tail?: TailSide;
  /** 0 by default. */
  readonly center?: number;
  /** How many ordinary values in a row end a cluster. By default the extremal index sets it. */
  readonly runLength?: number;
}

/** Extremes that came together. Positions are indices into the series. */
export interface Cluster {
  /** The first exceedance. */
  start: number;
  /** The last exceedance. */
  end: number;
  /** How many exceedances it holds. */
  size: number;
  /** The first of its most extreme values. */
  peakIndex: number;
  /** That value, as it stands in the data. */
  peak: number;
}

/** The clusters in time order, and the settings that made them. */
export interface Declustered {
  /** The threshold, measured from the center outwards. */
  threshold: number;
  /** How many ordinary values in a row end a cluster. */
  runLength: number;
  /** The clusters, earliest first. */
  clusters: Cluster[];
}

/**
 * Groups the values beyond a threshold into clusters, whose peaks are close to independent.
 * Successive exceedances at the times $t_i$ and $t_{i+1}$ share a cluster if
 * $t_{i+1} - t_i \le \text{runLength}$. By default the run length leaves about $\theta N$ clusters
 * of the $N$ exceedances, where $\theta$ is the {@link extremalIndex}.
 *
 * Source: Ferro and Segers (2003), for the default run length.
 *
 * @example
 * ```ts
 * import { decluster } from '@paretian/time-series';
 *
 * const { clusters } = decluster([5, 7, 0, 0, 6, 0], { threshold: 1, runLength: 2 });
 * clusters.map(({ peak }) => peak); // [7, 6]
 * ```
 */
export function decluster(
  series: ArrayLike<number> | Sample,
  options: DeclusterOptions = {},
): Declustered {
  const declarations = {
    k: { type: 'integer', help: 'How many extremes to group.', min: 2 },
    threshold: { type: 'number', help: 'The threshold, from the center outwards.' },
    tail: sharedOptions.tail,
    center: sharedOptions.center,
    runLength: { type: 'integer', help: 'How many ordinary values end a cluster.', min: 0 },
  } as const satisfies OptionDeclarations;
  const { k, tail, center, ...given } = resolveOptions('decluster', declarations, options);
  if (k !== undefined && given.threshold !== undefined) {
    const message = `decluster takes k (${k}) or threshold (${given.threshold}), not both.`;
    throw new ParetianError('invalid-option', message);
  }
  const sample = createSample(series);
  const { values } = sample;
  const threshold = given.threshold ?? thresholdAt(sample, k, tail, center);
  const size = outwards(tail, center);
  const times = exceedanceTimes(values, size, threshold);
  const runLength = given.runLength ?? automaticRunLength(gapsBetween(times));

  const clusters: Cluster[] = [];
  for (const t of times) {
    const open = clusters.at(-1);
    if (!open || t - open.end > runLength) {
      clusters.push({ start: t, end: t, size: 1, peakIndex: t, peak: values[t] });
      continue;
    }
    open.end = t;
    open.size++;
    if (size(values[t]) > size(open.peak)) Object.assign(open, { peakIndex: t, peak: values[t] });
  }
  return { threshold, runLength, clusters };
}

/** Through the estimator, so that k has the same default and the same checks. */
function thresholdAt(
  sample: Sample,
  k: number | undefined,
  tail: TailSide,
  center: number,
): number {
  const { options } = extremalIndex.estimate(sample, { k, tail, center });
  return sample.tail({ tail, center }).threshold(options.k);
}

/** The longest wait within a cluster, when the longest ⌊theta N⌋ waits lie between clusters. */
function automaticRunLength(gaps: Float64Array): number {
  if (gaps.length === 0) return 0;
  const between = Math.floor(intervalsRatio(gaps) * (gaps.length + 1));
  return between >= gaps.length ? 0 : gaps.toSorted()[gaps.length - 1 - between];
}
