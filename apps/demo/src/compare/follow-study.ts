import {
  formatStudy,
  planStudy,
  runStudy,
  type Registry,
  type Study,
  type StudyChunkResult,
  type StudyRow,
} from 'paretian';

export interface SpreadRow extends Omit<StudyRow, 'estimates'> {
  /** The 5%, 25%, 75% and 95% points of the estimates, if there are any. */
  spread?: readonly number[];
}

/** The study so far, which is exactly the study of `done` replications. */
export interface Snapshot {
  done: number;
  total: number;
  /** The estimators' labels. */
  estimators: string[];
  rows: SpreadRow[];
  csv: string;
}

const SPREAD = [0.05, 0.25, 0.75, 0.95];
const LEAST_PAUSE_MS = 150;
/** Summing up takes longer as the study grows, and is held to this share of the time. */
const SUMMARY_SHARE = 0.15;

/** Runs a study of one law and size, and reports on it as it goes, the last time in full. */
export async function followStudy(
  study: Study,
  registry: Registry,
  report: (snapshot: Snapshot) => unknown,
): Promise<void> {
  const { total, runChunk } = planStudy(study, { registry });
  const pieces: StudyChunkResult[] = [];
  let nextReport = 0;
  for (let done = 1; done <= total; done++) {
    pieces.push(runChunk({ law: 0, size: study.sizes[0], from: done - 1, to: done }));
    const start = performance.now();
    if (start < nextReport && done < total) continue;
    await report({ done, total, ...(await summarize(study, registry, pieces)) });
    const end = performance.now();
    nextReport = end + Math.max(LEAST_PAUSE_MS, (end - start) / SUMMARY_SHARE);
  }
}

async function summarize(study: Study, registry: Registry, pieces: readonly StudyChunkResult[]) {
  const result = await runStudy(
    { ...study, replications: pieces.length, keepEstimates: true },
    {
      registry,
      executor(_plan, deliver) {
        for (const piece of pieces) deliver(piece);
        return Promise.resolve();
      },
    },
  );
  return {
    estimators: result.estimators.map(({ label }) => label),
    rows: result.rows.map(({ estimates, ...row }) => ({
      ...row,
      spread: estimates && spreadOf(estimates.values),
    })),
    csv: formatStudy(result, { format: 'csv' }),
  };
}

function spreadOf(values: Float64Array): number[] | undefined {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return undefined;
  return SPREAD.map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
}
