// To compute the recomputed values again, run: python3 scripts/meraghni_soltane.py
import type { Column } from './columns.js';

/** By alpha and column: a value at scale 1, and its standard error. */
export type Recomputed = Readonly<
  Partial<Record<string, Partial<Record<Column, readonly [number, number]>>>>
>;

// From 10,000 samples of each alpha, by a separate implementation. The errors of its shares are
// binomial, and those of its medians are ours at the same count, with their rounding.

export const RECOMPUTED_ALPHA: Recomputed = {
  1.1: {
    mean: [1.114, 0.001],
    mse: [0.0105, 0.0002],
    lower: [0.978, 0.001],
    upper: [1.3, 0.001],
    coverage: [0.918, 0.003],
  },
  1.2: {
    mean: [1.229, 0.001],
    mse: [0.0141, 0.0003],
    lower: [1.077, 0.001],
    upper: [1.436, 0.002],
    coverage: [0.89, 0.003],
  },
  1.5: {
    mean: [1.635, 0.002],
    mse: [0.0464, 0.0006],
    lower: [1.424, 0.002],
    upper: [1.929, 0.002],
    coverage: [0.619, 0.005],
  },
  1.8: {
    mean: [2.398, 0.004],
    mse: [0.496, 0.005],
    lower: [2.011, 0.004],
    upper: [2.993, 0.003],
    coverage: [0.355, 0.005],
  },
};

export const RECOMPUTED_LOCATION: Recomputed = {
  1.2: { coverage: [0.878, 0.003], 'median length': [2.1, 0.018] },
  1.3: { coverage: [0.933, 0.003], 'median length': [0.92, 0.007] },
  1.5: { coverage: [0.983, 0.001], 'median length': [0.36, 0.003] },
};

export const RECOMPUTED_SCALE: Recomputed = {
  1.2: {
    mean: [1.129, 0.004],
    lower: [0.828, 0.003],
    upper: [1.584, 0.007],
    coverage: [0.762, 0.004],
  },
  1.3: {
    mean: [1.204, 0.006],
    lower: [0.909, 0.004],
    upper: [1.636, 0.009],
    coverage: [0.62, 0.005],
  },
  1.5: {
    mean: [1.644, 0.014],
    lower: [1.294, 0.011],
    upper: [2.132, 0.018],
    coverage: [0.341, 0.005],
  },
};
