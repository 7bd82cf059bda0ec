import { isLawFamily } from '../family/is-family.js';
import type { TailSelection } from '../inputs/types.js';
import { isObject } from '../objects.js';
import type { Estimator, EstimatorSpec } from './types.js';

/**
 * Whether a value is an estimator. The test is structural, so any copy of this package passes.
 *
 * @example
 * ```ts
 * import { isEstimator } from '@paretian/core';
 *
 * isEstimator({ name: 'hill' }); // false: a spec is only data
 * ```
 */
export function isEstimator(value: unknown): value is Estimator {
  return (
    isObject(value) &&
    typeof value.name === 'string' &&
    typeof value.quantities === 'object' &&
    typeof value.estimate === 'function' &&
    typeof value.with === 'function'
  );
}

export const isSpec = (value: unknown): value is EstimatorSpec =>
  isObject(value) && typeof value.name === 'string' && !('estimate' in value);

/**
 * Options as plain data: nested estimators become specs, and what is unset is left out.
 *
 * @example
 * ```ts
 * import { plainOptions } from '@paretian/core';
 *
 * Object.keys(plainOptions({ k: 50, center: undefined })); // ['k']
 * ```
 */
export function plainOptions(options: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const plain: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) plain[name] = plainValue(value);
  }
  return plain;
}

/** A caller's own function or object cannot be written down, so a label stands for it. */
function plainValue(value: unknown): unknown {
  if (isEstimator(value)) return { name: value.name, options: plainOptions(value.preset) };
  if (Array.isArray(value)) return value.map(plainValue);
  if (!isObject(value)) return typeof value === 'function' ? 'custom' : value;
  // A defined loss model or family has a name that a registry can look up.
  if (value.kind === 'loss-model' || isLawFamily(value)) return value.name;
  return typeof value.name === 'string' ? `custom:${value.name}` : 'custom';
}

/**
 * A nested estimator set to its host's `tail` and `center`, as far as it takes those options and
 * has not been given its own.
 *
 * @example
 * ```ts
 * import { type Data, type Estimator, type TailSelection, inheritTail } from '@paretian/core';
 *
 * // In a host's `estimate`, with its own input and options:
 * const nestedPath = (nested: Estimator, data: Data, options: TailSelection) =>
 *   inheritTail(nested, options).path(data);
 * ```
 */
export function inheritTail(nested: Estimator, host: TailSelection): Estimator {
  const inherited: Record<string, unknown> = {};
  for (const name of ['tail', 'center'] as const) {
    if (name in nested.options && !(name in nested.preset)) inherited[name] = host[name];
  }
  return nested.with(inherited);
}
