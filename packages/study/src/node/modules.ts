import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  createRegistry,
  defineEstimator,
  isEstimator,
  messageOf,
  ParetianError,
} from '@paretian/core';
import { isRecord, type Fields } from '../plan/fields.js';
import { withStudyPlugins } from '../plugins.js';
import type { StudyResources } from '../study.js';

/** Imports the modules in order. Every thread does the same, and so knows the same names. */
export async function loadModules(urls: readonly string[]): Promise<StudyResources> {
  let resources: StudyResources = { registry: createRegistry() };
  let previous: Fields = {};
  for (const url of urls) {
    const path = fileURLToPath(url);
    try {
      if (!existsSync(path))
        throw new Error('There is no such file. Check the name and the folder.');
      if (typeof previous.prepareImports === 'function') (previous.prepareImports as () => void)();
      previous = withDefinitions((await import(url)) as Fields);
    } catch (cause) {
      const message = `Cannot load the plugin "${path}": ${messageOf(cause)}`;
      throw new ParetianError('invalid-option', message, { cause });
    }
    resources = withStudyPlugins(resources, { [`"${path}"`]: previous });
  }
  return resources;
}

/** A plugin may export the bare definition of an estimator. */
function withDefinitions(module: Fields): Fields {
  if (module.default === undefined) return module;
  const define = (entry: unknown) =>
    isRecord(entry) && !isEstimator(entry) ? defineEstimator(entry as never) : entry;
  return { ...module, default: [module.default].flat().map(define) };
}
