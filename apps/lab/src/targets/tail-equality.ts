import { createColumns, pareto, stable, student, tailEqualityTest, type Law } from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';
import {
  garchPair,
  mapped,
  paretoPair,
  stacked,
  studentPair,
  unstacked,
  type Pair,
} from './pairs.js';

type Sampler = Pick<Law, 'sample'>;

const t = (degreesOfFreedom: number) => student({ degreesOfFreedom });

const tails = (label: string, law: Sampler, n: number): Cell => ({
  label: `Two tails: ${label}`,
  law,
  n,
  estimator: tailEqualityTest,
});

const series = (label: string, pair: Pair, rows: number): Cell => ({
  label: `Two series: ${label}, ${rows} rows`,
  law: stacked(pair),
  n: 2 * rows,
  estimator: adHoc(['pValue'], ({ values }) => ({
    pValue: tailEqualityTest.estimate(unstacked(values)).estimates.pValue,
  })),
});

/** The second group is also stretched and moved. */
function groups(label: string, first: Sampler, second: Sampler, sizes: [number, number]): Cell {
  const n = sizes[0] + sizes[1];
  const keys = { group: Array.from({ length: n }, (_, row) => (row < sizes[0] ? 'a' : 'b')) };
  return {
    label: `Two groups: ${label}, ${sizes.join(' and ')} values`,
    law: {
      sample: (_, { seed = 1 } = {}) =>
        Float64Array.of(
          ...first.sample(sizes[0], { seed }),
          ...second.sample(sizes[1], { seed: -seed }).map((value) => 100 + 7 * value),
        ),
    },
    n,
    estimator: adHoc(['pValue'], ({ values }) => ({
      pValue: tailEqualityTest.estimate(createColumns({ columns: { values }, keys })).estimates
        .pValue,
    })),
  };
}

const garchSeries: Sampler = {
  sample: (n, options) =>
    stacked(garchPair(0, 'own'))
      .sample(2 * n, options)
      .slice(0, n),
};
const rescaled = mapped(studentPair(4, 0.7), (x, y) => [x, 50 + 10 * y]);
const noisyCopy = mapped(studentPair(3, 0), (x, _, random) => [x, x + 0.05 * random.normal()]);
const [pareto2, pareto3] = [2, 3].map((alpha) => pareto({ alpha }));

const trueClaims = (): Cell[] => [
  tails('Student 3', t(3), 250),
  tails('Student 3', t(3), 2500),
  tails('GARCH', garchSeries, 2500),
  series('independent Pareto 2', paretoPair(0, 2), 1000),
  series('Student 4, rho 0.7, other scale and origin', rescaled, 250),
  series('Student 4, rho 0.7, other scale and origin', rescaled, 2500),
  series('Student 3, rho 0.99', studentPair(3, 0.99), 1000),
  series('Pareto 2, Gaussian copula, rho 0.999', paretoPair(0.999, 2), 1000),
  series('Student 3 and a noisy copy', noisyCopy, 1000),
  series('GARCH, common volatility', garchPair(0.5, 'common'), 2500),
  series('GARCH, own volatilities', garchPair(0.5, 'own'), 2500),
  groups('Pareto 2', pareto2, pareto2, [300, 3000]),
  groups('Student 4', t(4), t(4), [200, 2000]),
  groups('Student 4', t(4), t(4), [1000, 2000]),
];

/** Equal indices too, but the biases differ and do not cancel. */
const otherShapes = (): Cell[] => [
  tails('unlike shapes, stable 1.5 with beta 0.5', stable({ alpha: 1.5, beta: 0.5 }), 2500),
  groups('unlike shapes, Pareto 3 and Student 3', pareto3, t(3), [2500, 2500]),
];

const falseClaims = (): Cell[] => [
  groups('power, Student 2 and 4', t(2), t(4), [1000, 1000]),
  groups('power, Student 2 and 4', t(2), t(4), [2500, 2500]),
  groups('power, Student 3 and 4', t(3), t(4), [2500, 2500]),
  series('power, Pareto 2 and 3, independent', paretoPair(0, 2, 3), 2500),
  series('power, Pareto 2 and 3, rho 0.9', paretoPair(0.9, 2, 3), 2500),
];

/** The size and the power of the test at 5%. */
export const tailEqualitySuite: TargetSuite = {
  name: 'tail-equality-test',
  cells: () => [
    ...trueClaims().map((cell) => ({ ...cell, range: [0.03, 0.08] as const })),
    ...[...otherShapes(), ...falseClaims()].map((cell) => ({ ...cell, replications: 200 })),
  ],
};
