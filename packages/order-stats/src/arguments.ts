import {
  createSample,
  describeAllowed,
  describeValue,
  ParetianError,
  type ErrorCode,
  type OptionDeclaration,
  type Sample,
} from '@paretian/core';

/** The value of an option that has no default. */
export function required<Value>(
  owner: string,
  name: string,
  declaration: OptionDeclaration,
  value: Value | undefined,
): Value {
  if (value !== undefined) return value;
  throw new ParetianError(
    'invalid-option',
    `${owner} needs the option "${name}", ${describeAllowed(declaration)}. ${declaration.help}`,
    { subject: { option: name, owner, text: `the option "${name}"` } },
  );
}

/** The data as a sample; a summary or records are refused by name. */
export function wholeSample(owner: string, data: unknown): Sample {
  const form = (data as { form?: unknown } | null | undefined)?.form;
  if (form !== 'extremes' && form !== 'records') return createSample(data as ArrayLike<number>);
  const held = form === 'records' ? 'record values' : 'the most extreme values';
  const message = `${owner} needs all the values, but was given only ${held}.`;
  throw new ParetianError('invalid-data', message);
}

/** Checks an array, which may be empty, without copying it. */
export function finiteValues(
  what: string,
  values: unknown,
  code: ErrorCode = 'invalid-data',
): ArrayLike<number> {
  const length = typeof values === 'object' && (values as ArrayLike<unknown> | null)?.length;
  if (typeof length !== 'number' || !Number.isSafeInteger(length) || length < 0) {
    const message = `${what} must be an array of numbers, not ${describeValue(values)}.`;
    throw new ParetianError(code, message);
  }
  const array = values as ArrayLike<number>;
  for (let i = 0; i < length; i++) {
    if (Number.isFinite(array[i])) continue;
    throw new ParetianError(
      code,
      `${what} must be finite numbers, but index ${i} holds ${describeValue(array[i])}. ` +
        'Remove or replace such values first.',
    );
  }
  return array;
}
