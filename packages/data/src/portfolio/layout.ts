import { nearestName, ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { KeyColumn } from '../column/key-column.js';
import { columnFor } from '../column/named-column.js';
import type { Settings } from '../options.js';
import { chooseColumn, plausibleColumns } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { foldName, quote, quoteAll } from '../text.js';

/** What the messages call one of the series. */
export type Noun = 'holding' | 'series';

export const pluralOf = (noun: Noun) => (noun === 'series' ? noun : 'holdings');

/** What a portfolio asks of a table. Without `names`, it takes every holding. */
export interface Wanted {
  readonly noun: Noun;
  readonly names: readonly string[] | undefined;
  readonly column: string | number | undefined;
  readonly holdingColumn: string | number | undefined;
}

/** A long table has a `key` that names the holding of each row. A wide one has a column for each. */
export type Layout = { key: TableColumn } | { holdings: Map<string, TableColumn> };

/** Of a holding's several columns, the ones to take without being told, the best first. */
const USUAL_FIELDS = ['adj close', 'adjusted', 'close', 'price', 'last'];

const wordsIn = (text: string) => ` ${foldName(text.replace(/[_./:|]/g, ' '))} `;

/** Tells a wide table from a long one, by where the names of the holdings stand. */
export function layoutOf(
  table: Table,
  wanted: Wanted,
  settings: Settings,
  notes: Warning[],
): Layout {
  const { names, column, holdingColumn, noun } = wanted;
  if (holdingColumn !== undefined) return { key: columnFor('beside', table, holdingColumn) };
  const fixed = (one: TableColumn) =>
    foldName(one.name) === foldName(String(settings.dateColumn)) ||
    one.index + 1 === settings.dateColumn;
  const free = table.columns.filter((one) => !fixed(one));
  const plausible = plausibleColumns(table).filter((one) => !fixed(one));
  const isWide = names?.every((name) => named(table.columns, name).length > 0);
  const found = keyOf(free, plausible, wanted);
  // LOW and OPEN are tickers too, so a name in a column of text outweighs a heading.
  const key = isWide && found?.kind !== 'text' ? undefined : found;
  if (key) return { key };
  // A holding that was listed late has no value in the first rows.
  const numbers = free.filter(
    (one) => plausible.includes(one) || (one.kind === 'missing' && one.named),
  );
  const holdings = names
    ? new Map(names.map((name) => [name, columnOfHolding(table, numbers, name, wanted)]))
    : everyHolding(numbers, wanted);
  const [[first, { name: heading }]] = holdings;
  if (foldName(first) !== foldName(heading) && column === undefined) {
    notes.push({
      code: 'column-chosen',
      message: `Read ${quote(heading)} for ${quote(first)}, and the like for any other ${noun}.`,
      advice: [pass('column', undefined, 'to choose another heading')],
    });
  }
  return { holdings };
}

function keyOf(
  columns: readonly TableColumn[],
  plausible: readonly TableColumn[],
  { names, column }: Wanted,
): TableColumn | undefined {
  const folded = new Set(names?.map(foldName));
  const byCells = columns
    .map((one) => ({
      one,
      found: new Set(one.sample.map(foldName).filter((cell) => folded.has(cell))).size,
    }))
    .filter(({ found }) => found > 0)
    .sort((a, b) => b.found - a.found || +(b.one.kind === 'text') - +(a.one.kind === 'text'));
  if (byCells.length > 0) return byCells[0].one;
  if (names?.some((name) => named(columns, name).length > 0)) return undefined;
  // In a stacked file, the first rows may all be of a series that is not held.
  const labelled = columns.find((one) => new KeyColumn(one).namesSeries);
  const texts = columns
    .filter(({ kind }) => kind === 'text')
    .filter((one) => !plausible.includes(one));
  const hasOneValue = plausible.length === 1 || column !== undefined;
  return labelled ?? (texts.length === 1 && hasOneValue ? texts[0] : undefined);
}

function named(columns: readonly TableColumn[], name: string): TableColumn[] {
  const exact = columns.filter((one) => one.name === name);
  return exact.length > 0 ? exact : columns.filter((one) => foldName(one.name) === foldName(name));
}

/** The column of that name, or else the right one of those such as "Close AAA" and "AAA.Volume". */
function columnOfHolding(
  table: Table,
  numbers: readonly TableColumn[],
  name: string,
  { column: field, noun }: Wanted,
): TableColumn {
  if (named(table.columns, name).length > 0) {
    if (field === undefined) return chooseColumn(table, name, []);
    throw new ParetianError(
      'invalid-option',
      `Each ${noun} has one column here, so there is none to choose.`,
      {
        advice: [{ option: 'column', text: 'Leave out column.' }],
      },
    );
  }
  const own = numbers.filter((one) => wordsIn(one.name).includes(wordsIn(name)));
  if (own.length === 0)
    throw unknownHolding(
      noun,
      name,
      numbers.map((one) => one.levels?.at(-1) ?? one.name),
    );
  const fieldOf = (one: TableColumn) => wordsIn(one.name).replace(wordsIn(name), ' ').trim();
  for (const sought of field === undefined ? USUAL_FIELDS : [wordsIn(String(field)).trim()]) {
    const found = own.filter((one) => fieldOf(one) === sought);
    if (found.length === 1) return found[0];
  }
  throw new ParetianError(
    'invalid-option',
    `No column is named just ${quote(name)}, but there ${own.length > 1 ? 'are' : 'is'} ${quoteAll(own.map((one) => one.name))}.`,
    {
      advice: [
        pass('column', fieldOf(own[0]), 'or the like, to choose by the rest of the heading'),
      ],
    },
  );
}

/** Every column of numbers; or, where each holding has several, those under one heading. */
function everyHolding(
  numbers: readonly TableColumn[],
  { column: field, noun }: Wanted,
): Map<string, TableColumn> {
  for (const sought of field === undefined ? USUAL_FIELDS : [String(field)]) {
    const found = numbers.filter(({ name }) => wordsIn(name).includes(wordsIn(sought)));
    // "Close" is a part of "Adj Close" too.
    const rest = (name: string) => wordsIn(name).replace(wordsIn(sought), ' ').trim();
    const own = found.filter(({ name }) => rest(name) !== '' && !/\badj\b/.test(rest(name)));
    if (own.length < 2) continue;
    const nameOf = (one: TableColumn) =>
      one.levels?.find((level) => wordsIn(level).trim() === rest(one.name)) ?? one.name;
    return new Map(own.map((one) => [nameOf(one), one]));
  }
  const names = numbers.map(({ name }) => name);
  const isOneSeries =
    names.some((name) => /\b(?:volume|open|high|low)\b/.test(wordsIn(name))) &&
    names.some((name) => wordsIn(name).includes(' close '));
  if (field === undefined && names.length > 0 && !isOneSeries) {
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice === undefined) return new Map(numbers.map((one) => [one.name, one]));
    throw new ParetianError(
      'invalid-data',
      `Two columns are named ${quote(twice)}. Keep one for each ${noun}.`,
    );
  }
  throw new ParetianError(
    'invalid-option',
    `Cannot tell the ${pluralOf(noun)} from the columns${names.length > 0 ? ` ${quoteAll(names)}` : ''}. Name the ones to use.`,
    { advice: [keyAdvice(noun)] },
  );
}

const keyAdvice = (noun: Noun) => ({
  option: 'holdingColumn',
  text: `Pass holdingColumn if a column names the ${noun} of each row.`,
});

/** `key` is the column in which the name was sought. Without it, that was the header. */
export function unknownHolding(
  noun: Noun,
  name: string,
  known: readonly string[],
  key?: string,
): ParetianError {
  const nearest = nearestName(name, known);
  const place = key === undefined ? 'the columns' : `the rows that were read of ${quote(key)}`;
  const hint =
    nearest === undefined
      ? `There are ${quoteAll([...new Set(known)])}.`
      : `Did you mean ${quote(nearest)}?`;
  return new ParetianError(
    'invalid-option',
    `There is no ${noun} ${quote(name)} among ${place}. ${hint}`,
    {
      advice: nearest === undefined ? [keyAdvice(noun)] : [],
    },
  );
}
