import { createRandom, type Random } from '@paretian/numerics';
import { horizonRisk, ParetianError, type Estimate, type HorizonRiskOptions } from 'paretian';
import type { ScoredCell, TargetSuite } from './cell.js';
import {
  gjr,
  independent,
  skewedStudent,
  stochasticVolatility,
  student,
  type Process,
  type State,
} from './horizon-series.js';

const [SIZE, BURN_IN, HORIZON, CONTINUATIONS] = [2500, 500, 10, 20_000];
const OPTIONS = { horizon: HORIZON, tail: 'lower', probability: 0.99, paths: 20_000 } as const;

/** The losses of true continuations from a state, in ascending order. */
function trueLosses(process: Process, from: State, random: Random): Float64Array {
  return Float64Array.from({ length: CONTINUATIONS }, () => {
    const state = { ...from };
    let loss = 0;
    for (let step = 0; step < HORIZON; step++) loss -= process(state, random);
    return loss;
  }).sort();
}

/** Fits one series, and scores its forecast against what could truly follow. */
function scoresOf(process: Process, options: Partial<HorizonRiskOptions>, seed: number) {
  const random = createRandom(seed, 1);
  const state = { variance: 1, last: 0 };
  const series = Array.from({ length: BURN_IN + SIZE }, () => process(state, random));
  const { figures } = horizonRisk(series.slice(BURN_IN), { ...OPTIONS, ...options, seed });
  const [{ valueAtRisk, expectedShortfall }] = figures;
  const losses = trueLosses(process, state, random);
  const worst = losses.subarray(OPTIONS.probability * CONTINUATIONS);
  const beyond = (level = NaN) => losses.filter((loss) => !(loss <= level)).length / CONTINUATIONS;
  const covers = (truth: number, { interval }: Partial<Estimate> = {}) =>
    Number(interval !== undefined && interval.lower <= truth && truth <= interval.upper);
  return {
    exceeded: beyond(valueAtRisk?.value),
    'by the square root': beyond(valueAtRisk?.squareRootOfTime),
    'VaR covered': covers(worst[0], valueAtRisk),
    'shortfall covered': covers(worst.reduce((a, b) => a + b) / worst.length, expectedShortfall),
  };
}

function cell(
  label: string,
  process: Process,
  options: Partial<HorizonRiskOptions>,
  isTarget = false,
): ScoredCell {
  return {
    label,
    n: SIZE,
    replications: isTarget ? 100 : 30,
    ...(isTarget && { range: [0.008, 0.013] }),
    score(replications) {
      const scores = Array.from({ length: replications }, (_, seed) => {
        try {
          return [scoresOf(process, options, seed + 1)];
        } catch (error) {
          if (error instanceof ParetianError) return [];
          throw error;
        }
      }).flat();
      const names = Object.keys(scores.at(0) ?? {}) as (keyof (typeof scores)[0])[];
      const measures = names.map((quantity) => ({
        quantity,
        share: scores.reduce((sum, each) => sum + each[quantity], 0) / scores.length,
        isAside: quantity !== 'exceeded',
      }));
      return { measures, noAnswer: 1 - scores.length / replications };
    },
  };
}

/** How often the 99% value at risk of ten steps is exceeded, and how often its intervals cover. */
export const horizonSuite: TargetSuite = {
  name: 'horizon',
  cells: () => [
    cell('GJR, Student 6', gjr(student(6)), { variance: 'gjr' }, true),
    cell('GJR, skewed Student', gjr(skewedStudent(0.85)), { variance: 'gjr' }, true),
    cell('GJR, variance auto', gjr(skewedStudent(0.85)), { variance: 'auto' }),
    cell('GJR, filtered by GARCH(1,1)', gjr(skewedStudent(0.85)), { filter: 'garch' }),
    cell('GJR, AR(1) mean of 0.1', gjr(student(6), 0.1), { variance: 'gjr' }),
    cell('Stochastic volatility', stochasticVolatility, { filter: 'garch' }),
    cell('Independent Student 3, no filter', independent(student(3)), {}),
  ],
};
