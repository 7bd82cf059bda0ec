import { ParetianError } from '@paretian/core';

/** A value as a message shows it, so that the string "1" is not mistaken for the number. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `the bigint ${String(value)}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function invalidOption(name: string, allowed: string, value: unknown): ParetianError {
  return new ParetianError('invalid-option', `${name} must be ${allowed}, but is ${show(value)}.`, {
    subject: { option: name, text: name },
  });
}

/** Refuses all but an object whose keys are known, so that a misspelt one is not ignored. */
export function checkKeys(
  name: string,
  options: unknown,
  known: readonly string[],
): asserts options is Record<string, unknown> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidOption(name, `an object of the form { ${known.join(', ')} }`, options);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    throw new ParetianError(
      'invalid-option',
      `Unknown key "${key}" in ${name}. The keys are ${known.join(', ')}.`,
    );
  }
}

export function checkFinite(name: string, value: unknown): asserts value is number {
  if (!Number.isFinite(value)) throw invalidOption(name, 'a finite number', value);
}

export function checkInteger(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw invalidOption(name, `an integer of at least ${least}`, value);
  }
}

/** What a method of the law accepts. */
export interface Domain {
  readonly description: string;
  readonly lower: number;
  readonly upper: number;
}

export const POINTS: Domain = {
  description: 'a number other than NaN',
  lower: -Infinity,
  upper: Infinity,
};

export const PROBABILITIES: Domain = {
  description: 'a probability from 0 to 1',
  lower: 0,
  upper: 1,
};

export function checkArgument(
  method: string,
  domain: Domain,
  value: unknown,
  index?: number,
): asserts value is number {
  if (typeof value === 'number' && value >= domain.lower && value <= domain.upper) return;
  const place = index === undefined ? '' : ` at index ${index}`;
  const advice = index === undefined ? '' : ' Correct or remove that value.';
  throw new ParetianError(
    'invalid-data',
    `${method} needs ${domain.description}, but got ${show(value)}${place}.${advice}`,
  );
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null || !('length' in value)) return false;
  return Number.isSafeInteger(value.length) && Number(value.length) >= 0;
}

/** The list as doubles. Only types are checked: the range is checked where a value is used. */
export function toDoubles(method: string, domain: Domain, list: ArrayLike<unknown>): Float64Array {
  if (list instanceof Float64Array) return list;
  const doubles = new Float64Array(list.length);
  for (let i = 0; i < doubles.length; i++) {
    const value = list[i];
    if (typeof value !== 'number') checkArgument(method, domain, value, i);
    doubles[i] = value;
  }
  return doubles;
}
