import { ParetianError } from './errors.js';
import { isEstimator, isSpec } from './estimator/nested.js';
import type { Estimator, EstimatorKind, EstimatorSpec } from './estimator/types.js';
import { describeValue, didYouMean } from './text.js';

/**
 * Estimators by name. One taken from a registry also accepts its nested estimators as data:
 * `{ k: 'reiss-thomas' }` or `{ k: { name: 'reiss-thomas', options: { theta: 0.2 } } }`.
 */
export interface Registry {
  /**
   * Adds an estimator or a list of them, all or none, and returns the registry.
   * @throws `invalid-option` if a name is taken by another estimator.
   */
  register(estimators: Estimator | readonly Estimator[]): Registry;
  /**
   * The estimator of a name, or of a name with options.
   * @throws `invalid-option` if there is none.
   */
  get(reference: string | EstimatorSpec): Estimator;
  /** Whether the name is taken. */
  has(name: string): boolean;
  /** The estimators in the order of their registration: all, or those of one kind. */
  list(filter?: { readonly kind?: EstimatorKind }): Estimator[];
}

/**
 * Makes a registry, empty or holding the given estimators.
 *
 * @example
 * ```ts
 * import { createRegistry, defineEstimator, tailOptions } from '@paretian/core';
 *
 * const threshold = defineEstimator({
 *   name: 'threshold',
 *   kind: 'order-stats',
 *   summary: 'The (k+1)-th largest value.',
 *   needs: 'tail',
 *   options: tailOptions,
 *   quantities: { level: { help: 'The threshold.', unit: 1 } },
 *   estimate: ({ tail }, { k }) => ({ estimates: { level: tail.threshold(k) } }),
 * });
 * const mine = createRegistry([threshold]);
 * mine.get('threshold').estimate([3, 1, 4, 1, 5], { k: 2 }).estimates.level?.value; // 3
 * ```
 */
export function createRegistry(initial: readonly Estimator[] = []): Registry {
  let entries = new Map<string, { original: Estimator; linked: Estimator }>();

  const registry: Registry = Object.freeze<Registry>({
    register(estimators) {
      const next = new Map(entries);
      for (const estimator of [estimators].flat()) {
        if (!isEstimator(estimator)) {
          const message = `Only an estimator made by defineEstimator can be registered, not ${describeValue(estimator)}.`;
          throw new ParetianError('invalid-option', message);
        }
        const holder = next.get(estimator.name);
        if (!holder) {
          next.set(estimator.name, { original: estimator, linked: link(estimator, registry) });
        } else if (holder.original !== estimator && holder.linked !== estimator) {
          const message = `The name "${estimator.name}" is taken. Give your estimator another.`;
          throw new ParetianError('invalid-option', message);
        }
      }
      entries = next;
      return registry;
    },
    get(reference) {
      const { name, options } = isSpec(reference) ? reference : { name: reference };
      const entry = entries.get(name);
      if (entry) return options ? entry.linked.with(options) : entry.linked;
      const hint = didYouMean(name, [...entries.keys()]);
      throw new ParetianError(
        'invalid-option',
        `No estimator is named ${describeValue(name)}.${hint}`,
      );
    },
    has: (name) => entries.has(name),
    list({ kind } = {}) {
      const all = [...entries.values()].map((entry) => entry.linked);
      return kind === undefined ? all : all.filter((estimator) => estimator.kind === kind);
    },
  });
  return registry.register(initial);
}

/** The estimator, with names and specs among its options looked up in the registry. */
function link(estimator: Estimator, registry: Registry): Estimator {
  function lookUp<Options>(options: Options): Options {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) return options;
    const found = { ...options } as Record<string, unknown>;
    for (const [name, { type }] of Object.entries(estimator.options)) {
      const value = found[name];
      const isReference = typeof value === 'string' || isSpec(value);
      if (isReference && (type === 'k' || type === 'estimator')) found[name] = registry.get(value);
    }
    return found as Options;
  }
  return Object.freeze<Estimator>({
    ...estimator,
    estimate: (data, options, control) => estimator.estimate(data, lookUp(options), control),
    with: (options) => link(estimator.with(lookUp(options)), registry),
    path: (data, options, control) => estimator.path(data, lookUp(options), control),
  });
}
