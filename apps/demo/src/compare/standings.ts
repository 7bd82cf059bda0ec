import type { StudyMeasure, StudyRow } from 'paretian';

/** `close` is within Monte Carlo error of the best. */
export type Standing = 'best' | 'close';

type Entrant = Pick<StudyRow, 'truth' | 'medianErrorOfAll'>;

/**
 * How a row stands by its median error, in which no answer counts as an infinite error. Only rows
 * with the same truth compete: the error of a 95% quantile says nothing of a 99% one's.
 */
export function standingOf(row: Entrant, rows: readonly Entrant[]): Standing | undefined {
  const own = row.medianErrorOfAll;
  const errors = rows.flatMap(({ truth, medianErrorOfAll }) =>
    medianErrorOfAll && isSame(truth, row.truth) ? [medianErrorOfAll] : [],
  );
  if (!own || !Number.isFinite(own.value) || errors.length < 2) return undefined;
  const best = errors.reduce((least, one) => (one.value < least.value ? one : least));
  if (own.value === best.value) return 'best';
  return own.value - best.value <= marginOf(own, best) ? 'close' : undefined;
}

const isSame = (a = NaN, b = NaN) => Math.abs(a - b) <= 1e-9 * Math.abs(a);

/** Two standard errors of the difference. With too few samples for one, no gap is sure. */
const marginOf = (a: StudyMeasure, b: StudyMeasure) =>
  2 * Math.hypot(a.standardError ?? Infinity, b.standardError ?? Infinity);
