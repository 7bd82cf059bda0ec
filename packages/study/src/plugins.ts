import {
  createRegistry,
  messageOf,
  ParetianError,
  type Estimator,
  type Registry,
} from '@paretian/core';
import { builtInLaws } from './built-in-laws.js';
import { isRecord, shown } from './plan/fields.js';
import { isSampler } from './plan/laws.js';
import type { StudyLawSource, StudyResources } from './study.js';

/**
 * Adds what imported modules export: estimators (`default`, one or a list, or a `registry`) and
 * `laws`, an object of laws, or of functions from parameters to a law. Nothing given is changed.
 *
 * @param modules The modules, each under the name that errors should call it.
 * @throws `invalid-option` if a module gives nothing, or takes a name that is in use.
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { runStudy, withStudyPlugins } from '@paretian/study';
 * import { hill } from '@paretian/tail-index';
 *
 * // What `await import('./mine.mjs')` might give:
 * const plugin = { default: hill, laws: { cauchy: student({ degreesOfFreedom: 1 }) } };
 * const resources = withStudyPlugins({}, { './mine.mjs': plugin });
 * const study = { laws: ['cauchy'], sizes: [200], estimators: ['hill'], replications: 20 };
 * const { rows } = await runStudy(study, resources);
 * ```
 */
export function withStudyPlugins(
  resources: StudyResources,
  modules: Readonly<Record<string, unknown>>,
): Required<StudyResources> {
  const registry = createRegistry(resources.registry);
  const laws = { ...resources.laws };
  for (const [name, module] of Object.entries(modules)) {
    try {
      const exported = isRecord(module) ? module : {};
      if ((exported.default ?? exported.registry ?? exported.laws) === undefined) {
        throw new Error('it exports neither estimators, as its default, nor "laws".');
      }
      if (exported.registry) registry.register((exported.registry as Registry).list());
      if (exported.default !== undefined) registry.register(exported.default as Estimator);
      if (exported.laws !== undefined) addLaws(laws, exported.laws);
    } catch (cause) {
      throw new ParetianError('invalid-option', `In the plugin ${name}: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
  return { registry, laws };
}

function addLaws(laws: Record<string, StudyLawSource>, added: unknown): void {
  if (!isRecord(added)) throw new Error(`"laws" must be an object, not ${shown(added)}.`);
  for (const [name, source] of Object.entries(added)) {
    if (typeof source !== 'function' && !isSampler(source)) {
      throw new Error(`laws.${name} must be a law or a function, not ${shown(source)}.`);
    }
    const isTaken = Object.hasOwn(laws, name) && laws[name] !== source;
    if (isTaken || Object.hasOwn(builtInLaws, name)) {
      throw new Error(`the name "${name}" is taken. Give your law another.`);
    }
    laws[name] = source as StudyLawSource;
  }
}
