import type { Control } from '@paretian/core';
import type { OutputStream } from './context.js';

/** A line on a terminal that follows a long task. */
export interface ProgressLine {
  readonly update: (progress: { done: number; total: number }) => void;
  /** Wipes the line, so that something else can be written. */
  readonly clear: () => void;
}

const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 100;
/** A rate measured over less time says more about starting up than about the work. */
const SETTLE_MILLISECONDS = 1000;

/** Shows the share done and the time left, on a terminal only. */
export function progressLine(
  stream: OutputStream,
  label: string,
  now = () => performance.now(),
  share = percentDone,
): ProgressLine {
  let shown = '';
  let drawnAt = -Infinity;
  // Work resumed from an earlier run took no time in this one, so it must not count in the rate.
  let first: { done: number; time: number } | undefined;

  return {
    update({ done, total }) {
      if (!stream.columns) return;
      const time = now();
      first ??= { done, time };
      if (time - drawnAt < REDRAW_MILLISECONDS) return;
      drawnAt = time;
      const elapsed = time - first.time;
      const isSettled = elapsed >= SETTLE_MILLISECONDS && done > first.done;
      const seconds = ((elapsed / 1000) * (total - done)) / (done - first.done);
      const left = isSettled ? `, about ${duration(seconds)} left` : '';
      // A line that wraps cannot be redrawn.
      const line = `${label}: ${share(done, total)}${left}`.slice(0, stream.columns - 1);
      if (line !== shown) stream.write(`\r${line.padEnd(shown.length)}`);
      shown = line;
    },
    clear() {
      // The terminal may have echoed "^C" behind the line.
      if (shown) stream.write(`\r${' '.repeat(Math.min(shown.length + 2, stream.columns ?? 0))}\r`);
      shown = '';
    },
  };
}

/** Runs a task behind a bar, on a terminal only, and wipes the bar however the task ends. */
export async function withProgressBar<Value>(
  stream: OutputStream,
  label: string,
  task: (control: Control) => Value | Promise<Value>,
): Promise<Value> {
  if (!stream.columns) return task({});
  const line = progressLine(stream, label, undefined, bar);
  try {
    return await task({ onProgress: line.update });
  } finally {
    line.clear();
  }
}

function bar(done: number, total: number): string {
  const filled = '#'.repeat(Math.floor((BAR_WIDTH * done) / total));
  return `[${filled.padEnd(BAR_WIDTH, '-')}] ${percentDone(done, total)}`;
}

export const percentDone = (done: number, total: number) => `${Math.floor((100 * done) / total)}%`;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
