import * as library from 'paretian';
import { PluginError } from './fault.js';
import { linkImports } from './imports.js';

const SHARED_AS = 'paretian.library';

let libraryAddress: string | undefined;

const addressOf = (code: string) =>
  URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));

/** A module that exports this worker's own copy of the library. */
function offerLibrary(): string {
  Object.assign(globalThis, { [SHARED_AS]: library });
  const names = Object.keys(library).join(', ');
  return addressOf(`export const { ${names} } = globalThis['${SHARED_AS}'];`);
}

/** Evaluates a plugin, and adds what it exports to the registry. */
export async function addPlugin(registry: library.Registry, source: string): Promise<void> {
  libraryAddress ??= offerLibrary();
  const address = addressOf(linkImports(source, libraryAddress, Object.keys(library)));
  const count = () => registry.list().length + registry.laws().length + registry.models().length;
  const known = count();
  library.registerPlugin(registry, await import(/* @vite-ignore */ address));
  if (count() > known) return;
  throw new PluginError(
    'The default export must be an estimator of your own: export default defineEstimator({ … }). Or export "laws" or "models".',
  );
}
