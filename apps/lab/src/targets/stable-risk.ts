import {
  expectedShortfall,
  ParetianError,
  riskOf,
  stable,
  twoSidedDeviation,
  valueAtRisk,
  type Estimate,
  type Sample,
} from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';

const model = 'stable';

/** All three measures from one fit. One that the fit makes infinite counts as a miss. */
function estimateAll(sample: Sample) {
  const measures = {
    valueAtRisk: () => valueAtRisk.estimate(sample, { model, probability: 0.999 }),
    shortfall: () => expectedShortfall.estimate(sample, { model, probability: 0.99 }),
    deviation: () => twoSidedDeviation.estimate(sample, { model, r: 0.8 }),
  };
  const estimates: Record<string, Estimate> = {};
  for (const [name, run] of Object.entries(measures)) {
    try {
      estimates[name] = run().estimates.risk;
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
    }
  }
  return estimates;
}

function cell(alpha: number, beta: number, n: number, replications: number): Cell {
  const law = stable({ alpha, beta });
  const risk = riskOf(law);
  return {
    label: `alpha ${alpha}, beta ${beta}`,
    law,
    n,
    estimator: adHoc(['valueAtRisk', 'shortfall', 'deviation'], estimateAll),
    truth: {
      valueAtRisk: risk.valueAtRisk(0.999),
      shortfall: risk.expectedShortfall(0.99),
      deviation: risk.twoSidedDeviation(0.8),
    },
    range: [0.9, 1],
    replications,
  };
}

/** The coverage of 95% intervals under the fitted stable law, on stable samples. */
export const stableRiskSuite: TargetSuite = {
  name: 'stable-risk',
  cells: () => [
    cell(1.5, 0, 3000, 2000),
    cell(1.8, 0, 3000, 1000),
    cell(1.5, 0.5, 3000, 1000),
    cell(1.95, 0, 1000, 300),
  ],
};
