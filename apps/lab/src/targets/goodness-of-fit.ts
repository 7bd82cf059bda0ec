import {
  andersonDarling,
  chiSquare,
  kolmogorovSmirnov,
  normalityTest,
  stable,
  student,
  summationCheck,
} from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';

const SIZE = [0.03, 0.07] as const;

const stableCase = (alpha: number, beta: number, n: number) => ({
  label: `alpha ${alpha}, beta ${beta}`,
  law: stable({ alpha, beta }),
  n,
});
const studentCase = (df: number, n: number) => ({
  label: `Student ${df}`,
  law: student({ degreesOfFreedom: df }),
  n,
});

const summation = adHoc(['pValue'], (sample) => ({
  pValue: summationCheck(sample).trend?.pValue ?? 1,
}));

function cellsOf(name: string, estimator: Cell['estimator'], cases: Omit<Cell, 'estimator'>[]) {
  return cases.map((cell): Cell => ({ ...cell, label: `${name}: ${cell.label}`, estimator }));
}

/** The size and power of the tests of fit, the normality test and the summation check. */
export const goodnessOfFitSuite: TargetSuite = {
  name: 'goodness-of-fit',
  cells: () => [
    ...[andersonDarling, kolmogorovSmirnov.with({ replications: 399 }), chiSquare].flatMap((test) =>
      cellsOf(test.name, test, [
        ...[
          stableCase(1.5, 0.5, 1000),
          stableCase(0.7, 1, 500),
          stableCase(1.95, 0, 1000),
          stableCase(2, 0, 200),
        ].map((cell) => ({ ...cell, range: SIZE, replications: 1000 })),
        { ...stableCase(1.7, 0, 50), replications: 1000 },
        { ...studentCase(3, 3000), replications: 200 },
      ]),
    ),
    ...cellsOf('normality-test', normalityTest, [
      ...[30, 500, 5000].map((n) => ({ ...stableCase(2, 0, n), range: SIZE, replications: 8000 })),
      ...[stableCase(1.8, 0, 100), stableCase(1.98, 0, 1000)].map((cell) => ({
        ...cell,
        replications: 500,
      })),
    ]),
    ...cellsOf('summation', summation, [
      ...[stableCase(1.5, 0.5, 3000), stableCase(0.8, 0, 1000), stableCase(1.9, 0, 1000)].map(
        (cell) => ({ ...cell, range: [0, SIZE[1]] as const, replications: 500 }),
      ),
      ...[studentCase(3, 3000), studentCase(5, 3000)].map((cell) => ({
        ...cell,
        replications: 200,
      })),
    ]),
  ],
};
