import { ParetianError, type Observations } from '@paretian/core';
import type { ScannedColumn } from '@paretian/data';
import { readFileGroups } from '@paretian/data/node';
import { seriesTransforms } from '@paretian/time-series';
import { streamGroupsInto, type Receiver } from '../extremes/stream.js';
import { seriesOf, type Series, type Source } from '../series.js';
import { refuseSummary } from '../summary/unflagged.js';
import { settingsOf, type Input, type Manner } from './flags.js';
import { NO_VALUES, observe, readHoldings } from './one-series.js';
import { inOwnFlags, reading, sourceOf, tellWhatWasRead, type Tally } from './tell.js';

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

export async function readGroups(
  input: Input,
  file: string,
  manner: Manner,
): Promise<GroupedSeries> {
  const { options, tell } = await prepare(input, file, manner);
  const whole = await reading(input, (control) => readFileGroups(file, options, control));
  const columns = whole.groups.flatMap(({ key, column }) =>
    column && (manner.keys?.includes(key) ?? true) ? [{ ...column, n: column.values.length }] : [],
  );
  const held = columns.flatMap((column) => {
    try {
      return observe(input, file, column);
    } catch (error) {
      // A faulty row fails its own group, when that has its turn.
      if (error instanceof ParetianError) return [];
      throw error;
    }
  });
  const groups = whole.groups.map(({ key, column, error }) => ({
    key,
    values: column?.values ?? NO_VALUES,
    series() {
      if (error) throw inOwnFlags(input, error);
      const own = observe(input, file, column);
      return seriesOf(column, sourceOf(input, file, column, column.values.length, own), own.at(0));
    },
  }));
  return { by: whole.by, source: tell(whole, columns, held), groups };
}

/** Hands each group's values over. A group's `source` throws if it could not be read. */
export async function streamGroups(
  input: Input,
  file: string,
  summaryOf: (key: string) => Receiver,
) {
  const manner = { into: { push: () => undefined } };
  const { transform, options, tell } = await prepare(input, file, manner);
  const apply = transform && seriesTransforms[transform].apply;
  const whole = await reading(input, (control) =>
    streamGroupsInto(summaryOf, file, options, apply, control),
  );
  const columns = whole.groups.flatMap(({ column }) => column ?? []);
  const groups = whole.groups.map(({ key, column, error }) => ({
    key,
    isRead: column !== undefined,
    source() {
      if (error) throw inOwnFlags(input, error);
      return sourceOf(input, file, column, column.n);
    },
  }));
  return { by: whole.by, source: tell(whole, columns), groups };
}

/** Checks the flags, and gives the reader's options and a way to tell what it has read. */
async function prepare(input: Input, file: string, manner: Manner) {
  await refuseSummary(file, input.command);
  // It refuses a portfolio, which has no groups.
  await readHoldings(input, file, manner);
  const { transform, by = '', options } = settingsOf(input, manner);

  function tell(
    whole: Omit<Tally, 'name'>,
    used: readonly ScannedColumn[],
    held?: Observations[],
  ): Source {
    const name = used.at(0)?.name ?? options.column ?? '';
    const rowsUsed = used.reduce((sum, { n }) => sum + n, 0);
    const source = sourceOf(input, file, { ...whole, name }, rowsUsed, held);
    const priced = used.filter(({ looksLikePrices }) => looksLikePrices);
    tellWhatWasRead(source, priced.length > used.length / 2, input.io);
    return source;
  }
  return { transform, options: { ...options, by: manner.by ?? by }, tell };
}
