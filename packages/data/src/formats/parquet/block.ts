import type { DecodedArray } from 'hyparquet';
import type { Field, Values } from './fields.js';

/** The place of a row that has no value. */
export const ABSENT = -1;

/** The values of a dictionary, or those that some rows of a page store. */
export class Entries {
  private known: Float64Array | undefined;

  /** With a `clock`, the values are times as they are stored. */
  constructor(
    readonly values: Values,
    readonly clock?: Field['clock'],
  ) {}

  static of(stored: DecodedArray, field: Field): Entries {
    return new Entries(field.clock ? stored : field.convert(stored), field.clock);
  }

  /** A number, a text or the like. A time is written only now, as most never need to be. */
  at(place: number): unknown {
    const value = this.values[place];
    return this.clock ? this.clock.write(value as number | bigint) : value;
  }

  /** NaN for what is no number. */
  get numbers(): Float64Array {
    const { values, clock } = this;
    return (this.known ??= clock ? new Float64Array(values.length).fill(NaN) : numbersOf(values));
  }
}

/** Some rows of a column. Without `places`, each row has the entry at its own position. */
export interface Block {
  readonly length: number;
  readonly entries: Entries;
  readonly places?: Int32Array | undefined;
}

export function valueAt({ entries, places }: Block, row: number): unknown {
  const place = places ? places[row] : row;
  return place === ABSENT ? null : entries.at(place);
}

/** For each row of a block, what `byEntry` holds for its entry, or NaN. */
export function byRow({ places }: Block, byEntry: Float64Array): Float64Array {
  if (!places) return byEntry;
  const values = new Float64Array(places.length);
  for (let row = 0; row < places.length; row++) {
    const place = places[row];
    values[row] = place === ABSENT ? NaN : byEntry[place];
  }
  return values;
}

export function constantBlock(value: unknown, length: number): Block {
  return { length, entries: new Entries([value]), places: new Int32Array(length) };
}

function numbersOf(values: Values): Float64Array {
  if (values instanceof Float64Array) return values;
  if (values instanceof Float32Array || values instanceof Int32Array) {
    return new Float64Array(values);
  }
  const numbers = new Float64Array(values.length);
  if (values instanceof BigInt64Array) {
    const words = wordsOf(values);
    // The sum rounds once, as the conversion of a bigint does.
    for (let at = 0; at < numbers.length; at++) {
      numbers[at] = words[2 * at + 1] * 2 ** 32 + (words[2 * at] >>> 0);
    }
    return numbers;
  }
  for (let at = 0; at < numbers.length; at++) {
    const value = values[at];
    numbers[at] = typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
  }
  return numbers;
}

/** The low and the high half of each, since a bigint is slow to make. */
export function wordsOf({ buffer, byteOffset, length }: BigInt64Array): Int32Array {
  return new Int32Array(buffer, byteOffset, 2 * length);
}
