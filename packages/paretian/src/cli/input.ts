import { basename } from 'node:path';
import { ParetianError, resolveOptions, type Control, type Observations } from '@paretian/core';
import type { Column } from '@paretian/data';
import {
  readFileAligned,
  readFileColumn,
  readFileGroups,
  readFilePortfolio,
} from '@paretian/data/node';
import { formatNumber } from '@paretian/report';
import { seriesTransforms } from '@paretian/time-series';
import type { Command } from 'commander';
import { inFlags, withFlags } from './advice.js';
import type { Io } from './context.js';
import { checkSampleSize } from './extremes/sample-size.js';
import { streamGroupsInto, streamInto, type Receiver } from './extremes/stream.js';
import { addFlags, flagFor } from './flags.js';
import { dataOptions, observationOptions, rowOptions } from './input-options.js';
import {
  besideOf,
  countObserved,
  describeObserved,
  observationsOf,
  type Observed,
} from './observed.js';
import { printNote } from './output.js';
import { atPlaces } from './places.js';
import { portfolioFlags, portfolioOf, seriesOfPortfolio } from './portfolio.js';
import { withProgressBar } from './progress.js';
import {
  isReturns,
  nounOf,
  originOf,
  placesOf,
  seriesOf,
  type Series,
  type Source,
} from './series.js';
import { refuseSummary } from './summary/unflagged.js';

export interface Manner {
  /** Whether the order of the rows must be known, as it always must for a transform. */
  isOrdered?: boolean;
  /** Takes the values as they are read. The series then holds none. */
  into?: Receiver;
  /** The size of the sample whose largest values the rows are. They then say nothing of prices. */
  largestOf?: number;
  /** The column to group by, in place of that of `--by`. */
  by?: string;
  /** The groups that will be used, where not all are. */
  keys?: readonly string[];
}

/** Reads a file as the flags say. */
export type ReadSeries = (file: string, manner?: Manner) => Promise<Series>;

/** The groups of a file, each transformed only when its turn comes. */
export interface GroupedSeries {
  readonly by: string;
  readonly source: Source;
  readonly groups: readonly {
    readonly key: string;
    /** As they were read. */
    readonly values: Float64Array;
    /** Throws if the group could not be read or transformed. */
    readonly series: () => Series;
  }[];
}

type Tally = Pick<Column, 'name' | 'rowsSkipped' | 'warnings'>;

const READER = { owner: 'data' };
const NOTHING = new Float64Array(0);

