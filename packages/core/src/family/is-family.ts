import type { LawFamily } from './types.js';

/**
 * Whether a value is a family made by {@link defineLaw}, also by another copy of this package.
 *
 * @example
 * ```ts
 * import { isLawFamily } from '@paretian/core';
 *
 * isLawFamily({ name: 'cauchy' }); // false
 * ```
 */
export function isLawFamily(value: unknown): value is LawFamily {
  if (typeof value !== 'object' || value === null) return false;
  const { name, create, parameters, discrete } = value as Record<string, unknown>;
  const isDescribed = typeof name === 'string' && typeof discrete === 'boolean';
  return isDescribed && typeof create === 'function' && typeof parameters === 'object';
}
