import { basename } from 'node:path';
import { ParetianError, type Control, type Observations } from '@paretian/core';
import { countObserved, type Column } from '@paretian/data';
import { formatNumber } from '@paretian/report';
import { inFlags, withFlags } from '../advice.js';
import type { Io } from '../context.js';
import { describeObserved } from '../observed.js';
import { printNote } from '../output.js';
import { withProgressBar } from '../progress.js';
import { isReturns, originOf, type Source } from '../series.js';
import { givenOptions, type Input } from './flags.js';

export type Tally = Pick<Column, 'name' | 'rowsSkipped' | 'warnings'>;

const READER = { owner: 'data' };

/** Runs a reader under a progress bar. */
export async function reading<Value>(
  input: Input,
  task: (control: Control) => Promise<Value>,
): Promise<Value> {
  try {
    return await withProgressBar(input.io.stderr, 'Reading', task);
  } catch (cause) {
    throw cause instanceof ParetianError ? inOwnFlags(input, cause) : cause;
  }
}

/** The reader's advice is of the reader's flags, even where an estimator has taken their names. */
export const inOwnFlags = ({ command }: Input, cause: ParetianError) =>
  new ParetianError(cause.code, inFlags(cause, command, READER), { cause });

export function sourceOf(
  input: Input,
  file: string,
  column: Tally,
  rowsUsed: number,
  held: Observations[] = [],
): Source {
  return {
    file: basename(file),
    column: column.name,
    rowsUsed,
    rowsSkipped: column.rowsSkipped,
    ...(held.length > 0 && { observed: countObserved(held) }),
    transform: (input.ofData.transform ?? 'none') as Source['transform'],
    options: givenOptions(input),
    warnings: withFlags(column.warnings, input.command, READER),
  };
}

export function tellWhatWasRead(source: Source, looksLikePrices: boolean, io: Io): void {
  const { rowsUsed, rowsSkipped, transform, warnings, observed } = source;
  const rows = `${rowCount(rowsUsed)} used, ${rowCount(rowsSkipped)} skipped`;
  printNote(
    io,
    `Read ${originOf(source)}: ${rows}; ${observed ? describeObserved(observed) : `transform: ${transform}`}.`,
  );
  if (source.portfolio) printNote(io, source.portfolio.description);
  for (const { message } of warnings) printNote(io, `Note: ${message}`);
  if (looksLikePrices && transform === 'none' && !observed) {
    printNote(io, 'Hint: These values look like prices. If so, add --transform log-returns.');
  }
}

const rowCount = (count: number) => (count === 1 ? '1 row' : `${formatNumber(count)} rows`);

/** The side of the losses for a user who has not named one: the lower for returns. */
export function impliedTail(
  source: Source,
  columns: readonly Float64Array[],
  io: Io,
): 'lower' | undefined {
  if (isReturns(source)) return 'lower';
  const isSigned = columns.some((values) => values.some((value) => value < 0));
  if (isSigned || source.transform !== 'none') {
    printNote(io, 'Hint: High values count as losses. For returns or profits, add --tail lower.');
  }
  return undefined;
}
