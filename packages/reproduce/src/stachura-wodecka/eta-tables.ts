// To compute the recomputed values again, run: python3 scripts/stachura_wodecka.py
import { compare } from '../compare.js';
import { measuredShare, sum } from '../statistics.js';
import type { Cell, Table } from '../types.js';
import {
  ALPHAS,
  ESTIMATORS,
  LOG,
  PAPER_REPLICATIONS,
  PSI,
  SCALES,
  settingIndex,
  SIZES,
} from './design.js';
import { totals, type Etas } from './eta.js';
import { TABLE_3, TABLE_6 } from './printed.js';
import { measure } from './resample.js';
import type { Run } from './simulate.js';

export const SWAPPED =
  'In Tables 3 and 6 the paper puts psi and l in the opposite order to ours, and to that of a ' +
  'separate implementation. Its two labels are probably swapped.';

// From 200,000 samples of each alpha and n, by a separate implementation.
const RECOMPUTED_ETA = [0.912, 0.649, 0.615, 0.535, 0.553];
const RECOMPUTED_ETA_ERROR = [0.011, 0.009, 0.015, 0.015, 0.016];
const RECOMPUTED_REJECTED = ['0.919', '0.947', '0.966', '0.991', '0.991'];
const RECOMPUTED_SUMS: Readonly<Partial<Record<string, readonly string[]>>> = {
  'alpha 1.8': ['11.27(6)', '10.53(9)', '10.49(10)', '8.72(18)', '8.50(17)'],
  'alpha 1.9': ['13.59(13)', '10.39(12)', '9.68(13)', '8.66(19)', '8.49(18)'],
  'alpha 1.99': ['18.12(47)', '10.46(13)', '9.67(17)', '7.94(17)', '7.86(16)'],
};

/** Table 3, from the runs at n = 50 and alpha 1.9 and their etas. */
export function etaTable(runs: readonly Run[], versions: readonly Etas[]): Table {
  const { replications } = runs[0];
  const paperError = { ours: replications, paper: PAPER_REPLICATIONS };
  const cells = ESTIMATORS.flatMap((row, estimator) => [
    ...SCALES.map((scale, column) =>
      compare({
        row,
        column: `scale ${scale}`,
        printed: TABLE_3[estimator].split(' ')[column],
        ours: measure(versions, (etas) => scale * etas[column][estimator]),
        paperError,
        recomputed: {
          value: scale * RECOMPUTED_ETA[estimator],
          standardError: scale * RECOMPUTED_ETA_ERROR[estimator],
        },
      }),
    ),
    rejectedCell(runs, estimator),
  ]);
  const order = compare({
    row: 'psi minus l',
    column: 'mean of eta / scale',
    printed: '0.017 to 0.022',
    ours: measure(versions, (etas) => psiMinusLog(totals(etas)) / SCALES.length),
    paperError,
    recomputed: '-0.018',
    reason: SWAPPED,
  });
  return {
    title: 'Table 3: eta = |median - scale| + IQR/2',
    note:
      `n = 50, alpha 1.9, ${replications} samples of each scale, with bootstrap errors. Eta is ` +
      "over the estimates kept. Pickands' ranks are k, 2k and 4k, which the paper's numbers " +
      'follow, although its formula does not.',
    cells: [...cells, order],
  };
}

function rejectedCell(runs: readonly Run[], estimator: number): Cell {
  const samples = sum(runs.map(({ replications }) => replications));
  const value = 1 - sum(runs.map(({ outcomes }) => outcomes[estimator].ratios.length)) / samples;
  return compare({
    row: ESTIMATORS[estimator],
    column: 'no answer',
    ours: measuredShare(value, samples),
    shareOf: samples,
    recomputed: RECOMPUTED_REJECTED[estimator],
    reason: 'The paper drops estimates of alpha outside (0, 2), and does not say how many.',
  });
}

/** Table 6. Each version holds the etas of every setting, pooled over the scales. */
export function summedEtaTable(
  versions: readonly (readonly Etas[])[],
  replications: number,
): Table {
  const paperError = { ours: replications, paper: PAPER_REPLICATIONS };
  const sums = versions.map((etas) => {
    const byAlpha = ALPHAS.map((alpha) =>
      totals(SIZES.flatMap((n) => etas[settingIndex(n, alpha)])).map((eta) => SCALES.length * eta),
    );
    return [...byAlpha, totals(byAlpha)];
  });
  const cells = [...ALPHAS.map((alpha) => `alpha ${alpha}`), 'total'].flatMap((row, line) => {
    const printed = TABLE_6[line].split(' ');
    const order = compare({
      row,
      column: 'psi minus l',
      printed: psiMinusLog(printed.map(Number)).toFixed(5),
      ours: measure(sums, (table) => psiMinusLog(table[line])),
      paperError,
      reason: SWAPPED,
    });
    const entries = ESTIMATORS.map((column, estimator) =>
      compare({
        row,
        column,
        printed: printed[estimator],
        ours: measure(sums, (table) => table[line][estimator]),
        paperError,
        recomputed: RECOMPUTED_SUMS[row]?.[estimator],
      }),
    );
    return [...entries, order];
  });
  return {
    title: 'Table 6: eta / scale, summed over the five scales and the three n',
    note:
      `Five times the eta of ${SCALES.length * replications} samples pooled over the scales, ` +
      'summed over n, with bootstrap errors. The last column is the difference of the two before it.',
    layout: 'grid',
    cells,
  };
}

function psiMinusLog(byEstimator: readonly number[]): number {
  return byEstimator[PSI] - byEstimator[LOG];
}