/** Adds the file argument and the flags for reading it, and returns the functions that read it. */
export function addInputFlags(command: Command, io: Io) {
  command.argument(
    '<file>',
    'A CSV, text, JSON, xlsx or Parquet file, a folder of Parquet parts, or - for standard input.',
  );
  const ofData = addFlags(command, 'Data:', { name: 'data', options: dataOptions });
  const ofRows = addFlags(command, 'Rows and groups:', { name: 'data', options: rowOptions });
  const ofPortfolio = addFlags(command, 'Portfolio:', { name: 'data', options: portfolioFlags });
  const observed: Observed = addFlags(command, 'Counted, censored and truncated data:', {
    name: 'data',
    options: observationOptions,
  });

  function settings({ isOrdered = false, into, largestOf }: Manner) {
    const declared = { ...dataOptions, ...rowOptions };
    const { transform, by, ...rest } = resolveOptions(command.name(), declared, {
      ...ofData,
      ...ofRows,
    });
    const option = Object.keys(observed).at(0);
    const rival = transform ? '--transform' : into ? '--stream' : largestOf && '--largest-of';
    if (option && rival) {
      const message = `${flagFor(command, option, 'data')} cannot be combined with ${rival}, which needs plain values.`;
      throw new ParetianError('invalid-option', message);
    }
    const ordered = isOrdered || transform !== undefined;
    return { transform, by, reading: { ...rest, ordered, beside: besideOf(observed) } };
  }

  /** None or one: the rows of a column as the flags say that they were observed. */
  const observe = (file: string, column: Column): Observations[] =>
    Object.keys(observed).length > 0
      ? [atPlaces(placesOf(column, file), () => observationsOf(column, observed))]
      : [];

  /** The reader's advice is of the reader's flags, even where an estimator has taken their names. */
  async function reading<Value>(task: (control: Control) => Promise<Value>): Promise<Value> {
    try {
      return await withProgressBar(io.stderr, 'Reading', task);
    } catch (cause) {
      throw cause instanceof ParetianError ? inOwnFlags(cause) : cause;
    }
  }
  const inOwnFlags = (cause: ParetianError) =>
    new ParetianError(cause.code, inFlags(cause, command, READER), { cause });

  const sourceOf = (
    file: string,
    column: Tally,
    rowsUsed: number,
    held: Observations[] = [],
  ): Source => ({
    file: basename(file),
    column: column.name,
    rowsUsed,
    rowsSkipped: column.rowsSkipped,
    ...(held.length > 0 && { observed: countObserved(held) }),
    transform: (ofData.transform ?? 'none') as Source['transform'],
    options: { ...ofData, ...ofRows, ...ofPortfolio, ...observed },
    warnings: withFlags(column.warnings, command, READER),
  });

  /** Nothing, unless the flags name a portfolio. */
  async function readHoldings(file: string, manner: Manner): Promise<Series | undefined> {
    const { transform, by, reading: options } = settings(manner);
    const option = by === undefined ? Object.keys(observed).at(0) : 'by';
    const ofEnds = manner.into ? '--stream' : manner.largestOf ? '--largest-of' : undefined;
    const wanted = await portfolioOf(
      ofPortfolio,
      option ? flagFor(command, option, 'data') : ofEnds,
    );
    if (!wanted) return undefined;
    const portfolio = await reading((control) =>
      readFilePortfolio(file, { ...options, ...wanted, transform }, control),
    );
    const { summary, rowsUsed, rowsSkipped, warnings } = portfolio;
    const tally = { name: 'portfolio', rowsSkipped, warnings: [...warnings] };
    const source = { ...sourceOf(file, tally, rowsUsed), portfolio: summary };
    tellWhatWasRead(source, false, io);
    return seriesOfPortfolio(portfolio, source);
  }

  const read: ReadSeries = async (file, manner = {}) => {
    await refuseSummary(file, command);
    const { transform, reading: options } = settings(manner);
    const combined = await readHoldings(file, manner);
    if (combined) return combined;
    const { into, largestOf } = manner;
    if (into) {
      const apply = transform && seriesTransforms[transform].apply;
      const scanned = await reading((control) => streamInto(into, file, options, apply, control));
      const source = sourceOf(file, scanned, scanned.n);
      tellWhatWasRead(source, scanned.looksLikePrices, io);
      return { values: NOTHING, data: NOTHING, places: { noun: 'line' }, source };
    }
    const whole = await reading((control) => readFileColumn(file, options, control));
    const column = largestOf === undefined ? whole : checkSampleSize(whole, largestOf);
    const held = observe(file, column);
    const source = sourceOf(file, column, column.values.length, held);
    tellWhatWasRead(source, column.looksLikePrices && largestOf === undefined, io);
    return seriesOf(column, source, held.at(0));
  };

  /** Several series on the dates that they share. `--column` has named them, if `usesColumn`. */
  async function readAligned(
    file: string,
    manner: Manner,
    names: string[] | undefined,
    usesColumn: boolean,
  ): Promise<Series> {
    await refuseSummary(file, command);
    const { transform, reading: all } = settings(manner);
    const { column, ...rest } = all;
    const holdingColumn = ofPortfolio.holdingColumn as string | undefined;
    const options = {
      ...rest,
      transform,
      holdingColumn,
      columns: names,
      ...(!usesColumn && { column }),
    };
    const columns = await reading((control) => readFileAligned(file, options, control));
    const { lines, times, rowsUsed, rowsSkipped, warnings } = columns;
    const tally = { name: columns.names.join(', '), rowsSkipped, warnings: [...warnings] };
    const whole = sourceOf(file, tally, rowsUsed);
    const given = { ...whole.options, ...(usesColumn && { column: undefined }) };
    const source = { ...whole, columns: columns.names, options: given };
    tellWhatWasRead(source, columns.looksLikePrices, io);
    const values = Float64Array.from(columns.columns[columns.names[0]]);
    return { values, data: values, columns, places: { lines, times, noun: nounOf(file) }, source };
  }

  /** A flag that was given, and that makes or describes one series. */
  function rivalOfSeveral(): string | undefined {
    const given = [
      ...Object.keys({ ...observed, ...ofPortfolio }),
      ...(ofRows.by === undefined ? [] : ['by']),
    ];
    const option = given.find((name) => name !== 'holdingColumn');
    return option && flagFor(command, option, 'data');
  }

  async function readGroups(file: string, manner: Manner): Promise<GroupedSeries> {
    await refuseSummary(file, command);
    // It refuses a portfolio, which has no groups.
    await readHoldings(file, manner);
    const { by: flagged = '', reading: options } = settings(manner);
    const { by = flagged } = manner;
    const whole = await reading((control) => readFileGroups(file, { ...options, by }, control));
    const columns = whole.groups.flatMap(({ key, column }) =>
      column && (manner.keys?.includes(key) ?? true) ? [column] : [],
    );
    const rowsUsed = columns.reduce((sum, { values }) => sum + values.length, 0);
    const name = columns.at(0)?.name ?? options.column ?? '';
    const held = columns.flatMap((column) => {
      try {
        return observe(file, column);
      } catch (error) {
        // A faulty row fails its own group, when that has its turn.
        if (error instanceof ParetianError) return [];
        throw error;
      }
    });
    const source = sourceOf(file, { ...whole, name }, rowsUsed, held);
    const priced = columns.filter(({ looksLikePrices }) => looksLikePrices);
    tellWhatWasRead(source, priced.length > columns.length / 2, io);
    const groups = whole.groups.map(({ key, column, error }) => ({
      key,
      values: column?.values ?? NOTHING,
      series() {
        if (error) throw inOwnFlags(error);
        const own = observe(file, column);
        return seriesOf(column, sourceOf(file, column, column.values.length, own), own.at(0));
      },
    }));
    return { by: whole.by, source, groups };
  }

  /** Hands each group's values over. A group's `source` throws if it could not be read. */
  async function streamGroups(file: string, summaryOf: (key: string) => Receiver) {
    await refuseSummary(file, command);
    const manner = { into: { push: () => undefined } };
    await readHoldings(file, manner);
    const { transform, by = '', reading: options } = settings(manner);
    const apply = transform && seriesTransforms[transform].apply;
    const whole = await reading((control) =>
      streamGroupsInto(summaryOf, file, { ...options, by }, apply, control),
    );
    const columns = whole.groups.flatMap(({ column }) => column ?? []);
    const rowsUsed = columns.reduce((sum, { n }) => sum + n, 0);
    const source = sourceOf(file, { ...whole, name: columns.at(0)?.name ?? '' }, rowsUsed);
    const priced = columns.filter(({ looksLikePrices }) => looksLikePrices);
    tellWhatWasRead(source, priced.length > columns.length / 2, io);
    const groups = whole.groups.map(({ key, column, error }) => ({
      key,
      isRead: column !== undefined,
      source() {
        if (column) return sourceOf(file, column, column.n);
        throw inOwnFlags(error as ParetianError);
      },
    }));
    return { by: whole.by, source, groups };
  }

  /** A flag that was given, and that says how to read rows. */
  function readingFlag(): string | undefined {
    const option = Object.keys({ ...ofData, ...ofRows, ...ofPortfolio, ...observed }).at(0);
    return option && flagFor(command, option, 'data');
  }
  const isGrouped = () => ofRows.by !== undefined;
  const isLong = () => 'holdingColumn' in ofPortfolio && !('portfolio' in ofPortfolio);
  return {
    read,
    readGroups,
    streamGroups,
    readingFlag,
    readAligned,
    rivalOfSeveral,
    isGrouped,
    isLong,
  };
}

function tellWhatWasRead(source: Source, looksLikePrices: boolean, io: Io): void {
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
