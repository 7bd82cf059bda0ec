import { quantileOfSorted } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { sum } from '../statistics.js';
import { ESTIMATORS } from './design.js';
import { resampleCounts, RESAMPLES } from './resample.js';
import type { Outcome } from './simulate.js';

type Ratios = Pick<Outcome, 'ratios'>;

/** What eta reads of a run. */
interface Run {
  readonly replications: number;
  readonly outcomes: readonly Ratios[];
}

/** Eta over the true scale, by scale and then by estimator; NaN where no estimate was kept. */
export type Etas = readonly (readonly number[])[];

/**
 * The etas of one setting, followed by those of its resamples. Whole samples are resampled, since
 * psi and l move together, and their order would be lost in separate errors.
 */
export function etaVersions(runs: readonly Run[], seed: number): Etas[] {
  const random = createRandom(seed);
  return Array.from({ length: 1 + RESAMPLES }, (_, version) =>
    runs.map(({ replications, outcomes }) => {
      const counts = version === 0 ? undefined : resampleCounts(replications, random);
      return outcomes.map((outcome) => etaOf(outcome, counts));
    }),
  );
}

/** Runs of equal length as one, which is sound since estimate over truth is the same at any scale. */
export function pool(runs: readonly Run[]): Run {
  const { replications } = runs[0];
  const outcomes = ESTIMATORS.map((_, estimator) => {
    const ratios = runs.flatMap((run, index) =>
      run.outcomes[estimator].ratios.map(({ ratio, replication }) => ({
        ratio,
        replication: index * replications + replication,
      })),
    );
    return { ratios: ratios.sort((a, b) => a.ratio - b.ratio) };
  });
  return { replications: runs.length * replications, outcomes };
}

/** |median − 1| + IQR/2, with R's type 7 quantiles. */
function etaOf({ ratios }: Ratios, counts?: Uint8Array): number {
  const sorted: number[] = [];
  for (const { ratio, replication } of ratios) {
    for (let copies = counts?.[replication] ?? 1; copies > 0; copies--) sorted.push(ratio);
  }
  if (sorted.length === 0) return NaN;
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((probability) =>
    quantileOfSorted(sorted, probability),
  );
  return Math.abs(median - 1) + (upper - lower) / 2;
}

/** From 0 for the least, with ties sharing their mean rank. One NaN leaves all unknown. */
export function ranks(values: readonly number[]): number[] {
  if (values.some(Number.isNaN)) return values.map(() => NaN);
  return values.map(
    (value) => sum(values.map((other) => (1 + Math.sign(value - other)) / 2)) - 0.5,
  );
}

/** For each estimator, the sum over the rows. */
export function totals(rows: readonly (readonly number[])[]): number[] {
  return ESTIMATORS.map((_, estimator) => sum(rows.map((row) => row[estimator])));
}

/** The ranks of the sums of the ranks at each scale. */
export function combinedRanks(etas: Etas): number[] {
  return ranks(totals(etas.map(ranks)));
}
