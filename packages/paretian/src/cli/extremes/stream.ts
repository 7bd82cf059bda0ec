import { ParetianError, type Control } from '@paretian/core';
import type { ReadOptions, ScannedColumn } from '@paretian/data';
import { scanFileColumn, scanFileGroups } from '@paretian/data/node';

type Transform = (values: ArrayLike<number>) => Float64Array;

/** A summary of either kind. */
export interface Receiver {
  push(values: Float64Array): unknown;
}

/** Streams a column, or its changes from row to row, into a summary. */
export async function streamInto(
  summary: Receiver,
  file: string,
  settings: ReadOptions,
  transform: Transform | undefined,
  control: Control,
): Promise<ScannedColumn> {
  const onValues = feederOf(summary, transform);
  return scanFileColumn(file, { ...settings, ordered: transform !== undefined, onValues }, control);
}

/** The same for each group, with a summary of its own. */
export function streamGroupsInto(
  summaryOf: (key: string) => Receiver,
  file: string,
  settings: ReadOptions & { by: string },
  transform: Transform | undefined,
  control: Control,
) {
  const feeders = new Map<string, ReturnType<typeof feederOf>>();
  function onValues(block: Float64Array, key: string): void {
    const feed = feeders.get(key) ?? feederOf(summaryOf(key), transform);
    feeders.set(key, feed);
    feed(block);
  }
  return scanFileGroups(file, { ...settings, ordered: transform !== undefined, onValues }, control);
}

function feederOf(summary: Receiver, transform: Transform | undefined) {
  let previous: number[] = [];
  let count = 0;
  return (block: Float64Array): void => {
    if (!transform) return void summary.push(block);
    // A block's first change starts from the last value of the block before it.
    const values = new Float64Array(previous.length + block.length);
    values.set(previous);
    values.set(block, previous.length);
    const changes = changesOf(values, transform, count);
    summary.push(changes);
    count += changes.length;
    previous = [values[values.length - 1]];
  };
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
