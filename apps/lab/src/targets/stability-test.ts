import { dumouchel, lognormal, pareto, stabilityTest, stable, student } from 'paretian';
import type { Cell, TargetSuite } from './cell.js';

const SHAPES_BY_SIZE: [n: number, shapes: string][] = [
  [1000, '0.5,0 0.7,1 1,0 1.1,0.5 1.5,0 1.5,-1 1.7,0.5 1.8,0 1.9,1 1.95,0 1.99,0.5 2,0'],
  [3000, '0.8,-0.5 1.5,0.5 1.8,0 1.8,1 1.95,-0.5 2,0'],
  [50, '0.7,1 1.5,0 1.9,0.5 2,0'],
  [200, '1.2,1 1.7,0 2,0'],
  [30_000, '1.7,0.3 1.995,0'],
];

const size = (): Cell[] =>
  SHAPES_BY_SIZE.flatMap(([n, shapes]) =>
    shapes.split(' ').map((shape) => {
      const [alpha, beta] = shape.split(',').map(Number);
      const label = `Stable, alpha ${alpha}, beta ${beta}`;
      const law = stable({ alpha, beta });
      const replications = n === 200 && alpha < 2 ? 6000 : 2000;
      const range = [0.03, 0.07] as const;
      return { label, law, n, estimator: stabilityTest, range, replications };
    }),
  );

const power = (label: string, law: Cell['law'], ...targets: [n: number, least?: number][]) =>
  targets.map(([n, least]): Cell => ({
    label,
    law,
    n,
    estimator: stabilityTest,
    ...(least !== undefined && { range: [least, 1] as const }),
  }));

export const stabilityTestSuite: TargetSuite = {
  name: 'stability-test',
  cells: () => [
    ...size(),
    ...power('Student t3', student({ degreesOfFreedom: 3 }), [250], [1000, 0.7], [3000, 0.9]),
    ...power('Student t5', student({ degreesOfFreedom: 5 }), [1000, 0.7], [3000, 0.9]),
    ...power('DuMouchel, gamma 0', dumouchel({ gamma: 0 }), [1000, 0.7], [3000, 0.9]),
    ...power('DuMouchel, gamma 0.2', dumouchel({ gamma: 0.2 }), [1000], [3000, 0.9]),
    ...power('DuMouchel, gamma 0.5', dumouchel({ gamma: 0.5 }), [3000]),
    ...power('Lognormal', lognormal(), [250]),
    ...power('Pareto, alpha 1.5', pareto({ alpha: 1.5 }), [250]),
  ],
};
