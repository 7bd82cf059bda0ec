import { ParetianError, resolveOptions } from '@paretian/core';
import { columnsBeside, observationOptions, type ObservationOptions } from '@paretian/data';
import type { Command } from 'commander';
import type { Io } from '../context.js';
import type { Receiver } from '../extremes/stream.js';
import { addFlags, flagFor } from '../flags.js';
import { dataOptions, rowOptions } from '../input-options.js';
import { portfolioFlags } from '../portfolio.js';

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

/** A command, and what it is given of each set of flags. They are filled when it is parsed. */
export interface Input {
  readonly command: Command;
  readonly io: Io;
  readonly ofData: Record<string, unknown>;
  readonly ofRows: Record<string, unknown>;
  readonly ofPortfolio: Record<string, unknown>;
  readonly observed: ObservationOptions;
}

export function declareInput(command: Command, io: Io): Input {
  command.argument(
    '<file>',
    'A CSV, text, JSON, xlsx or Parquet file, a folder of Parquet parts, or - for standard input.',
  );
  return {
    command,
    io,
    ofData: addFlags(command, 'Data:', { name: 'data', options: dataOptions }),
    ofRows: addFlags(command, 'Rows and groups:', { name: 'data', options: rowOptions }),
    ofPortfolio: addFlags(command, 'Portfolio:', { name: 'data', options: portfolioFlags }),
    observed: addFlags(command, 'Counted, censored and truncated data:', {
      name: 'data',
      options: observationOptions,
    }),
  };
}

export function settingsOf(
  { command, ofData, ofRows, observed }: Input,
  { isOrdered = false, into, largestOf }: Manner,
) {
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
  return { transform, by, options: { ...rest, ordered, beside: columnsBeside(observed) } };
}

export function givenOptions({ ofData, ofRows, ofPortfolio, observed }: Input) {
  return { ...ofData, ...ofRows, ...ofPortfolio, ...observed };
}

/** A flag that was given, and that says how to read rows. */
export function readingFlag(input: Input): string | undefined {
  const option = Object.keys(givenOptions(input)).at(0);
  return option && flagFor(input.command, option, 'data');
}

/** A flag that was given, and that makes or describes one series. */
export function rivalOfSeveral(input: Input): string | undefined {
  const { command, ofRows, ofPortfolio, observed } = input;
  const given = [
    ...Object.keys({ ...observed, ...ofPortfolio }),
    ...(ofRows.by === undefined ? [] : ['by']),
  ];
  const option = given.find((name) => name !== 'holdingColumn');
  return option && flagFor(command, option, 'data');
}
