import { ParetianError, plainOptions } from '@paretian/core';
import type { StudyChunkResult } from '../executor.js';
import type { CheckedStudy } from '../plan/check-study.js';
import { atField } from '../plan/fields.js';
import type { StudyResult } from '../result.js';
import { FailureTally } from '../run/failures.js';
import { gaps } from '../run/recorder.js';
import { checkChunk } from '../run/run-chunk.js';
import { trueValue } from '../truth/true-value.js';
import { summarizeCell, type Cell, type CellSummary, type GatheredColumn } from './cell.js';
import { rankingsOf } from './ranks.js';

interface OpenCell {
  readonly columns: readonly GatheredColumn[];
  readonly isDelivered: Uint8Array;
  missing: number;
}

const badDelivery = (fault: string) => new ParetianError('invalid-data', `The executor ${fault}.`);

/**
 * Puts each estimate in its replication's place, so that the order of arrival leaves no trace. A
 * law and size is summarized, and its estimates let go, as soon as it is complete.
 */
export function createCollector(study: CheckedStudy) {
  const { sizes, replications } = study;
  const cells = cellsOf(study);
  const open = new Map<number, OpenCell>();
  const summaries = new Map<number, CellSummary>();
  let done = 0;

  /** Takes a chunk's result, and returns how many samples are done. */
  function add(result: StudyChunkResult): number {
    checkChunk(study, result);
    const { law, size, from, to, columns } = result;
    const fits = columns.every(({ values }) => values.length === to - from);
    if (!fits || columns.length !== study.columns.length) {
      throw badDelivery('delivered the result of another study');
    }
    const index = law * sizes.length + sizes.indexOf(size);
    const cell = open.get(index) ?? openCell(study);
    if (summaries.has(index) || cell.isDelivered.subarray(from, to).includes(1)) {
      throw badDelivery(`delivered some of the replications ${from} to ${to - 1} twice`);
    }
    columns.forEach((column, i) => {
      gather(cell.columns[i], column, from);
    });
    cell.isDelivered.fill(1, from, to);
    cell.missing -= to - from;
    open.set(index, cell);
    if (cell.missing === 0) {
      summaries.set(index, summarizeCell(study, cells[index], cell.columns));
      open.delete(index);
    }
    return (done += to - from);
  }

  function finish(): StudyResult {
    const complete = cells.flatMap((_, index) => summaries.get(index) ?? []);
    if (complete.length === cells.length) return resultOf(study, complete);
    throw badDelivery(`delivered only ${done} of ${cells.length * replications} samples`);
  }

  return { add, finish };
}

function cellsOf({ laws, sizes, columns, estimators }: CheckedStudy): Cell[] {
  return laws.flatMap((law, i) =>
    sizes.map((size) => ({
      law: law.label,
      size,
      truths: columns.map((column) =>
        atField(`estimators[${estimators.indexOf(column.owner)}] on laws[${i}]`, () =>
          trueValue(law, size, column),
        ),
      ),
    })),
  );
}

function openCell({ columns, replications }: CheckedStudy): OpenCell {
  return {
    columns: columns.map(() => ({
      estimates: { values: gaps(replications) },
      failures: new FailureTally(),
    })),
    isDelivered: new Uint8Array(replications),
    missing: replications,
  };
}

function gather(
  { estimates, failures }: GatheredColumn,
  column: StudyChunkResult['columns'][number],
  from: number,
): void {
  for (const part of ['values', 'lower', 'upper'] as const) {
    const piece = column[part];
    if (piece) (estimates[part] ??= gaps(estimates.values.length)).set(piece, from);
  }
  for (const failure of column.failures) failures.add(failure);
}

function resultOf(study: CheckedStudy, cells: readonly CellSummary[]): StudyResult {
  const { title, replications, seed, significance, rankBy } = study;
  return {
    schemaVersion: 1,
    ...(title !== undefined && { title }),
    laws: study.laws.map(({ label }) => label),
    sizes: [...study.sizes],
    estimators: study.estimators.map(({ label, estimator, options }) => ({
      label,
      name: estimator.name,
      options: plainOptions(options),
    })),
    replications,
    seed,
    significance,
    rankBy,
    rows: cells.flatMap(({ rows }) => rows),
    pitman: cells.flatMap(({ pitman }) => pitman),
    rankings: rankingsOf(cells.flatMap(({ standings }) => standings)),
  };
}
