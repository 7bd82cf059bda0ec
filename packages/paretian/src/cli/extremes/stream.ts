import { ParetianError, type Control } from '@paretian/core';
import type { ReadOptions, ScannedColumn } from '@paretian/data';
import { scanFileColumn } from '@paretian/data/node';
import type { TailSummary } from '@paretian/order-stats';

type Transform = (values: ArrayLike<number>) => Float64Array;

/** Streams a column, or its changes from row to row, into a summary. */
export async function streamInto(
  summary: TailSummary,
  file: string,
  settings: ReadOptions,
  transform: Transform | undefined,
  control: Control,
): Promise<ScannedColumn> {
  let previous: number[] = [];
  function onValues(block: Float64Array): void {
    if (!transform) return void summary.push(block);
    // A block's first change starts from the last value of the block before it.
    const values = new Float64Array(previous.length + block.length);
    values.set(previous);
    values.set(block, previous.length);
    summary.push(changesOf(values, transform, summary.n));
    previous = [values[values.length - 1]];
  }
  return scanFileColumn(file, { ...settings, ordered: transform !== undefined, onValues }, control);
}

function changesOf(values: Float64Array, transform: Transform, before: number): Float64Array {
  try {
    return transform(values);
  } catch (cause) {
    if (!(cause instanceof ParetianError) || before === 0) throw cause;
    const message = `Counting on after the first ${before} values: ${cause.finding}`;
    throw new ParetianError(cause.code, message, { cause, advice: cause.advice });
  }
}
