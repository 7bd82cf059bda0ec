import { stable } from '@paretian/stable-dist';
import { deepestK, ESTIMATORS, PRINTED_K, SCALES, SETTINGS } from './design.js';
import { createScaleReader, type Kept } from './scales.js';

/** What one estimator did in one run. */
export interface Outcome {
  /** At [k₁][k₂], in how many samples both were kept and k₁ came closer to the truth. */
  readonly closer: readonly Uint32Array[];
  /** Estimate over truth at the k of Table 2, ascending, with the sample that each came from. */
  readonly ratios: { readonly ratio: number; readonly replication: number }[];
}

/** The samples of one n, alpha and scale. */
export interface Run {
  readonly replications: number;
  /** In the order of ESTIMATORS. */
  readonly outcomes: readonly Outcome[];
}

/** Runs one of SETTINGS at each of SCALES, on separate samples. */
export function simulate(setting: number, replications: number): Run[] {
  const { n, alpha } = SETTINGS[setting];
  const read = createScaleReader(n);
  const width = deepestK(n) + 1;
  return SCALES.map((scale, column) => {
    const seed = 1 + setting * SCALES.length + column;
    const draws = stable({ alpha, scale }).sample(n * replications, { seed });
    const outcomes = ESTIMATORS.map((): Outcome => ({
      closer: Array.from({ length: width }, () => new Uint32Array(width)),
      ratios: [],
    }));
    for (let replication = 0; replication < replications; replication++) {
      read(draws.subarray(n * replication, n * (replication + 1))).forEach((kept, estimator) => {
        const { closer, ratios } = outcomes[estimator];
        countCloser(closer, kept, scale);
        const chosen = kept.find(({ k }) => k === PRINTED_K[n][estimator]);
        if (chosen) ratios.push({ ratio: chosen.scale / scale, replication });
      });
    }
    for (const { ratios } of outcomes) ratios.sort((a, b) => a.ratio - b.ratio);
    return { replications, outcomes };
  });
}

function countCloser(closer: Outcome['closer'], kept: readonly Kept[], truth: number): void {
  for (const first of kept) {
    const error = Math.abs(first.scale - truth);
    for (const second of kept) {
      if (error < Math.abs(second.scale - truth)) closer[first.k][second.k]++;
    }
  }
}
