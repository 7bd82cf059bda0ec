import { describeValue, formatTime, ParetianError } from '@paretian/core';
import type { HoldingSeries } from './types.js';
import { counted, listed } from './words.js';

/** A holding whose rows all have a key: a date, or else the number of the row. */
export interface Keyed {
  readonly name: string;
  readonly values: ArrayLike<number>;
  readonly lines: ArrayLike<number> | undefined;
  readonly times: ArrayLike<number> | undefined;
}

export interface Alignment {
  /** The dates that all holdings share, oldest first. */
  readonly shared: Float64Array;
  /** The dates that only some have, oldest first. */
  readonly partial: Float64Array;
  /** For each holding, the row of each shared date. */
  readonly rows: readonly Uint32Array[];
  /** For each holding, how many values it has. */
  readonly sizes: readonly number[];
}

const refusal = (message: string) => new ParetianError('invalid-data', message);

export function keyed(name: string, given: ArrayLike<number> | HoldingSeries): Keyed {
  const isList = typeof given === 'object' && 'length' in ((given as object | null) ?? {});
  const { values, times, lines }: Partial<HoldingSeries> = isList
    ? { values: given as ArrayLike<number> }
    : { ...(given as HoldingSeries) };
  const label = describeValue(name);
  if (typeof values !== 'object') throw refusal(`The series ${label} must be a list of numbers.`);
  if (times && times.length !== values.length) {
    throw refusal(`The series ${label} has ${values.length} values, but ${times.length} dates.`);
  }
  const instants =
    times instanceof Float64Array ? times : times && Float64Array.from(times as number[], Number);
  const holding = { name, values, lines, times: instants };
  for (let row = 0; row < values.length; row++) {
    if (instants && !Number.isFinite(instants[row])) {
      throw refusal(`The date at index ${row} of ${label} is no valid Date or number.`);
    }
    if (Number.isFinite(values[row]) || Number.isNaN(values[row])) continue;
    throw refusal(
      `The series ${label} must hold finite numbers, or NaN for a gap, but has ${describeValue(values[row])} ${placeOf(holding, row)}.`,
    );
  }
  return holding;
}

/** Such as "on line 12 (2024-01-15)". */
export function placeOf({ lines, times }: Keyed, row: number): string {
  const date = times && formatTime(times[row]);
  if (lines) return `on line ${lines[row]}${date ? ` (${date})` : ''}`;
  return date ? `on ${date}` : `at index ${row}`;
}

/** Finds the dates on which every holding has a value. */
export function align(holdings: readonly Keyed[]): Alignment {
  checkAlike(holdings);
  const holders = new Map<number, number>();
  const sizes = holdings.map((holding) => {
    const rows = rowsByKey(holding);
    for (const key of rows.keys()) holders.set(key, (holders.get(key) ?? 0) + 1);
    return rows.size;
  });
  const all = Float64Array.from(holders.keys()).sort();
  const shared = all.filter((key) => holders.get(key) === holdings.length);
  const partial = all.filter((key) => holders.get(key) !== holdings.length);
  if (shared.length === 0) throw nothingShared(holdings);
  const rankOf = new Map(Array.from(shared, (key, rank) => [key, rank]));
  const rows = holdings.map(({ values, times }) => {
    const found = new Uint32Array(shared.length);
    for (let row = 0; row < values.length; row++) {
      const rank = Number.isNaN(values[row]) ? undefined : rankOf.get(times ? times[row] : row);
      if (rank !== undefined) found[rank] = row;
    }
    return found;
  });
  return { shared, partial, rows, sizes };
}

function checkAlike([first, ...others]: readonly Keyed[]): void {
  for (const other of others) {
    const pair = `${describeValue(first.name)} and ${describeValue(other.name)}`;
    if (!first.times !== !other.times) {
      throw refusal(`Only one of ${pair} has dates, so they cannot be aligned.`);
    }
    if (!first.times && first.values.length !== other.values.length) {
      throw refusal(
        `${pair} have ${first.values.length} and ${other.values.length} values, and no dates to align them by.`,
      );
    }
  }
}

/** The rows that have a value. */
function rowsByKey({ name, values, times, lines }: Keyed): Map<number, number> {
  const rows = new Map<number, number>();
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    const key = times ? times[row] : row;
    const earlier = rows.get(key);
    if (earlier !== undefined) {
      const places = lines
        ? `on lines ${lines[earlier]} and ${lines[row]}`
        : `at the indices ${earlier} and ${row}`;
      throw refusal(
        `The series ${describeValue(name)} has two values for ${formatTime(key)}, ${places}. Keep one value for each date.`,
      );
    }
    rows.set(key, row);
  }
  return rows;
}

/** The holdings that start last or end first are the likely cause, so they are named first. */
function nothingShared(holdings: readonly Keyed[]): ParetianError {
  if (!holdings[0].times) return refusal('No row has a value for every series.');
  const spans = holdings.map((holding) => {
    const dates = Float64Array.from(rowsByKey(holding).keys()).sort();
    return {
      name: describeValue(holding.name),
      size: dates.length,
      from: dates[0],
      to: dates[dates.length - 1],
    };
  });
  const latest = spans.reduce((best, span) => (span.from > best.from ? span : best));
  const earliest = spans.reduce((best, span) => (span.to < best.to ? span : best));
  const described = [...new Set([earliest, latest, ...spans])].map(({ name, size, from, to }) =>
    size === 0
      ? `${name} has no values`
      : `${name} has ${counted(size, 'date')} from ${formatTime(from)} to ${formatTime(to)}`,
  );
  return refusal(`The series share no date: ${listed(described)}.`);
}
