import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { commonMark } from '../cells/number.js';
import { unitOf } from '../cells/units.js';
import type { Settings } from '../options.js';
import { chooseColumn, plausibleColumns } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { foldName, quote } from '../text.js';
import { dateColumnOf } from './date-column.js';
import type { DateReader } from './date-reader.js';
import { filtersOf, type Filter } from './filter.js';
import { KeyColumn, suspectsOf } from './key-column.js';
import { blankingCodes, numbersAmong } from './declared-codes.js';
import { columnFor } from './named-column.js';
import type { Period } from './periods.js';
import type { MarkEvidence } from './values.js';

/** What each column of a table is read for. */
export interface Plan {
  values: { column: TableColumn; evidence: MarkEvidence }[];
  /** Blanks a cell that holds a code for a missing value. */
  blank: (cell: string) => string;
  /** Those codes that are numbers. */
  codes: ReadonlySet<number>;
  keys: KeyColumn[];
  /** Columns that may show that the rows are several series. Followed only where the order matters. */
  suspects: KeyColumn[];
  filters: Filter[];
  by: KeyColumn | Period | undefined;
  dates: DateReader | undefined;
  /** Whether rows are chosen or grouped by their dates. */
  usesPeriods: boolean;
  indices: number[];
}

export function planOf(table: Table, settings: Settings, notes: Warning[]): Plan {
  const { from, to, dateColumn, dateOrder } = settings;
  const by = groupingOf(table, settings.by);
  const filters = filtersOf(table, settings.where);
  const find = (name: string | number) => columnFor('beside', table, name);
  const beside = settings.beside?.map(find) ?? [];
  const labels = [
    ...beside,
    ...(settings.beside ? settings.keys.map(find) : []),
    ...(typeof by === 'object' ? [by.column] : []),
    ...(dateColumn === undefined ? [] : [columnFor('dateColumn', table, dateColumn)]),
    ...filters.map(({ column }) => column),
  ];
  const chosen = distinct([...valueColumns(table, labels, settings, notes), ...beside]);
  const keys = distinct(settings.keys.map((key) => chooseColumn(table, key, notes)));
  const usesPeriods = typeof by === 'string' || from !== undefined || to !== undefined;
  const wantsDates = usesPeriods || dateOrder !== 'ignore' || dateColumn !== undefined;
  const dates = wantsDates ? dateColumnOf(table, chosen, settings, notes) : undefined;
  if (usesPeriods && !dates?.scale) {
    if (chosen[0].sample.length > 0) throw noDates(dates);
    throw new ParetianError(
      'invalid-data',
      'The file has column names, but no rows under them. Check that it was saved in full.',
    );
  }
  const dating = [dates?.column ?? [], dates?.time ?? []].flat();
  const grouping = typeof by === 'object' ? [by.column] : [];
  const checksOrder = settings.ordered && dateOrder !== 'ignore';
  const suspects = checksOrder ? suspectsOf(table, [...chosen, ...dating, ...grouping]) : [];
  const blank = blankingCodes(settings.missing);
  const used = [...chosen, ...dating, ...labels, ...keys, ...suspects.map(({ column }) => column)];
  const others = commonMark(
    table.columns
      .filter((column) => column.kind === 'number' && (chosen.length > 1 || column !== chosen[0]))
      .flatMap(({ sample }) => sample.map(blank)),
  );
  return {
    values: chosen.map((column) => ({
      column,
      evidence: {
        own: commonMark(column.sample.map(blank)),
        unit: unitOf(column.sample.map(blank)),
        others,
        european: table.delimiter === 'semicolon',
      },
    })),
    blank,
    codes: numbersAmong(settings.missing),
    keys: keys.map((column) => new KeyColumn(column)),
    suspects,
    filters,
    by,
    dates,
    usesPeriods,
    indices: [...new Set(used.map(({ index }) => index))],
  };
}

/** The positions of the columns that are read as text: to choose, group or name the rows. */
export function labelsOf({ keys, suspects, filters, by }: Plan): number[] {
  const labels = [...keys, ...suspects, ...filters, ...(typeof by === 'object' ? [by] : [])];
  return [...new Set(labels.map(({ column }) => column.index))];
}

function groupingOf(table: Table, by: Settings['by']): Plan['by'] {
  if (by === undefined) return undefined;
  const period = (['year', 'month'] as const).find((word) => word === foldName(String(by)));
  if (period && !table.columns.some(({ name }) => foldName(name) === period)) return period;
  return new KeyColumn(columnFor('by', table, by));
}

/** A column of numbers that chooses or dates the rows is no candidate for the data. */
function valueColumns(
  table: Table,
  labels: readonly TableColumn[],
  { columns, beside }: Settings,
  notes: Warning[],
): TableColumn[] {
  if (columns.length > 0) return distinct(columns.map((name) => chooseColumn(table, name, notes)));
  const plausible = labels.length > 0 ? plausibleColumns(table) : [];
  const rest = plausible.filter((column) => !labels.includes(column));
  // In a table of values and their counts, the values 1, 2, 3 look like the numbers of the rows.
  const others = table.columns.filter((one) => one.kind === 'number' && !labels.includes(one));
  if (beside && others.length === 1) return others;
  return plausible.length > 1 && rest.length === 1 ? rest : [chooseColumn(table, undefined, notes)];
}

function distinct(columns: TableColumn[]): TableColumn[] {
  const names = new Set<string>();
  for (const { name } of columns) {
    if (names.has(name)) {
      throw new ParetianError(
        'invalid-option',
        `Two of the columns to read are named ${quote(name)}. Name each once.`,
      );
    }
    names.add(name);
  }
  return columns;
}

function noDates(dates: DateReader | undefined): ParetianError {
  const found = dates
    ? `the numbers in ${quote(dates.column.name)} are not years, a spreadsheet's days or Unix times`
    : 'no column of dates was found';
  return new ParetianError(
    'invalid-option',
    `The rows cannot be chosen or grouped by date, as ${found}.`,
    {
      advice: [pass('dateColumn', undefined, 'to name the column of dates')],
    },
  );
}
