import { basename } from 'node:path';
import { createObservations, type Columns, type Observations, type Warning } from '@paretian/core';
import type { Column, ObservedCounts } from '@paretian/data';
import type { LeftOut } from '@paretian/order-stats';
import type { PortfolioSummary } from '@paretian/portfolio';
import { seriesTransforms, type SeriesTransformName } from '@paretian/time-series';
import { atPlaces, type Places } from './places.js';

/** What was read, and how: enough to read the same numbers again. */
export interface Source {
  /** The file's name without its folder, or `-` for standard input. */
  readonly file: string;
  readonly column: string;
  /** Where several series were aligned: their names. */
  readonly columns?: readonly string[];
  readonly rowsUsed: number;
  readonly rowsSkipped: number;
  /** Where flags say how the values were observed. */
  readonly observed?: ObservedCounts;
  /** Where the values were known only as a summary: its size, and what it counted but left out. */
  readonly summary?: { readonly rows: number; readonly leftOut: LeftOut };
  /** Where the values are the returns of a portfolio: its holdings, and what aligning them cost. */
  readonly portfolio?: PortfolioSummary;
  readonly transform: SeriesTransformName | 'none';
  /** The reading options that were given, `column` and `transform` among them. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly warnings: readonly Warning[];
}

/** The numbers to work on. */
export interface Series {
  readonly values: Float64Array;
  /** The values with all that was read beside them, as a method takes them. */
  readonly data: Float64Array | Observations;
  /** Where several series were read, a method takes these in place of `data`. */
  readonly columns?: Columns;
  readonly places: Places;
  readonly source: Source;
}

const MOST_HOLDINGS_NAMED = 4;

function nameOf({ holdings }: PortfolioSummary): string {
  const names = holdings.map(({ name }) => `"${name}"`);
  return `a portfolio of ${names.length > MOST_HOLDINGS_NAMED ? `${names.length} holdings` : names.join(', ')}`;
}

export function originOf({ column, columns = [column], file, portfolio, options }: Source): string {
  if (options.summary) return `the summary in ${file === '-' ? 'standard input' : file}`;
  const names =
    columns.length > MOST_HOLDINGS_NAMED ? `${columns.length} series` : `"${columns.join('", "')}"`;
  return `${portfolio ? nameOf(portfolio) : names} in ${file === '-' ? 'standard input' : basename(file)}`;
}

/** What the numbers are, for the top of a report. */
export function titleOf(source: Source): string {
  const { transform, portfolio } = source;
  if (source.options.summary) return originOf(source).replace('the', 'The');
  if (portfolio && transform === 'none') return `Returns of ${originOf(source)}`;
  return (
    (transform === 'none' ? '' : `${seriesTransforms[transform].title} of `) + originOf(source)
  );
}

export const isReturns = ({ transform, portfolio }: Source) =>
  portfolio !== undefined || (transform !== 'none' && seriesTransforms[transform].givesReturns);

export const placesOf = ({ lines, times }: Column, file: string) => ({
  lines,
  times,
  noun: nounOf(file),
});

export function nounOf(file: string): string {
  if (/\.xlsx$/i.test(file)) return 'row';
  return /\.(json|parquet)(\.gz)?$/i.test(file) ? 'record' : 'line';
}

/** A column after the transform. A change has the line and the date of its later row. */
export function seriesOf(column: Column, source: Source, observations?: Observations): Series {
  const { transform } = source;
  const read = placesOf(column, source.file);
  const values =
    transform === 'none'
      ? column.values
      : atPlaces(read, () => seriesTransforms[transform].apply(column.values));
  const lost = column.values.length - values.length;
  const [lines, times] = [read.lines.subarray(lost), read.times?.subarray(lost)];
  const data = observations ?? (times ? createObservations({ values, times }) : values);
  return { values, data, places: { ...read, lines, times }, source };
}
