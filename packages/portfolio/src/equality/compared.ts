import { ParetianError, type Input } from '@paretian/core';

/** One of the two tails that are compared. */
export interface ComparedTail {
  readonly name: string;
  readonly values: Readonly<Float64Array>;
  readonly side: 'upper' | 'lower';
}

export interface Comparison {
  readonly compares: 'tails' | 'series' | 'groups';
  readonly tails: readonly ComparedTail[];
}

const MOST_NAMED = 5;

/** What the form of the data says is to be compared. */
export function comparisonOf(input: Input, side: 'upper' | 'lower'): Comparison {
  if (input.given.form !== 'columns') return ofTails(input.sample.values, side);
  const { names, columns, keys = {} } = input.columns;
  if (names.length > 1) {
    checkTwo('columns', names);
    return {
      compares: 'series',
      tails: names.map((name) => ({ name, values: columns[name], side })),
    };
  }
  const values = columns[names[0]];
  const labels = Object.values(keys);
  if (labels.length === 0) return ofTails(values, side);
  if (labels.length > 1) {
    const message = `tail-equality-test takes one key to tell two groups apart, not ${labels.length}.`;
    throw new ParetianError('invalid-data', message);
  }
  const groups = [...new Set(labels[0])];
  checkTwo('groups', groups);
  const of = (name: string) => values.filter((_, row) => labels[0][row] === name);
  return { compares: 'groups', tails: groups.map((name) => ({ name, values: of(name), side })) };
}

const ofTails = (values: Readonly<Float64Array>, first: 'upper' | 'lower'): Comparison => ({
  compares: 'tails',
  tails: ([first, first === 'upper' ? 'lower' : 'upper'] as const).map((side) => ({
    name: side,
    values,
    side,
  })),
});

function checkTwo(noun: string, names: readonly string[]): void {
  if (names.length === 2) return;
  const named = names.slice(0, MOST_NAMED).map((name) => `"${name}"`);
  throw new ParetianError(
    'invalid-data',
    `tail-equality-test compares two ${noun}, but was given ${names.length}: ${named.join(', ')}${names.length > MOST_NAMED ? ' and more' : ''}.`,
    { advice: names.length > 2 ? [{ option: 'columns', text: 'Choose two.' }] : [] },
  );
}
