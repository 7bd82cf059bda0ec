import { isLawFamily } from '../family/is-family.js';
import type { TailSelection } from '../inputs/types.js';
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
  if (typeof value !== 'object' || value === null) return false;
  const { name, quantities, estimate, with: preset } = value as Record<string, unknown>;
  const hasMethods = typeof estimate === 'function' && typeof preset === 'function';
  return typeof name === 'string' && typeof quantities === 'object' && hasMethods;
}

export function isSpec(value: unknown): value is EstimatorSpec {
  if (typeof value !== 'object' || value === null || 'estimate' in value) return false;
  return 'name' in value && typeof value.name === 'string';
}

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
    if (value === undefined) continue;
    plain[name] = isEstimator(value)
      ? { name: value.name, options: plainOptions(value.preset) }
      : plainValue(value);
  }
  return plain;
}

/** A defined loss model or family has a name that a registry can look up. */
const isRegistrable = (value: object): value is { name: string } =>
  isLawFamily(value) || ('kind' in value && value.kind === 'loss-model');

/** A caller's own function or object cannot be written down, so a label stands for it. */
function plainValue(value: unknown): unknown {
  if (typeof value === 'function') return 'custom';
  if (typeof value !== 'object' || value === null) return value;
  if (isRegistrable(value)) return value.name;
  return 'name' in value && typeof value.name === 'string' ? `custom:${value.name}` : 'custom';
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
  const inherited = (['tail', 'center'] as const)
    .filter((name) => name in nested.options && !(name in nested.preset))
    .map((name) => [name, host[name]] as const);
  return nested.with(Object.fromEntries(inherited));
}
