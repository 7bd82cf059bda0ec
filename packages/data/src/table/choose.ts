import { nearestName, ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { parseDate } from '../cells/date.js';
import { isCounter, kindOf } from '../cells/kind.js';
import { unitOf } from '../cells/units.js';
import { foldName, quote, quoteAll } from '../text.js';
import { isNamedBy } from './levels.js';
import { selectionNotes } from './selection.js';
import type { Table, TableColumn } from './table.js';

const DATE_NAME = /(?:^|[\W_])(?:date|datetime|timestamp|year|datum|jahr|fecha|année)(?:$|[\W_])/i;
const ID_NAME = /^(?:#|id|index|row|no\.?|nr\.?|unnamed: 0|.*[ _.]id)$/i;

/** The column asked for, or else the only one that may hold the data. */
export function chooseColumn(
  table: Table,
  wanted: string | number | undefined,
  notes: Warning[],
): TableColumn {
  const column = pickColumn(table, wanted, notes);
  notes.push(...selectionNotes(table, column));
  return column;
}

function pickColumn(
  table: Table,
  wanted: string | number | undefined,
  notes: Warning[],
): TableColumn {
  const { columns } = table;
  if (typeof wanted === 'number') return columnAt(columns, wanted);
  if (wanted !== undefined) return findColumn(table, wanted);
  if (columns.length === 1) {
    const [only] = columns;
    if (ID_NAME.test(only.name) && isCounter(only.sample)) {
      notes.push({
        code: 'only-labels',
        message: `The only column, ${quote(only.name)}, seems to number the rows. Check that the file holds the data.`,
      });
    }
    return only;
  }

  const numeric = columns.filter(holdsNumbers);
  // A query puts NaN first, and there may be more of them than rows in the sample.
  if (columns.length === 2 && isRepeatedCount(columns[0]) && columns[1].kind === 'missing')
    return columns[1];
  const withUnits = columns.filter((column) => !holdsNumbers(column) && holdsQuantities(column));
  const offered = plausibleColumns(table);
  const plain = offered.filter((column) => !withUnits.includes(column));
  const plausible = plain.length === 1 ? plain : offered;
  if (plausible.length === 1) {
    const [chosen] = plausible;
    // Nobody wonders why "date" was passed over, but "year_total" may be data.
    const passed = numeric.filter(
      (column) =>
        column !== chosen &&
        (column.named || !table.header) &&
        DATE_NAME.exec(column.name)?.[0] !== column.name,
    );
    if (passed.length > 0) {
      notes.push({
        code: 'column-chosen',
        message: `Chose ${quote(chosen.name)}, as the numbers in ${listOf(passed)} seem to label the rows.`,
        advice: [pass('column', undefined, 'to choose another')],
      });
    }
    const rivals = withUnits.filter((column) => column !== chosen);
    if (rivals.length > 0) {
      notes.push({
        code: 'column-chosen',
        message: `Chose ${quote(chosen.name)}, as the numbers in ${listOf(rivals)} have units.`,
        advice: [pass('column', undefined, 'to choose another')],
      });
    }
    return chosen;
  }
  if (plausible.length > 1) {
    const list = table.header ? [] : [pass('flatten', true, 'if the file is one list of numbers')];
    throw new ParetianError(
      'invalid-option',
      `Several columns hold numbers: ${listOf(plausible)}.`,
      { advice: [pass('column', undefined, 'to choose one'), ...list] },
    );
  }
  if (columns[0].sample.length === 0) {
    throw new ParetianError(
      'invalid-data',
      `The file has the column names ${listOf(columns)}, but no rows under them. Check that it was saved in full.`,
    );
  }
  if (numeric.length > 0) {
    const empty = columns.filter(({ kind }) => kind === 'missing');
    const blank = empty.length > 0 ? `The first rows have no value in ${listOf(empty)}. ` : '';
    throw new ParetianError(
      'invalid-option',
      `The only numbers, in ${listOf(numeric)}, seem to label the rows. ${blank}`.trimEnd(),
      { advice: [pass('column', undefined, `to choose from ${listOf(columns)}`)] },
    );
  }
  throw new ParetianError(
    'invalid-data',
    `No column starts with numbers. The columns are ${listOf(columns)}.`,
    {
      advice: [
        pass('column', undefined, 'to name one'),
        pass('delimiter', undefined, 'if they are split wrongly'),
        pass('skipLines', undefined, 'if the table starts further down'),
      ],
    },
  );
}

/** The sample size on every row, as a query for the largest values returns it. */
function isRepeatedCount({ name, sample }: TableColumn): boolean {
  return /^n$/i.test(name) && sample.length > 1 && sample.every((cell) => cell === sample[0]);
}

/** The columns that may hold the data. */
export function plausibleColumns(table: Table): TableColumn[] {
  const { columns } = table;
  return columns.filter(
    (column) =>
      (holdsNumbers(column) || holdsQuantities(column)) &&
      (columns.length === 1 || (!isLabel(column, table) && !isRepeatedCount(column))),
  );
}

/** Whether the heading says that a column holds dates. */
export function isNamedAsDate({ name }: TableColumn): boolean {
  return DATE_NAME.test(name.replace(/([a-z])([A-Z])/g, '$1 $2'));
}

/** Dates written as 20240131. */
export function holdsCompactDates({ kind, sample }: TableColumn): boolean {
  const numbers = sample.filter((cell) => kindOf(cell) === 'number');
  return kind === 'number' && numbers.every((cell) => /^\d{8}$/.test(cell) && parseDate(cell));
}

/** Years, a spreadsheet's day numbers or Unix times, under a heading that says so. */
export function holdsNumberedDates(column: TableColumn): boolean {
  if (column.kind !== 'number') return false;
  const numbers = column.sample.map((cell) => parseFloat(cell)).filter(Number.isFinite);
  if (/^time$/i.test(column.name)) return numbers.every((value) => value > 1e8);
  // "Loss to date" and "claims per year" are data.
  return (
    isNamedAsDate(column) &&
    !/(?:to|per)[\W_]/i.test(column.name) &&
    numbers.every((value) => value > 1000)
  );
}

/** A column with many bad cells still counts, so that a cleaner one is not taken in its place. */
function holdsNumbers({ kind, sample }: TableColumn): boolean {
  if (kind !== 'text') return kind === 'number';
  return sample.filter((cell) => kindOf(cell) === 'number').length > sample.length / 5;
}

function holdsQuantities({ kind, sample }: TableColumn): boolean {
  return kind === 'text' && unitOf(sample)?.isConvertible === true;
}

function isLabel(column: TableColumn, { header }: Table): boolean {
  if (column.index === 0 && (isCounter(column.sample) || (header && !column.named))) return true;
  return ID_NAME.test(column.name) || holdsCompactDates(column) || holdsNumberedDates(column);
}

function columnAt(columns: readonly TableColumn[], position: number): TableColumn {
  if (position <= columns.length) return columns[position - 1];
  throw new ParetianError(
    'invalid-option',
    `There is no column ${position}. Positions run from 1 to ${columns.length}: ${listOf(columns)}.`,
  );
}

function findColumn({ columns, other }: Table, wanted: string): TableColumn {
  const exact = columns.filter(({ name }) => name === wanted);
  const matches =
    exact.length > 0 ? exact : columns.filter(({ name }) => foldName(name) === foldName(wanted));
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const advice = matches
      .slice(0, 5)
      .map(({ index }) => pass('column', index + 1, 'to choose that one'));
    throw new ParetianError(
      'invalid-option',
      `${matches.length} columns are named ${quote(wanted)}. Choose by position.`,
      { advice },
    );
  }
  const positioned = /^[1-9]\d*$/.test(wanted) ? columns.at(Number(wanted) - 1) : undefined;
  if (positioned) return positioned;
  const byLevel = columns.filter(({ levels }) => levels && isNamedBy(levels, wanted));
  if (byLevel.length === 1) return byLevel[0];
  if (byLevel.length > 1) {
    throw new ParetianError(
      'invalid-option',
      `${quote(wanted)} stands above ${byLevel.length} columns: ${listOf(byLevel)}.`,
      { advice: [pass('column', undefined, 'with one of these names')] },
    );
  }

  const names = columns.map(({ name }) => name);
  const containing = names.filter((name) => foldName(name).includes(foldName(wanted)));
  const nearest =
    nearestName(wanted.trim(), names) ?? (containing.length === 1 ? containing[0] : undefined);
  const hint = nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
  const unnamed = columns.some(({ named }) => named)
    ? []
    : [
        pass('header', 'yes', 'if the file has names'),
        pass('skipLines', undefined, 'for any lines above them'),
      ];
  const garbled =
    /\P{ASCII}/u.test(wanted) && nearest === undefined
      ? [pass('encoding', undefined, 'if they look garbled')]
      : [];
  throw new ParetianError('invalid-option', `There is no column ${quote(wanted)}.${hint}`, {
    advice: [
      pass('column', undefined, `as a position or one of ${listOf(columns)}`),
      ...garbled,
      ...unnamed,
      ...(other ? [other] : []),
    ],
  });
}

function listOf(columns: readonly TableColumn[]): string {
  return quoteAll(columns.map(({ name }) => name));
}
