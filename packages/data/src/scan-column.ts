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
export async function scanColumn(
  source: FileSource,
  { onValues, ...options }: ScanOptions,
  control?: ReadControl,
): Promise<ScannedColumn> {
  const scan = new Scan(onValues);
  const settings = { ...options, [SINK]: scan };
  return scan.finish(await readColumn(source, settings, control));
}

/** Passes the blocks of one column on, and notes what a column that is held would show. */
export class Scan implements Sink {
  private count = 0;
  private opening: Float64Array | undefined;
  private readonly codes = new MissingCodes();

  constructor(private readonly onValues: ScanOptions['onValues']) {}

  push(values: Float64Array): void {
    this.opening ??= values.slice();
    this.count += values.length;
    this.codes.push(values);
    this.onValues(values);
  }

  /** A reader gives full blocks to its sink, and returns what it still holds at the end. */
  finish({ name, values, rowsSkipped, warnings }: Column): ScannedColumn {
    this.push(values);
    return {
      name,
      rowsSkipped,
      n: this.count,
      warnings: [...warnings.filter(({ code }) => code !== MISSING_CODE), ...this.codes.notes()],
      looksLikePrices: looksLikePrices(name, this.opening ?? values),
    };
  }
}
