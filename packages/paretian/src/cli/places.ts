import { formatTime, ParetianError, type Notice } from '@paretian/core';
import { formatNumber } from '@paretian/report';

/** Where each value stands in its file. */
export interface Places {
  readonly lines?: ArrayLike<number>;
  readonly times?: ArrayLike<number>;
  /** What the file's lines are called. */
  readonly noun: string;
}

const MOST_NAMED = 5;

/** What a notice found, followed by the lines and dates of the values that it is about. */
export function placedFinding(
  { message, finding = message, indices = [] }: Notice & { indices?: readonly number[] },
  { lines, times, noun }: Places,
): string {
  const named = indices.slice(0, MOST_NAMED).flatMap((i) => {
    const date = times && i in times ? formatTime(times[i]) : '';
    const news = finding.includes(date) ? '' : date;
    if (lines && i in lines) return `${noun} ${lines[i]}${news && ` (${news})`}`;
    return news || [];
  });
  if (named.length === 0) return finding;
  const rest = indices.length - named.length;
  return `${finding} See ${named.join(', ')}${rest > 0 ? ` and ${formatNumber(rest)} more` : ''}.`;
}

/** Runs a task on some values, so that its error names the lines and dates at fault. */
export function atPlaces<Value>(places: Places, task: () => Value): Value {
  try {
    return task();
  } catch (cause) {
    if (!(cause instanceof ParetianError && cause.indices)) throw cause;
    const { code, advice, subject } = cause;
    throw new ParetianError(code, placedFinding(cause, places), { cause, advice, subject });
  }
}
