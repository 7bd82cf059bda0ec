import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createRegistry, messageOf, ParetianError } from '@paretian/core';
import type { Fields } from '../plan/fields.js';
import { withStudyPlugins } from '../plugins.js';
import type { StudyResources } from '../study.js';

/** Imports the modules in order. Every thread does the same, and so knows the same names. */
export async function loadModules(
  urls: readonly string[],
  onLoad?: (path: string) => void,
): Promise<StudyResources> {
  let resources: StudyResources = { registry: createRegistry() };
  let previous: Fields = {};
  for (const url of urls) {
    const path = fileURLToPath(url);
    onLoad?.(path);
    try {
      if (!existsSync(path))
        throw new Error('There is no such file. Check the name and the folder.');
      if (typeof previous.prepareImports === 'function') (previous.prepareImports as () => void)();
      previous = (await import(url)) as Fields;
    } catch (cause) {
      const message = `Cannot load the plugin "${path}": ${messageOf(cause)}`;
      throw new ParetianError('invalid-option', message, { cause });
    }
    resources = withStudyPlugins(resources, { [`"${path}"`]: previous });
  }
  return resources;
}
