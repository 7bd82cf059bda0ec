import type { CheckedStudy } from '../plan/check-study.js';
import type { StudyEstimates, StudyNearness, StudyRow } from '../result.js';
import type { FailureTally } from '../run/failures.js';
import { shareOf } from './means.js';
import { groupBy } from './group-by.js';
import { intervalMeasures, pointMeasures, sortedAnswers, testMeasures } from './measures.js';
import { nearnessOf } from './pitman.js';
import { meanRankOf, standingsOf, type Standing } from './ranks.js';

/** One law at one size. */
export interface Cell {
  readonly law: string;
  readonly size: number;
  /** By column. */
  readonly truths: readonly (number | undefined)[];
}

export interface GatheredColumn {
  readonly estimates: StudyEstimates;
  readonly failures: FailureTally;
}

export interface CellSummary {
  readonly rows: StudyRow[];
  readonly pitman: StudyNearness[];
  readonly standings: Standing[];
}

export function summarizeCell(
  study: CheckedStudy,
  { law, size, truths }: Cell,
  columns: readonly GatheredColumn[],
): CellSummary {
  const { replications } = study;
  const rows = study.columns.map(({ owner, quantity }, i): StudyRow => {
    const { estimates, failures } = columns[i];
    const truth = truths[i];
    const sorted = sortedAnswers(estimates.values);
    const cause = failures.list().at(0);
    return {
      law,
      size,
      estimator: owner.label,
      quantity,
      ...(truth !== undefined && { truth: truth + 0 }),
      answered: sorted.length,
      noAnswer: { ...shareOf(replications - sorted.length, replications), ...(cause && { cause }) },
      ...pointMeasures(sorted, replications, truth),
      ...intervalMeasures(estimates, truth),
      ...(quantity === 'pValue' && testMeasures(sorted, study.significance)),
      ...(study.keepEstimates && { estimates }),
    };
  });
  const contenders = rows
    .map((row, i) => ({ row, values: columns[i].estimates.values, truth: row.truth ?? NaN }))
    .filter(({ truth }) => Number.isFinite(truth));
  const byTarget = groupBy(contenders, ({ row, truth }) => `${row.quantity} ${truth}`);
  const groups = [...byTarget.values()].filter((group) => group.length > 1);
  const standings = groups.flatMap((group) => standingsOf(group, study.rankBy));
  for (const standing of standings) standing.row.rank = meanRankOf([standing]);
  return { rows, pitman: study.pitman ? groups.flatMap(nearnessOf) : [], standings };
}
