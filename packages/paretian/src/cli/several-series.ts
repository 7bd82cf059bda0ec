import {
  createColumns,
  createRegistry,
  nearestName,
  ParetianError,
  type Estimator,
  type OptionDeclarations,
} from '@paretian/core';
import type { Command } from 'commander';
import { addFlags, flagFor } from './flags.js';
import type { addInputFlags } from './input.js';
import type { Manner } from './input/flags.js';
import type { GroupedSeries } from './input/groups.js';
import type { ReadSeries } from './input/one-series.js';
import type { Series } from './series.js';

/** These give way to an estimator's options. */
const FLAGS = {
  columns: {
    type: 'text',
    help: 'The series to align, as A,B: columns of a wide table, or keys of a long one. By default, all.',
  },
  groupColumn: {
    type: 'text',
    help: 'The column that sorts the rows into independent groups, which are not aligned.',
  },
} as const satisfies OptionDeclarations;

const takesColumns = (estimator: Estimator) =>
  createRegistry([estimator]).list({ accepts: createColumns({ columns: { a: [0] } }) }).length > 0;

/**
 * Lets an estimator that accepts columns be given several. The function that it returns wraps the
 * reader of one series, and refuses flags that cannot go with several.
 */
export function addSeriesFlags(
  command: Command,
  estimator: Estimator | undefined,
  input: ReturnType<typeof addInputFlags>,
): (readOne: ReadSeries, usesEnds: boolean) => ReadSeries {
  if (!estimator || !takesColumns(estimator)) return (readOne) => readOne;
  const given: { columns?: string; groupColumn?: string } = addFlags(command, 'Several series:', {
    name: 'data',
    options: FLAGS,
  });
  const repeated: string[] = [];
  command.on('option:column', (name: string) => repeated.push(name));
  const flag = (option: string) => flagFor(command, option, 'data') ?? option;
  const recorded = (series: Series, options: object): Series => ({
    ...series,
    source: { ...series.source, options: { ...series.source.options, ...options } },
  });

  return (readOne, usesEnds) => {
    const { columns, groupColumn } = given;
    const isRepeated = repeated.length > 1;
    if (isRepeated && (columns ?? groupColumn) !== undefined) {
      const other = flag(columns === undefined ? 'groupColumn' : 'columns');
      const message = `With ${other}, give --column once: it names the column of the values.`;
      throw new ParetianError('invalid-option', message);
    }
    const names = isRepeated ? repeated : columns?.split(',').map((name) => name.trim());
    const isSeveral =
      (names ?? groupColumn) !== undefined || estimator.kind === 'portfolio' || input.isLong();
    const rival =
      input.rivalOfSeveral() ?? (usesEnds && '--stream, --keep or --largest-of, or a summary');
    if (isSeveral && rival) {
      const message = `Several series cannot be combined with ${rival}.`;
      throw new ParetianError('invalid-option', message);
    }

    async function readAligned(file: string, manner: Manner = {}): Promise<Series> {
      const series = await input
        .readAligned(file, manner, names, isRepeated)
        .catch((cause: unknown) => {
          if (!(cause instanceof ParetianError) || firstAdvice(cause) !== 'dateColumn') throw cause;
          const message = `${cause.message} For independent groups, name their column by ${flag('groupColumn')}.`;
          throw new ParetianError(cause.code, message, { cause });
        });
      return recorded(series, names ? { columns: names.join(',') } : {});
    }
    if (groupColumn !== undefined) {
      return async (file, manner) => {
        const groups = await input.readGroups(file, { ...manner, by: groupColumn, keys: names });
        return recorded(stacked(groups, names), given);
      };
    }
    if (isSeveral) return readAligned;
    return async (file, manner) => {
      try {
        return await readOne(file, manner);
      } catch (error) {
        // Standard input cannot be read twice.
        const advice = rival || file === '-' ? undefined : firstAdvice(error);
        // The reader met several columns of numbers, or several series under one another.
        const holdsSeveral = advice === 'by' || (advice === 'column' && repeated.length === 0);
        if (holdsSeveral) return readAligned(file, manner);
        throw error;
      }
    };
  };
}

/** The option that the reader advised. That is on the cause, from before it was put in flags. */
function firstAdvice(error: unknown): string | undefined {
  const cause = error instanceof ParetianError ? error.cause : undefined;
  return cause instanceof ParetianError ? cause.advice.at(0)?.option : undefined;
}

/** The groups, each transformed on its own, as one column of values and one of keys. */
function stacked({ by, source, groups }: GroupedSeries, names?: readonly string[]): Series {
  const known = groups.map(({ key }) => key);
  const parts = [...new Set(names ?? known)].map((name) => {
    const group = groups.find(({ key }) => key === name);
    if (group) return { name, ...group.series() };
    const nearest = nearestName(name, known);
    const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
    throw new ParetianError('invalid-option', `There is no group "${name}" in "${by}".${hint}`);
  });
  const values = Float64Array.from(parts.flatMap((part) => [...part.values]));
  const keys = parts.flatMap(({ name, values }) => Array.from(values, () => name));
  const lines = parts.flatMap(({ places }) => Array.from(places.lines ?? []));
  const columns = createColumns({
    columns: new Map([[source.column, values]]),
    keys: { [by]: keys },
  });
  return { values, data: values, columns, places: { lines, noun: parts[0].places.noun }, source };
}
