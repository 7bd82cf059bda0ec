// For workers only: a plugin is the user's code, and must never run on the page's thread.
import { createRegistry, registry as builtIns, type Registry } from 'paretian';

let latest: { source: string; registry: Promise<Registry> } | undefined;

/** The built-in estimators, laws and loss models, and those of the plugin with this source. */
export function registryWith(source: string | undefined): Promise<Registry> {
  if (source === undefined) return Promise.resolve(builtIns);
  if (latest?.source !== source) latest = { source, registry: load(source) };
  return latest.registry;
}

async function load(source: string): Promise<Registry> {
  // Copied first, since the plugin may register itself among the built-ins too.
  const registry = createRegistry(builtIns);
  const { addPlugin } = await import('./load.js');
  await addPlugin(registry, source);
  return registry;
}
