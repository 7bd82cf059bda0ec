import {
  createRegistry,
  messageOf,
  ParetianError,
  type LawFamily,
  type Registry,
} from '@paretian/core';
import { builtInLaws } from './built-in-laws.js';
import { isRecord } from './plan/fields.js';
import { isLawSource } from './plugin/law-source.js';
import { registerPlugin } from './plugin/register-plugin.js';
import type { StudyLawSource, StudyResources } from './study.js';

/**
 * Adds what imported modules export, as {@link registerPlugin} reads them. Nothing given is changed.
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
      const known = registry.laws().length;
      registerPlugin(registry, module);
      const exported = module as { laws?: unknown; registry?: Partial<Registry> };
      // A whole registry may hold the built-in families, or its own versions of them.
      const held = exported.registry?.laws?.() ?? [];
      const sources = isRecord(exported.laws) ? exported.laws : {};
      for (const family of registry.laws().slice(known)) {
        if (!held.includes(family)) addLaw(laws, family, sources[family.name]);
      }
    } catch (cause) {
      throw new ParetianError('invalid-option', `In the plugin ${name}: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
  return { registry, laws };
}

/** A study knows the built-in laws and `laws` beside its registry, so their names are taken too. */
function addLaw(laws: Record<string, StudyLawSource>, family: LawFamily, source: unknown): void {
  const { name } = family;
  const isTaken = Object.hasOwn(laws, name) && laws[name] !== source;
  if (isTaken || (Object.hasOwn(builtInLaws, name) && builtInLaws[name] !== (family as object))) {
    throw new Error(`the name "${name}" is taken. Give your law another.`);
  }
  if (isLawSource(source)) laws[name] = source;
}
