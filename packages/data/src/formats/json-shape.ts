import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { parseDate } from '../cells/date.js';
import { foldName, quote, quoteAll } from '../text.js';
import { entriesOf } from './json-keys.js';

type JsonObject = Record<string, unknown>;

const MAX_DEPTH = 8;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isScalar = (value: unknown) => typeof value !== 'object' || value === null;

/** The values of an object by name; those of nested objects as "claim.paid". */
export function fieldsOf(
  object: JsonObject,
  fields = new Map<string, unknown>(),
  prefix = '',
  depth = 0,
): Map<string, unknown> {
  for (const [key, value] of entriesOf(object)) {
    if (isObject(value) && depth < MAX_DEPTH)
      fieldsOf(value, fields, `${prefix}${key}.`, depth + 1);
    else fields.set(prefix + key, value);
  }
  return fields;
}

/** The records of a JSON document, and the names of their cells where the records are arrays. */
export function recordsOf(
  document: unknown,
  column: string | undefined,
  notes: Warning[],
): { records: unknown[]; names?: string[] } {
  if (!isObject(document)) return { records: isList(document) ? document : [document] };
  const { columns, data, index } = document;
  // The "split" layout of pandas.
  if (isList(columns) && columns.every(isScalar) && isList(data) && data.every(isList)) {
    const names = columns.map(String);
    if (!isList(index)) return { records: data, names };
    const { name, cellOf } = keyColumn(index);
    return {
      records: data.map((row, at) => [cellOf(index[at]), ...row]),
      names: [name, ...names],
    };
  }
  const lists = [...fieldsOf(document)].filter(
    (field): field is [string, unknown[]] => isList(field[1]) && field[1].length > 0,
  );
  const series = datedSeries(document);
  const outweighs = ([name, list]: (typeof lists)[number]) =>
    foldName(name) === foldName(column ?? '') ||
    series.every(({ entries }) => entries.length <= list.length);
  if (series.length > 0 && !isByColumn(document, series) && !lists.some(outweighs)) {
    return datedRecords(series);
  }
  if (lists.length === 0) return keyedRecords(document);

  const asked = lists.find(([name]) => foldName(name) === foldName(column ?? ''));
  const length = (asked ?? lists.reduce((a, b) => (b[1].length > a[1].length ? b : a)))[1].length;
  const kept = lists.filter(([, list]) => list.length === length);
  const others = lists.filter(([, list]) => list.length !== length);
  const isPlain = (some: typeof lists) => some.every(([, list]) => list.every(isScalar));
  const namesOf = (some: typeof lists) => quoteAll(some.map(([name]) => name));
  const numeric = lists.filter(([, list]) => list.some((value) => typeof value === 'number'));
  if (column === undefined && numeric.length > 1 && others.some((list) => numeric.includes(list))) {
    throw new ParetianError('invalid-option', `Several lists hold numbers: ${namesOf(numeric)}.`, {
      advice: [pass('column', undefined, 'to choose one')],
    });
  }
  if (others.length > 0 && !asked) {
    notes.push({
      code: 'lists-ignored',
      message: `Read the longest list, ${quote(kept[0][0])}, and ignored ${namesOf(others)}.`,
    });
  }
  if (kept.length === 1 && !isPlain(kept)) return { records: kept[0][1] };
  return {
    records: Array.from({ length }, (_, at) =>
      Object.fromEntries(kept.map(([name, list]) => [name, list[at]])),
    ),
  };
}

interface Series {
  path: string[];
  entries: [string, unknown][];
}

/** The objects inside a document whose keys are all dates, as market data services write them. */
function datedSeries(object: JsonObject, above: string[] = []): Series[] {
  return entriesOf(object).flatMap(([key, value]) => {
    if (!isObject(value) || above.length >= MAX_DEPTH || parseDate(key)) return [];
    const [path, entries] = [[...above, key], entriesOf(value)];
    const isDated = entries.length > 1 && entries.every(([date]) => parseDate(date));
    return isDated ? [{ path, entries }] : datedSeries(value, path);
  });
}

function isByColumn(document: JsonObject, series: readonly Series[]): boolean {
  return (
    series.length === Object.values(document).filter(isObject).length &&
    series.every(
      ({ path, entries }) => path.length === 1 && entries.every(([, value]) => isScalar(value)),
    )
  );
}

/** One record a date. The fields of several series have names such as "AAA.close". */
function datedRecords(series: readonly Series[]): { records: unknown[] } {
  const records = new Map<string, JsonObject>();
  for (const { path, entries } of series) {
    for (const [date, value] of entries) {
      const own = series.length === 1 && isObject(value) ? value : { [path.join('.')]: value };
      records.set(date, { date, ...records.get(date), ...own });
    }
  }
  return { records: [...records.values()] };
}

/** An object keyed by row, or by column and then by row, as pandas writes by default. */
function keyedRecords(document: JsonObject): { records: unknown[]; names?: string[] } {
  const entries = entriesOf(document);
  const keys = entries.map(([key]) => key);
  const outer = keyColumn(keys);
  const nested = entries.filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
  if (nested.length === 0) {
    const records = entries.map(([key, value]) => [outer.cellOf(key), value]);
    return { records, names: [outer.name, 'values'] };
  }
  const cells = nested.map(([, object]) => new Map(entriesOf(object)));
  const inner = [...new Set(cells.flatMap((map) => [...map.keys()]))];
  const numbered = (some: string[]) => some.every((key) => /^-?\d/.test(key));
  const isDated = (some: string[]) => some.every((key) => parseDate(key));
  const tell = [isDated, numbered].find((test) => test(keys) !== test(inner));
  if (tell ? tell(keys) : keys.length > inner.length) {
    return {
      records: nested.map(([key, object]) => ({ [outer.name]: outer.cellOf(key), ...object })),
    };
  }
  const { name, cellOf } = keyColumn(inner);
  return {
    records: inner.map((key) => [cellOf(key), ...cells.map((map) => map.get(key))]),
    names: [name, ...nested.map(([key]) => key)],
  };
}

/** The name of a column of keys, which says whether they date the rows, and its cells. */
function keyColumn(keys: readonly unknown[]): { name: string; cellOf: (key: unknown) => unknown } {
  const allAre = (pattern: RegExp) => keys.every((key) => pattern.test(String(key)));
  const cellOf = (key: unknown) => key;
  if (allAre(/^(?:1[5-9]|2[01])\d\d$/)) return { name: 'year', cellOf };
  if (allAre(/^(?:19|20)\d\d(?:0[1-9]|1[0-2])$/)) return { name: 'date', cellOf };
  if (allAre(/^\d{9,10}$/)) return { name: 'timestamp', cellOf };
  // pandas writes dates as milliseconds since 1970, which are short numbers near that year.
  const isMilliseconds =
    allAre(/^-?\d{11,13}$/) ||
    (allAre(/^(?:0|-?\d{1,10}000)$/) && keys.some((key) => Math.abs(Number(key)) >= 86_400_000));
  return isMilliseconds
    ? { name: 'timestamp', cellOf: (key) => new Date(Number(key)) }
    : { name: 'index', cellOf };
}
