import { basename } from 'node:path';
import { resolveOptions, type OptionDeclarations, type Warning } from '@paretian/core';
import { readOptions } from '@paretian/data';
import { readFileColumn } from '@paretian/data/node';
import type { TailSummary } from '@paretian/order-stats';
import { seriesTransforms, type SeriesTransformName } from '@paretian/time-series';
import type { Command } from 'commander';
import { withFlags } from './advice.js';
import type { Io } from './context.js';
import { checkSampleSize } from './extremes/sample-size.js';
import { streamInto } from './extremes/stream.js';
import { addFlags } from './flags.js';
import { printNote } from './output.js';
import { withProgressBar } from './progress.js';

const TRANSFORM_NAMES = Object.keys(seriesTransforms) as SeriesTransformName[];

export const inputOptions = {
  column: { type: 'text', help: 'The name of the column, or its position from 1.' },
  transform: {
    type: 'choice',
    help: 'Use the changes from row to row. Returns put the losses in the lower tail.',
    choices: TRANSFORM_NAMES,
  },
  ...readOptions,
} as const satisfies OptionDeclarations;

/** What was read, and how: enough to read the same numbers again. */
export interface Source {
  /** The file's name without its folder, or `-` for standard input. */
  readonly file: string;
  readonly column: string;
  readonly rowsUsed: number;
  readonly rowsSkipped: number;
  readonly transform: SeriesTransformName | 'none';
  /** The reading options that were given, `column` and `transform` among them. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly warnings: readonly Warning[];
}

/** The numbers to work on. */
export interface Series {
  readonly values: Float64Array;
  /** What they are, for the top of a report. */
  readonly title: string;
  readonly isReturns: boolean;
  readonly source: Source;
}

/** Reads a file as the flags say. */
export type ReadSeries = (
  file: string,
  manner?: {
    /** Takes the values as they are read. The series then holds none. */
    into?: TailSummary;
    /** The size of the sample whose largest values the rows are. They then say nothing of prices. */
    largestOf?: number;
  },
) => Promise<Series>;

/** Adds the file argument and the flags for reading it, and returns the function that reads it. */
export function addInputFlags(command: Command, io: Io): ReadSeries {
  command.argument('<file>', 'A CSV, text, JSON, xlsx or Parquet file, or - for standard input.');
  const given = addFlags(command, 'Data:', { name: 'data', options: inputOptions });

  return async (file, { into, largestOf } = {}) => {
    const { transform, ...settings } = resolveOptions(command.name(), inputOptions, given);
    const column = await withProgressBar(io.stderr, 'Reading', async (control) => {
      if (into) {
        const apply = transform && seriesTransforms[transform].apply;
        const scanned = await streamInto(into, file, settings, apply, control);
        return { ...scanned, values: new Float64Array(0) };
      }
      const whole = await readFileColumn(file, settings, control);
      const checked = largestOf === undefined ? whole : checkSampleSize(whole, largestOf);
      return { ...checked, n: whole.values.length };
    });

    const source: Source = {
      file: basename(file),
      column: column.name,
      rowsUsed: column.n,
      rowsSkipped: column.rowsSkipped,
      transform: transform ?? 'none',
      options: { ...given },
      warnings: withFlags(column.warnings, command),
    };
    const origin = `"${column.name}" in ${file === '-' ? 'standard input' : basename(file)}`;
    const used = rowCount(column.n);
    const skipped = rowCount(column.rowsSkipped);
    printNote(
      io,
      `Read ${origin}: ${used} used, ${skipped} skipped; transform: ${transform ?? 'none'}.`,
    );
    for (const { message } of source.warnings) printNote(io, `Note: ${message}`);

    if (!transform) {
      if (column.looksLikePrices && largestOf === undefined) {
        printNote(io, 'Hint: These values look like prices. If so, add --transform log-returns.');
      }
      return { values: column.values, title: origin, isReturns: false, source };
    }
    const { apply, title, givesReturns } = seriesTransforms[transform];
    return {
      values: into ? column.values : apply(column.values),
      title: `${title} of ${origin}`,
      isReturns: givesReturns,
      source,
    };
  };
}

/** The side of the losses for a user who has not named one: the lower for returns. */
export function impliedTail({ values, isReturns }: Series, io: Io): 'lower' | undefined {
  if (isReturns) return 'lower';
  if (values.some((value) => value < 0)) {
    printNote(io, 'Hint: High values count as losses. For returns or profits, add --tail lower.');
  }
  return undefined;
}

function rowCount(count: number): string {
  return count === 1 ? '1 row' : `${count.toLocaleString('en-US')} rows`;
}
