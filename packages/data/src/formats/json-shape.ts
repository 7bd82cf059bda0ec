import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { foldName, quote, quoteAll } from '../text.js';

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
  for (const [key, value] of Object.entries(object)) {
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
    return {
      records: data.map((row, at) => [index[at], ...row]),
      names: [keyName(index), ...names],
    };
  }
  const lists = [...fieldsOf(document)].filter(
    (field): field is [string, unknown[]] => isList(field[1]) && field[1].length > 0,
  );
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

/** An object keyed by row, or by column and then by row, as pandas writes by default. */
function keyedRecords(document: JsonObject): { records: unknown[]; names?: string[] } {
  const entries = Object.entries(document);
  const keys = Object.keys(document);
  const nested = entries.filter((entry): entry is [string, JsonObject] => isObject(entry[1]));
  if (nested.length === 0) return { records: entries, names: [keyName(keys), 'values'] };
  const inner = [...new Set(nested.flatMap(([, object]) => Object.keys(object)))];
  const numbered = (some: string[]) => some.every((key) => /^\d/.test(key));
  const isByRow = numbered(keys) === numbered(inner) ? keys.length > inner.length : numbered(keys);
  if (isByRow) {
    const name = keyName(keys);
    return { records: nested.map(([key, object]) => ({ [name]: key, ...object })) };
  }
  return {
    records: inner.map((key) => [key, ...nested.map(([, object]) => object[key])]),
    names: [keyName(inner), ...nested.map(([name]) => name)],
  };
}

/** pandas writes dates as milliseconds since 1970. */
function keyName(keys: readonly unknown[]): string {
  return keys.every((key) => /^-?\d{11,13}$/.test(String(key))) ? 'timestamp' : 'index';
}
