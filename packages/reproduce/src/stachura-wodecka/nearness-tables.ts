// To compute the recomputed values again, run: python3 scripts/stachura_wodecka.py
import { createRandom } from '@paretian/numerics';
import { compare } from '../compare.js';
import { shrunkShareError, sum } from '../statistics.js';
import type { Measured, Table } from '../types.js';
import { ESTIMATORS, PAPER_REPLICATIONS, PRINTED_K, SETTINGS, SIZES } from './design.js';
import { TABLE_1 } from './printed.js';
import { measure, resampleCounts, RESAMPLES } from './resample.js';
import type { Outcome, Run } from './simulate.js';

/** From 200,000 samples, by a separate implementation. */
const RECOMPUTED: Readonly<Partial<Record<string, string>>> = {
  '1,2': '0.254(2)',
  '2,3': '0.295(3)',
  '1,5': '0.184(4)',
  '4,5': '0.358(4)',
  '6,7': '0.424(6)',
  '6,11': '0.49(4)',
};

const LONE_MISS =
  'A separate implementation misses this cell too, and no other. No cause is known: it rests on ' +
  'about 310 pairs, and chance gives such a miss in about one table of this size in twenty.';

const FLAT_OPTIMUM =
  'The paper does not say how it counts ties, or pairs of k with few or no samples in common, ' +
  'and these decide among the large k.';

/** Table 1, from the runs at n = 50 and alpha 1.9. */
export function nearnessTable(runs: readonly Run[]): Table {
  const samples = sum(runs.map(({ replications }) => replications));
  const berred = ESTIMATORS.indexOf('Berred');
  const closer = (first: number, second: number) =>
    sum(runs.map(({ outcomes }) => outcomes[berred].closer[first][second]));
  const cells = TABLE_1.flatMap((line, row) =>
    line.split(' ').map((printed, column) => {
      const [first, second] = [row + 1, row + 2 + column];
      return compare({
        row: `k1 = ${first}`,
        column: `k2 = ${second}`,
        printed,
        ours: share(closer(first, second), closer(second, first)),
        paperError: { ours: samples, paper: PAPER_REPLICATIONS },
        recomputed: RECOMPUTED[`${first},${second}`],
        reason: first === 6 && second === 7 ? LONE_MISS : undefined,
      });
    }),
  );
  return {
    title: "Table 1: Pitman nearness of Berred's scale at k1 against k2",
    note:
      `n = 50, alpha 1.9, ${samples} samples pooled over the five scales, on which nearness does ` +
      'not depend. A cell uses the samples in which both k are kept: 16% at (1, 2), and under 0.1% ' +
      'at (6, 11). The cells below the diagonal are one minus these.',
    layout: 'grid',
    cells,
  };
}

function share(wins: number, losses: number): Measured | undefined {
  const pairs = wins + losses;
  if (pairs === 0) return undefined;
  return { value: wins / pairs, standardError: shrunkShareError(wins, pairs) };
}

/** Table 2, from the runs of each of SETTINGS. */
export function bestKTable(runs: readonly (readonly Run[])[]): Table {
  const random = createRandom(1);
  const cells = ESTIMATORS.flatMap((row, estimator) =>
    SIZES.map((n) => {
      const wins = runs
        .filter((_, setting) => SETTINGS[setting].n === n)
        .flat()
        .map(({ outcomes }) => winsByK(outcomes[estimator]));
      const weights = [
        new Uint8Array(wins.length).fill(1),
        ...Array.from({ length: RESAMPLES }, () => resampleCounts(wins.length, random)),
      ];
      const ours = measure(weights, (weight) => bestK(wins, weight));
      return compare({
        row,
        column: `n = ${n}`,
        printed: String(PRINTED_K[n][estimator]),
        ours,
        paperError: ours?.standardError,
        reason: FLAT_OPTIMUM,
      });
    }),
  );
  return {
    title: 'Table 2: the best k',
    note:
      'The k with the most wins over another k, by Pitman nearness above 1/2, in the 55 runs of ' +
      'each n. A pair with no samples in common is no win, so short runs favour a smaller k. Errors ' +
      'are from resampling the runs. Tables 3 to 6 use the printed k.',
    layout: 'grid',
    cells,
  };
}

/** For each k, how many other k it is Pitman-closer than. */
export function winsByK({ closer }: Pick<Outcome, 'closer'>): number[] {
  return closer.map((row, k) => row.filter((count, other) => count > closer[other][k]).length);
}

function bestK(wins: readonly number[][], weights: Uint8Array): number {
  const totals = wins[0].map((_, k) => sum(wins.map((byK, run) => weights[run] * byK[k])));
  const most = Math.max(...totals);
  return most > 0 ? totals.indexOf(most) : NaN;
}
