import { stable, stableMle } from 'paretian';
import type { Cell, TargetSuite } from './cell.js';

function cell(alpha: number, beta: number, n: number): Cell {
  const truth = { alpha, beta, scale: 1, location: 0 };
  return {
    label: `alpha ${alpha}, beta ${beta}`,
    law: stable({ ...truth, parameterization: 'S0' }),
    n,
    estimator: stableMle.with({ parameterization: 'S0' }),
    truth,
    range: [0.93, 0.97],
  };
}

/** The coverage of the default 95% intervals. A beta that is left out counts as a miss. */
export const stableMleSuite: TargetSuite = {
  name: 'stable-mle',
  cells: () =>
    [0.7, 1.1, 1.5, 1.8].flatMap((alpha) =>
      [0, 0.5].flatMap((beta) => [1000, 3000].map((n) => cell(alpha, beta, n))),
    ),
};
