import {
  exceedanceProbability,
  expectedShortfall,
  generalizedPareto,
  layerPremium,
  pareto,
  rightTailDeviation,
  riskOf,
  stable,
  student,
  twoSidedDeviation,
  valueAtRisk,
  type Estimator,
  type Law,
  type LawRisk,
} from 'paretian';
import type { Cell, TargetSuite } from './cell.js';

type Measure = readonly [label: string, estimator: Estimator, truth: (risk: LawRisk) => number];

const layer = { retention: 10, limit: 40 };
const MEASURES = {
  quantile: [
    '99.9% value at risk',
    valueAtRisk.with({ probability: 0.999 }),
    (risk) => risk.valueAtRisk(0.999),
  ],
  shortfall: ['99% shortfall', expectedShortfall, (risk) => risk.expectedShortfall(0.99)],
  layer: ['layer 40 over 10', layerPremium.with(layer), (risk) => risk.layerPremium(layer)],
  exceedance: [
    'loss above 30',
    exceedanceProbability.with({ loss: 30 }),
    (risk) => risk.exceedanceProbability(30),
  ],
  twoSided: [
    'two-sided deviation',
    twoSidedDeviation.with({ r: 0.9 }),
    (risk) => risk.twoSidedDeviation(0.9),
  ],
  right: [
    'right-tail deviation',
    rightTailDeviation.with({ r: 0.9 }),
    (risk) => risk.rightTailDeviation(0.9),
  ],
} satisfies Record<string, Measure>;

function cellsOf(
  lawName: string,
  law: Law,
  model: string,
  names: (keyof typeof MEASURES)[],
  extra: Partial<Cell> = {},
): Cell[] {
  const options = model === 'tied lpy' ? { model: 'lpy', tied: true } : { model };
  return names.map((name) => {
    const [label, estimator, truth]: Measure = MEASURES[name];
    return {
      label: `${model} on ${lawName}: ${label}`,
      law,
      n: 3000,
      estimator: estimator.with(options),
      truth: { risk: truth(riskOf(law)) },
      ...extra,
    };
  });
}

/** The coverage of risk intervals under the models with an empirical middle, at their default k. */
export const riskSuite: TargetSuite = {
  name: 'risk',
  cells() {
    const [power, excess] = [pareto({ alpha: 2.5 }), generalizedPareto({ gamma: 0.3 })];
    const target = { range: [0.9, 1] } as const;
    const twoTailed = Object.entries({
      'Student 3': student({ degreesOfFreedom: 3 }),
      'stable 1.5': stable({ alpha: 1.5 }),
      'stable 1.8': stable({ alpha: 1.8 }),
    });
    return [
      ...cellsOf('Pareto 2.5', power, 'weissman', ['quantile', 'shortfall'], target),
      ...cellsOf('GPD 0.3', excess, 'gpd', ['quantile', 'shortfall'], target),
      ...cellsOf('Pareto 2.5', power, 'weissman', ['layer', 'exceedance', 'right']),
      ...cellsOf('GPD 0.3', excess, 'gpd', ['layer', 'exceedance', 'right']),
      ...cellsOf('Student 10', student({ degreesOfFreedom: 10 }), 'empirical', ['twoSided']),
      ...twoTailed.flatMap(([name, law]) =>
        ['weissman', 'gpd', 'tied lpy'].flatMap((model) =>
          cellsOf(name, law, model, ['twoSided'], { replications: 1000 }),
        ),
      ),
    ];
  },
};
