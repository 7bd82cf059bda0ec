import { aggregateLoss, annualTotal, burr, lognormal, pareto, type Law } from 'paretian';
import { createRandom } from '@paretian/numerics';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';

const YEARS = 10;
const LAWS: Record<string, Law> = {
  'Pareto, alpha 2': pareto({ alpha: 2 }),
  'lognormal, sigma 1.5': lognormal({ mu: 0, sigma: 1.5 }),
  'Burr, alpha 1.5': burr({ alpha: 1.5, rho: -1 }),
};

/** The events of a Poisson process of rate 1 before the time `mean`. */
function poissonCount(mean: number, seed: number): number {
  const random = createRandom(seed);
  let count = -1;
  for (let time = 0; time < mean; count++) time -= Math.log(random.uniform());
  return count;
}

function cell(label: string, law: Law, rate: number): Cell {
  const n = YEARS * rate;
  return {
    label: `${label}, ${rate} claims a year`,
    law,
    // A study has samples of one size, so each is cut to a Poisson number, seeded by a spare value.
    n: 2 * n,
    estimator: adHoc(['valueAtRisk'], ({ values }) => {
      const seed = Math.floor(2 ** 40 * law.sf(values[2 * n - 1]));
      const claims = values.slice(0, poissonCount(n, seed));
      return { valueAtRisk: annualTotal.estimate(claims, { years: YEARS }).estimates.valueAtRisk };
    }),
    truth: { valueAtRisk: aggregateLoss(law, { rate }).quantile(0.995) },
    range: [0.9, 1],
    replications: 100,
  };
}

/** The coverage of the 95% interval of the 1-in-200 total, from ten years of claims. */
export const annualTotalSuite: TargetSuite = {
  name: 'annual-total',
  cells: () =>
    Object.entries(LAWS).flatMap(([label, law]) =>
      [20, 60, 200].map((rate) => cell(label, law, rate)),
    ),
};
