import { createColumns } from '@paretian/core';
import { alignSeries, type AlignedSeries, type HoldingSeries } from '@paretian/portfolio';
import { looksLikePrices } from '../column/hints.js';
import type { FileSource } from '../input/bytes.js';
import type { ReadControl } from '../input/progress.js';
import { badOption } from '../options.js';
import { quote } from '../text.js';
import { readHoldings, type ReadPortfolioOptions } from './read-portfolio.js';

/** Which series to read, and how. */
export interface AlignedOptions extends Omit<ReadPortfolioOptions, 'weights' | 'returnsAs'> {
  /** The headings or positions of a wide table, or the keys of a long one. By default, all. */
  columns?: readonly string[];
  /** Whether the order of the rows must be known, as it always must for a transform. */
  ordered?: boolean;
}

/** Aligned series, and what was done to read them. */
export interface FileAlignedSeries extends AlignedSeries {
  /** The rows of the file that went into them. */
  readonly rowsUsed: number;
  /** The rows of these series that did not. */
  readonly rowsSkipped: number;
  /** Whether most of the columns wander like prices, whose returns are what one would analyse. */
  readonly looksLikePrices: boolean;
}

/**
 * Reads several series from a wide or a long table, as {@link readPortfolio} does, and aligns them
 * by `alignSeries`. The result can be given to an estimator that accepts columns.
 *
 * @throws What {@link readColumn} and `alignSeries` throw.
 * @example
 * ```ts
 * import { readAligned } from '@paretian/data';
 *
 * const text = 'date,symbol,close\n2024-01-02,A,8\n2024-01-03,A,10\n2024-01-02,B,5\n2024-01-03,B,4\n';
 * const { columns } = await readAligned(text, { transform: 'differences' });
 * columns.B; // Float64Array [-1]
 * ```
 */
export async function readAligned(
  source: FileSource,
  { columns: names, transform, ordered = false, ...options }: AlignedOptions = {},
  control: ReadControl = {},
): Promise<FileAlignedSeries> {
  if (names?.length === 0 || names?.includes('')) {
    throw badOption('readAligned', 'columns', 'must name each series');
  }
  const twice = names?.find((name, at) => names.indexOf(name) < at);
  if (twice !== undefined) throw badOption('readAligned', 'columns', `names ${quote(twice)} twice`);
  const { holdings, rows, rowsPerDate, isWide, warnings } = await readHoldings(
    source,
    { ...options, ordered: ordered || transform !== undefined },
    {
      names,
      owner: 'readAligned',
      noun: 'series',
      takesPositions: true,
      allowsRepeats: transform === undefined,
    },
    control,
  );
  const aligned =
    isWide && !transform ? alignedByRow(holdings) : alignSeries(holdings, { transform });
  const rowsUsed = (aligned.n + (transform ? 1 : 0)) * rowsPerDate;
  const priced = aligned.names.filter((name) => looksLikePrices(name, aligned.columns[name]));
  return Object.freeze({
    ...aligned,
    rowsUsed,
    rowsSkipped: rows - rowsUsed,
    looksLikePrices: priced.length > aligned.names.length / 2,
    warnings: [...warnings, ...aligned.warnings],
  });
}

/** The cells of a row belong together, and several rows may share a date, as claims do. */
function alignedByRow(holdings: ReadonlyMap<string, HoldingSeries>): AlignedSeries {
  const [{ times, lines = [] }] = holdings.values();
  const rowNumbers = Array.from(lines, (_, row) => row);
  const { lines: kept = new Uint32Array(0), ...aligned } = alignSeries(
    new Map([...holdings].map(([name, { values }]) => [name, { values, lines: rowNumbers }])),
  );
  const columns = new Map(aligned.names.map((name) => [name, aligned.columns[name]]));
  return {
    ...createColumns({ columns, times: times && Array.from(kept, (row) => Number(times[row])) }),
    lines: kept.map((row) => lines[row]),
    warnings: aligned.warnings,
  };
}
