import { isObject } from '../objects.js';
import type { LawFamily } from './types.js';

/**
 * Whether a value is a family made by `defineLaw`, also by another copy of this package.
 *
 * @example
 * ```ts
 * import { isLawFamily } from '@paretian/core';
 *
 * isLawFamily({ name: 'cauchy' }); // false
 * ```
 */
export function isLawFamily(value: unknown): value is LawFamily {
  return (
    isObject(value) &&
    typeof value.name === 'string' &&
    typeof value.parameters === 'object' &&
    typeof value.create === 'function' &&
    typeof value.discrete === 'boolean'
  );
}
