import {
  defineEstimator,
  defineLaw,
  isEstimator,
  isLawFamily,
  ParetianError,
  type LawFamily,
  type Registry,
  type RegistryEntry,
} from '@paretian/core';
import { maximumLikelihood } from '@paretian/fitting';
import { defineLossModel, isLossModel } from '@paretian/risk-measures';
import { isRecord, shown, type Fields } from '../plan/fields.js';
import { familyOfSource, isLawSource } from './law-source.js';

const DEFAULT_EXPORT = 'The default export must be an estimator or a list of them';

/**
 * Adds what a plugin module exports to a registry, all or nothing, and returns the registry. The
 * command, studies and the demo all read plugins with this.
 *
 * - `default`: an estimator, or a list of them.
 * - `laws`: families, in a list or an object. An object may also name a law, or a function from
 *   parameters to a law.
 * - `models`: loss models, in a list or an object.
 * - `registry`: a registry, of which all is taken.
 *
 * An estimator, a family or a model may be the bare definition that its `define` function takes. Each
 * family in `laws` brings its maximum likelihood fit, `NAME-mle`, unless that name is taken.
 *
 * @throws `invalid-option` if the module exports none of these, or takes a name that is in use.
 * @example
 * ```ts
 * import { createRegistry } from '@paretian/core';
 * import { student } from '@paretian/laws';
 * import { registerPlugin } from '@paretian/study';
 *
 * // What `await import('./mine.mjs')` might give:
 * const plugin = { laws: { cauchy: student({ degreesOfFreedom: 1 }) } };
 * registerPlugin(createRegistry(), plugin).law('cauchy').create().cdf(0); // 0.5
 * ```
 */
export function registerPlugin(registry: Registry, module: unknown): Registry {
  const exported = isRecord(module) ? module : {};
  const { default: estimators = [], laws = [], models = [] } = exported;
  if ((exported.default ?? exported.registry ?? exported.laws ?? exported.models) === undefined) {
    throw slip(`${DEFAULT_EXPORT}. This module exports neither that, nor "laws" or "models".`);
  }
  const held = exported.registry ? heldBy(exported.registry) : [];
  const own = [estimators].flat().map(estimatorOf);
  const families = members('laws', laws).map(familyOf);
  const isTaken = (name: string) =>
    registry.has(name) || [...held, ...own].some((entry) => entry.name === name);
  const fits = families
    .filter((family) => canBeFitted(family) && !isTaken(`${family.name}-mle`))
    .map((family) => maximumLikelihood(family) as RegistryEntry);
  const lossModels = members('models', models).map(modelOf);
  return registry.register([...held, ...own, ...fits, ...families, ...lossModels]);
}

const canBeFitted = ({ parameters }: LawFamily) =>
  Object.values(parameters).some(({ type }) => type === 'number');

const slip = (message: string) => new ParetianError('invalid-option', message);

/** A registry of an earlier release holds only estimators. */
function heldBy({ list, laws, models }: Partial<Registry>): RegistryEntry[] {
  if (!list) throw slip('"registry" must be made by createRegistry.');
  return [...list(), ...(laws?.() ?? []), ...(models?.() ?? [])];
}

interface Member {
  /** Where it stands in the module, for an error. */
  readonly place: string;
  /** Its key in an object, which names it unless it has a name of its own. */
  readonly key?: string;
  readonly value: unknown;
}

function members(field: string, given: unknown): Member[] {
  if (Array.isArray(given)) {
    return given.map((value: unknown, i) => ({ place: `${field}[${i}]`, value }));
  }
  if (!isRecord(given)) throw slip(`"${field}" must be a list or an object, not ${shown(given)}.`);
  if (typeof given.name === 'string') return [{ place: field, value: given }];
  return Object.entries(given).map(([key, value]) => ({ place: `${field}.${key}`, key, value }));
}

function estimatorOf(value: unknown): RegistryEntry {
  if (!isRecord(value)) throw slip(`${DEFAULT_EXPORT}, not ${shown(value)}.`);
  if (isLawFamily(value) || isLossModel(value)) {
    throw slip(`${DEFAULT_EXPORT}. Export ${value.name} under "laws" or "models".`);
  }
  return isEstimator(value) ? value : defineEstimator(value as never);
}

function familyOf({ place, key, value }: Member): LawFamily {
  // A bare definition may have every field of a family, but it is not frozen.
  if (isLawFamily(value) && Object.isFrozen(value)) return value;
  if (key !== undefined && isLawSource(value)) return familyOfSource(key, value);
  if (isRecord(value) && 'create' in value) return defineLaw({ name: key, ...value } as never);
  const expected = key === undefined ? 'a family' : 'a law or a function, or a family';
  throw slip(`${place} must be ${expected} made by defineLaw, not ${shown(value)}.`);
}

function modelOf({ place, key, value }: Member): RegistryEntry {
  if (isLossModel(value)) return value;
  if (!isRecord(value) || typeof value.fit !== 'function') {
    throw slip(`${place} must be a model made by defineLossModel, not ${shown(value)}.`);
  }
  const named: Fields = 'name' in value ? value : { name: key, ...value };
  // Without `needs` it is the short form { name, fit }, whose fit takes an array.
  const isShort = !('needs' in named) && typeof named.name === 'string';
  return isShort ? (named as unknown as RegistryEntry) : defineLossModel(named as never);
}
