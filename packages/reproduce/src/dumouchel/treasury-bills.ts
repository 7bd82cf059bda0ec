// To compute the recomputed values again, run: python3 scripts/dumouchel.py
import { normalQuantile } from '@paretian/numerics';
import { cannotRecompute, compare, TOLERANCE } from '../compare.js';
import type { Cell, Table } from '../types.js';

const EXCESSES = 60;
const HALF_DIGIT_OF_GAMMA = 0.0005;

/** The paper's estimates, then the two standard errors and the two bounds that follow from them. */
const SERIES = [
  {
    row: '6 weeks',
    gamma: -0.081,
    scale: 12.7,
    alpha: 1.37,
    alphaError: 0.11,
    printed: ['0.119', '2.2', '8.73', '1.55'],
    recomputed: ['0.1186', '2.223', '8.76', '1.551'],
  },
  {
    row: '24 weeks',
    gamma: 0.227,
    scale: 11.1,
    alpha: 1.23,
    alphaError: 0.08,
    printed: ['0.158', '2.2', '2.05', '1.36'],
    recomputed: ['0.1584', '2.245', '2.051', '1.362'],
  },
];

/** Table 4: standard errors and one-sided 95% bounds, from the printed estimates. */
export function treasuryBillTable(): Table {
  return {
    title: 'Table 4: the tails of weekly changes in Treasury bill rates',
    note: 'Ours follow from the printed estimates, and allow for the rounding of gamma.',
    cells: SERIES.flatMap(cellsOf),
  };
}

function cellsOf(series: (typeof SERIES)[number]): Cell[] {
  const { row, scale, alpha, alphaError, printed, recomputed } = series;
  const z = normalQuantile(0.95);
  const gammaError = (gamma: number) => (1 + gamma) / Math.sqrt(EXCESSES);
  const formulas: Record<string, (gamma: number) => number> = {
    'standard error of gamma': gammaError,
    'standard error of scale': (gamma) => scale * Math.sqrt((2 * (1 + gamma)) / EXCESSES),
    'lower bound on 1/gamma': (gamma) => 1 / (gamma + z * gammaError(gamma)),
    'upper bound on alpha': () => alpha + z * alphaError,
  };
  const estimates = (['gamma', 'scale'] as const).map((column) =>
    cannotRecompute({
      row,
      column,
      printed: String(series[column]),
      reason: 'We do not have the data.',
    }),
  );
  const derived = Object.entries(formulas).map(([column, formula], i) => {
    const value = formula(series.gamma);
    const reachOfRounding = Math.abs(formula(series.gamma + HALF_DIGIT_OF_GAMMA) - value);
    return compare({
      row,
      column,
      printed: printed[i],
      ours: { value },
      paperError: reachOfRounding / TOLERANCE,
      recomputed: recomputed[i],
    });
  });
  return [...estimates, ...derived];
}
