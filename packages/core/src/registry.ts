import { withDependence } from './dependence/with-dependence.js';
import { ParetianError } from './errors.js';
import { refusedBy } from './estimator/accepts.js';
import { isEstimator, isSpec } from './estimator/nested.js';
import type { Estimator, EstimatorKind, EstimatorSpec } from './estimator/types.js';
import { isLawFamily } from './family/is-family.js';
import type { LawFamily } from './family/types.js';
import type { AnyData } from './inputs/types.js';
import { link } from './link.js';
import { describeValue, didYouMean } from './text.js';

/** As much of a loss model as a registry knows. `defineLossModel` makes one. */
export interface RegisteredModel {
  /** Its name in a registry and on the command line. */
  readonly name: string;
  /** What to call it in a report. */
  readonly label?: string;
  /** What it is, in one line. */
  readonly summary?: string;
  /** Fits it to data. The risk measures call this. */
  readonly fit: (...given: never[]) => unknown;
}

/** What a registry holds: an estimator, a family of laws or a loss model. */
export type RegistryEntry = Estimator | LawFamily | RegisteredModel;

/**
 * Estimators, families of laws and loss models, each under names of their own. An estimator taken
 * from a registry also accepts these by name in its options: `{ k: 'reiss-thomas' }`,
 * `{ k: { name: 'reiss-thomas', options: { theta: 0.2 } } }` or `{ model: 'student' }`.
 * It has the option `dependence` too, as {@link withDependence} gives it.
 */
export interface Registry {
  /**
   * Adds an estimator, a family or a model, or a list of them, all or none, and returns the registry.
   * @throws `invalid-option` if a name is taken by another of the same sort.
   */
  register(entries: RegistryEntry | readonly RegistryEntry[]): Registry;
  /**
   * The estimator of a name, or of a name with options.
   * @throws `invalid-option` if there is none.
   */
  get(reference: string | EstimatorSpec): Estimator;
  /** Whether an estimator has the name. */
  has(name: string): boolean;
  /**
   * The estimators in the order of their registration: all, those of one kind, or those that accept
   * the given observations or columns.
   */
  list(filter?: { readonly kind?: EstimatorKind; readonly accepts?: AnyData }): Estimator[];
  /**
   * The family of laws of a name.
   * @throws `invalid-option` if there is none.
   */
  law(name: string): LawFamily;
  /** The families of laws in the order of their registration. */
  laws(): LawFamily[];
  /**
   * The loss model of a name.
   * @throws `invalid-option` if there is none.
   */
  model(name: string): RegisteredModel;
  /** The loss models in the order of their registration. */
  models(): RegisteredModel[];
}

/**
 * Makes a registry, empty or holding what is given. Given another registry, it makes a copy.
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
export function createRegistry(initial: readonly RegistryEntry[] | Registry = []): Registry {
  let estimators = new Map<string, Estimator>();
  let laws = new Map<string, LawFamily>();
  let models = new Map<string, RegisteredModel>();
  const links = new Map<Estimator, Estimator>();

  const registry: Registry = Object.freeze<Registry>({
    register(entries) {
      const next = [new Map(estimators), new Map(laws), new Map(models)] as const;
      for (const entry of [entries].flat()) {
        if (isEstimator(entry)) add(next[0], 'estimator', originalOf(entry));
        else if (isLawFamily(entry)) add(next[1], 'law', entry);
        else if (isModel(entry)) add(next[2], 'model', entry);
        else throw notAnEntry(entry);
      }
      [estimators, laws, models] = next;
      return registry;
    },
    get(reference) {
      const { name, options } = isSpec(reference) ? reference : { name: reference };
      const estimator = linked(find(estimators, 'estimator', name));
      return options ? estimator.with(options) : estimator;
    },
    has: (name) => estimators.has(name),
    list: ({ kind, accepts = [] } = {}) =>
      [...estimators.values()]
        .map(linked)
        .filter((one) => (kind ?? one.kind) === one.kind && refusedBy(one, accepts).length === 0),
    law: (name) => find(laws, 'law', name),
    laws: () => [...laws.values()],
    model: (name) => find(models, 'model', name),
    models: () => [...models.values()],
  });

  /** Linked on first use, and afresh in a copy, which looks names up in itself. */
  function linked(original: Estimator): Estimator {
    const made = links.get(original) ?? link(withDependence(original), registry);
    links.set(original, made);
    originals.set(made, original);
    return made;
  }
  unlinked.set(registry, () => estimators.values());
  if (!('list' in initial)) return registry.register(initial);
  const held = unlinked.get(initial)?.() ?? initial.list();
  return registry.register([...held, ...initial.laws(), ...initial.models()]);
}

/** The estimators of a registry as they were given, so that a copy does not link them all. */
const unlinked = /* @__PURE__ */ new WeakMap<Registry, () => Iterable<Estimator>>();
const originals = /* @__PURE__ */ new WeakMap<object, object>();
const originalOf = <Entry extends object>(entry: Entry) => (originals.get(entry) ?? entry) as Entry;

function isModel(value: unknown): value is RegisteredModel {
  const { name, fit } = Object(value) as Partial<RegisteredModel>;
  return typeof name === 'string' && typeof fit === 'function';
}

function add<Entry extends RegistryEntry>(held: Map<string, Entry>, noun: string, entry: Entry) {
  const holder = held.get(entry.name);
  if (!holder) held.set(entry.name, entry);
  else if (originalOf(holder) !== originalOf(entry)) {
    const message = `The name "${entry.name}" is taken. Give your ${noun} another.`;
    throw new ParetianError('invalid-option', message);
  }
}

function find<Entry>(held: ReadonlyMap<string, Entry>, noun: string, name: string): Entry {
  const entry = held.get(name);
  if (entry) return entry;
  const hint = didYouMean(name, [...held.keys()]);
  throw new ParetianError('invalid-option', `No ${noun} is named ${describeValue(name)}.${hint}`);
}

function notAnEntry(value: unknown): ParetianError {
  return new ParetianError(
    'invalid-option',
    'Only an estimator made by defineEstimator, a family made by defineLaw or a loss model can ' +
      `be registered, not ${describeValue(value)}.`,
  );
}
