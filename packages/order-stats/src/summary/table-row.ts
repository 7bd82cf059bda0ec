import { describeValue, ParetianError } from '@paretian/core';
import type { Bin } from './bins.js';
import { GROUP, MARK, TABLE_VERSION } from './table.js';

const KINDS = ['bin', 'missing', 'nan', 'infinite', 'rows', 'groups'] as const;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A row of a summary. Only a bin has a `low` and a `high`. */
export interface TableRow extends Bin {
  readonly key: string | undefined;
  readonly kind: (typeof KINDS)[number];
}

export const damaged = (finding: string) =>
  new ParetianError(
    'invalid-data',
    `The summary is cut short or was edited: ${finding}. Save the whole output of the query again.`,
  );

/** Checks the row at a place from 0. Drivers give numbers also as text or as big integers. */
export function tableRow(given: unknown, place: number): TableRow {
  const row = Object(given) as Record<string, unknown>;
  const refuse = (column: string) =>
    damaged(`row ${place + 1} has ${describeValue(row[column] ?? '')} as its "${column}"`);
  if (place === 0 && !(MARK in row)) {
    throw new ParetianError(
      'invalid-data',
      `This is not a summary: it has no column "${MARK}". Save the output of the query that "paretian sql" prints.`,
    );
  }
  const version = numberOf(row[MARK]);
  if (Number.isInteger(version) && version > TABLE_VERSION) {
    throw new ParetianError(
      'invalid-data',
      `The summary has the newer format version ${version}, but this release reads only ` +
        `version ${TABLE_VERSION}. Use the release that wrote it, or a later one.`,
    );
  }
  if (version !== TABLE_VERSION) throw refuse(MARK);
  const kind = KINDS.find((name) => name === row.kind);
  if (!kind) throw refuse('kind');
  const count = numberOf(row.count);
  if (!Number.isSafeInteger(count) || count < (kind === 'bin' ? 1 : 0)) throw refuse('count');
  const low = numberOf(row.low);
  const high = (row.high ?? '') === '' ? low : numberOf(row.high);
  if (kind === 'bin' && !Number.isFinite(low)) throw refuse('low');
  if (kind === 'bin' && !(Number.isFinite(high) && high >= low)) throw refuse('high');
  const key = row[GROUP] === null ? '' : row[GROUP];
  if (typeof key === 'object') throw refuse(GROUP);
  return { key: (key as string | number | undefined)?.toString().trim(), kind, low, high, count };
}

/** Adding 0 turns -0 into 0. */
function numberOf(cell: unknown): number {
  const isNumber =
    typeof cell === 'string' ? NUMBER.test(cell) : ['number', 'bigint'].includes(typeof cell);
  return isNumber ? Number(cell) + 0 : NaN;
}
