import { looksLikePrices } from './column/hints.js';
import { MISSING_CODE, MissingCodes } from './column/missing-codes.js';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { SINK, type ReadOptions, type Sink } from './options.js';
import { readColumn, type Column } from './read-column.js';

/** What to scan, and where the numbers go. */
export interface ScanOptions extends ReadOptions {
  /** Takes the numbers, a block at a time. */
  onValues: (values: Float64Array) => void;
  /** Whether they must come oldest first. If so, dates in another order are refused. */
  ordered?: boolean;
}

/** A {@link Column} whose values were handed over and not kept. */
export interface ScannedColumn extends Omit<Column, 'values' | 'times' | 'lines'> {
  /** How many values there were. */
  n: number;
}

/**
 * Reads a column as {@link readColumn} does, but hands the numbers over in blocks, so that text of
 * any length takes constant memory. If it throws, discard what it has handed over.
 *
 * @throws What `readColumn` throws, and also where only holding the values would do: for dates out
 * of order under `ordered`, and for a decimal comma that shows late.
 * @example
 * ```ts
 * import { scanColumn } from '@paretian/data';
 * import { createTailSummary } from '@paretian/order-stats';
 *
 * const summary = createTailSummary({ size: 2 });
 * await scanColumn('loss\n3\n1\n4\n', { onValues: (values) => summary.push(values) });
 * summary.largest; // Float64Array [4, 3]
 * ```
 */
export function scanColumn(
  source: FileSource,
  options: ScanOptions,
  control?: ReadControl,
): Promise<ScannedColumn> {
  return scanWith((settings) => readColumn(source, settings, control), options);
}

/** A reader gives full blocks to the sink, and returns what it still holds at the end. */
export async function scanWith(
  read: (options: ReadOptions) => Promise<Column>,
  { onValues, ...options }: ScanOptions,
): Promise<ScannedColumn> {
  let count = 0;
  let opening: Float64Array | undefined;
  const codes = new MissingCodes();
  const sink: Sink = {
    push(values) {
      opening ??= values.slice();
      count += values.length;
      codes.push(values);
      onValues(values);
    },
  };
  const settings = { ...options, [SINK]: sink };
  const { name, values, rowsSkipped, warnings } = await read(settings);
  sink.push(values);
  return {
    name,
    rowsSkipped,
    n: count,
    warnings: [...warnings.filter(({ code }) => code !== MISSING_CODE), ...codes.notes()],
    looksLikePrices: looksLikePrices(name, opening ?? values),
  };
}
