import type { Command } from 'commander';
import type { Io } from './context.js';
import { readAligned } from './input/aligned.js';
import { declareInput, readingFlag, rivalOfSeveral } from './input/flags.js';
import { readGroups, streamGroups } from './input/groups.js';
import { readSeries } from './input/one-series.js';

/** Adds the file argument and the flags for reading it, and returns the functions that read it. */
export function addInputFlags(command: Command, io: Io) {
  const input = declareInput(command, io);
  const { ofRows, ofPortfolio } = input;
  return {
    read: readSeries.bind(undefined, input),
    readGroups: readGroups.bind(undefined, input),
    streamGroups: streamGroups.bind(undefined, input),
    readAligned: readAligned.bind(undefined, input),
    readingFlag: () => readingFlag(input),
    rivalOfSeveral: () => rivalOfSeveral(input),
    isGrouped: () => ofRows.by !== undefined,
    isLong: () => 'holdingColumn' in ofPortfolio && !('portfolio' in ofPortfolio),
  };
}
