// To compute the recomputed values again, run: python3 scripts/dumouchel.py
import { generalizedPareto, lognormal, normal, student } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { tailShapeOf } from '@paretian/tail-index';
import { compare } from '../compare.js';
import type { Table } from '../types.js';

const EXACT_SHAPE =
  "The printed value is the law's exact shape, not the fit to 1,000 quantiles that the paper defines.";
const NOT_PRINTED =
  'Not in the paper. It is below 1/alpha, so comparing 1/gamma with alpha leans against stability.';

/** Table 3: the generalized Pareto shape of the upper tenth of common laws. */
export function tailShapeTable(): Table {
  const rows = [
    {
      row: 'uniform',
      law: generalizedPareto({ gamma: -1 }),
      printed: '-1.000',
      recomputed: '-1.00000',
    },
    {
      row: 'triangular',
      law: generalizedPareto({ gamma: -0.5 }),
      printed: '-0.500',
      recomputed: '-0.50483',
      reason: EXACT_SHAPE,
    },
    { row: 'normal', law: normal(), printed: '-0.151', recomputed: '-0.15078' },
    {
      row: 'normal, 10,000 quantiles',
      law: normal(),
      points: 10_000,
      printed: '-0.145',
      recomputed: '-0.14466',
    },
    {
      row: 'exponential',
      law: generalizedPareto({ gamma: 0 }),
      printed: '0.000',
      recomputed: '-0.00254',
      reason: EXACT_SHAPE,
    },
    {
      row: 'Student 5',
      law: student({ degreesOfFreedom: 5 }),
      printed: '0.099',
      recomputed: '0.09897',
    },
    { row: 'lognormal', law: lognormal(), printed: '0.259', recomputed: '0.25938' },
    {
      row: 'Student 2',
      law: student({ degreesOfFreedom: 2 }),
      printed: '0.452',
      recomputed: '0.45186',
    },
    {
      row: 'Cauchy',
      law: student({ degreesOfFreedom: 1 }),
      printed: '0.988',
      recomputed: '0.98764',
    },
    { row: 'stable 1.5', law: stable({ alpha: 1.5 }), recomputed: '0.608', reason: NOT_PRINTED },
    { row: 'stable 1.7', law: stable({ alpha: 1.7 }), recomputed: '0.448', reason: NOT_PRINTED },
    { row: 'stable 1.9', law: stable({ alpha: 1.9 }), recomputed: '0.205', reason: NOT_PRINTED },
  ];
  return {
    title: 'Table 3: the tail shape of the upper tenth of a law',
    cells: rows.map(({ law, points, ...cell }) =>
      compare({ ...cell, column: 'gamma', ours: { value: tailShapeOf(law, { points }) } }),
    ),
  };
}
