import { stable, stableEcf, stableQuantile } from 'paretian';
import type { TargetSuite } from './cell.js';

const SHAPES = [
  [0.7, 0.5],
  [1.1, 0],
  [1.5, 0.5],
  [1.8, 0],
] as const;

/** Coverage of the four S0 parameters by the quantile and characteristic function fits. */
export const quickFitsSuite: TargetSuite = {
  name: 'quick-fits',
  cells: () =>
    [stableQuantile, stableEcf].flatMap((estimator) =>
      SHAPES.map(([alpha, beta]) => ({
        label: `${estimator.name}, alpha ${alpha}, beta ${beta}`,
        law: stable({ alpha, beta, parameterization: 'S0' }),
        n: 1000,
        estimator: estimator.with({ parameterization: 'S0' }),
        truth: { alpha, beta, scale: 1, location: 0 },
        range: [0.93, 0.97] as const,
      })),
    ),
};
