import { compare } from '../compare.js';
import type { Cell, Table } from '../types.js';
import { ESTIMATORS, PSI, SCALES, settingIndex } from './design.js';
import { SWAPPED } from './eta-tables.js';
import { combinedRanks, ranks, totals, type Etas } from './eta.js';
import { TABLE_4, TABLE_5 } from './printed.js';
import { measure } from './resample.js';

const CLOSE_ETAS =
  'Ranks are noisy: they order etas that lie within about a standard error of each other, and ' +
  'that come from the 1% to 8% of the samples that are kept.';

/** The settings that the paper shows of its 33. */
const SHOWN = [
  [50, 1.8],
  [50, 1.82],
  [50, 1.9],
  [80, 1.9],
  [110, 1.98],
  [110, 1.99],
];

/** Table 4, from the etas at n = 50 and alpha 1.9. */
export function rankTable(versions: readonly Etas[]): Table {
  const columns = [...SCALES.map((scale) => `scale ${scale}`), 'sum', 'combined'];
  const tables = versions.map((etas) => withSums(etas.map(ranks)));
  return {
    title: 'Table 4: ranks of eta, from 0 for the best',
    note:
      'n = 50, alpha 1.9. The five columns are replicates, since eta / scale does not depend on ' +
      "the scale. A rank agrees if it is within the bootstrap's noise, so it need not be equal.",
    layout: 'grid',
    cells: rankCells(columns, TABLE_4, tables),
  };
}

/** Table 5. Each version holds the etas of every setting. */
export function totalRankTable(versions: readonly (readonly Etas[])[]): Table {
  const columns = [...SHOWN.map(([n, alpha]) => `${n}, ${alpha}`), 'sum', 'total'];
  const tables = versions.map((etas) => {
    const all = withSums(etas.map(combinedRanks));
    return [...SHOWN.map(([n, alpha]) => all[settingIndex(n, alpha)]), ...all.slice(-2)];
  });
  return {
    title: 'Table 5: combined ranks, by n and alpha',
    note: 'The sum is over all 33 settings, of which the paper shows six.',
    layout: 'grid',
    cells: rankCells(columns, TABLE_5, tables),
  };
}

/** The columns of ranks, then their sums, then the ranks of those. */
function withSums(columns: readonly number[][]): number[][] {
  const sums = totals(columns);
  return [...columns, sums, ranks(sums)];
}

function rankCells(
  columns: readonly string[],
  printed: readonly string[],
  versions: readonly number[][][],
): Cell[] {
  return ESTIMATORS.flatMap((row, estimator) =>
    columns.map((column, index) => {
      const ours = measure(versions, (table) => table[index][estimator]);
      return compare({
        row,
        column,
        printed: printed[estimator].split(' ')[index],
        ours,
        // The noise of a rank does not fall with the root of the count, so the paper is given ours.
        paperError: ours?.standardError,
        reason: estimator >= PSI ? SWAPPED : CLOSE_ETAS,
      });
    }),
  );
}
