import { normal, riskOf, shortfallTest, student, type Law } from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';

const STUDENT = student({ degreesOfFreedom: 4, scale: Math.SQRT1_2 });
const steady = (shocks: Float64Array): Float64Array => shocks.map(() => 1);

function garchVolatility(shocks: Float64Array): Float64Array {
  let variance = 1;
  return shocks.map((shock) => {
    const volatility = Math.sqrt(variance);
    variance = 0.02 + (0.08 * shock ** 2 + 0.9) * variance;
    return volatility;
  });
}

/** The test of the figures of the law `claimed`, scaled by the true volatility. */
function testOf(claimed: Law, probability: number, volatilityOf = steady) {
  const risk = riskOf(claimed);
  const figures = [risk.valueAtRisk(probability), risk.expectedShortfall(probability)];
  return adHoc(['pValue'], ({ values }): Record<string, number> => {
    const volatility = volatilityOf(values);
    const [forecasts, shortfalls] = figures.map((figure) =>
      volatility.map((each) => each * figure),
    );
    const losses = volatility.map((each, t) => each * values[t]);
    // A seed of its own for each series, so that the error of the simulation averages out.
    const options = { simulations: 499, seed: Math.floor(1e9 * Math.abs(values[0])) };
    const { pValue } = shortfallTest({ losses, forecasts, shortfalls }, options);
    return pValue === undefined ? {} : { pValue };
  });
}

function cellsAt(probability: number): Cell[] {
  const processes = [
    ['normal', normal(), steady],
    ['Student 4', STUDENT, steady],
    ['GARCH, Student 4', STUDENT, garchVolatility],
  ] as const;
  const sizes = processes.flatMap(([label, law, volatilityOf]) =>
    [250, 1000, 2500].map((n): Cell => ({
      label: `${label}, at ${probability}`,
      law,
      n,
      estimator: testOf(law, probability, volatilityOf),
      range: [0.03, 0.08],
      replications: n === 250 ? 6000 : 2000,
      amongAnswers: true,
    })),
  );
  const power: Cell = {
    label: `a normal model of Student 4, at ${probability}`,
    law: STUDENT,
    n: 2500,
    estimator: testOf(normal(), probability),
    range: [0.8, 1],
    replications: 300,
  };
  return [...sizes, power];
}

/** How often the test of the shortfall rejects at 5%, of the series on which it gives a verdict. */
export const shortfallTestSuite: TargetSuite = {
  name: 'shortfall-test',
  cells: () => [0.975, 0.99].flatMap(cellsAt),
};
