import { stable, stableTailMle } from 'paretian';
import type { TargetSuite } from './cell.js';

export const stableTailMleSuite: TargetSuite = {
  name: 'stable-tail-mle',
  cells: () =>
    [1.1, 1.3, 1.5, 1.8, 1.9].map((alpha) => ({
      label: `alpha ${alpha}`,
      law: stable({ alpha }),
      n: 3000,
      estimator: stableTailMle,
      truth: { alpha, scale: 1 },
      range: [0.92, 0.97],
    })),
};
