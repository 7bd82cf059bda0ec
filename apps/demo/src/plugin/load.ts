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

/** Evaluates a plugin. As for the command, it exports estimators or their bare definitions. */
export async function estimatorsOf(source: string): Promise<library.Estimator[]> {
  libraryAddress ??= offerLibrary();
  const address = addressOf(linkImports(source, libraryAddress, Object.keys(library)));
  const module = (await import(/* @vite-ignore */ address)) as { default?: unknown };
  const entries: unknown[] = [module.default].flat();
  if (entries.length === 0 || entries.some((entry) => typeof entry !== 'object' || !entry)) {
    throw new PluginError(
      'The default export must be an estimator or a list of them: export default defineEstimator({ … }).',
    );
  }
  return entries.map((entry) =>
    library.isEstimator(entry) ? entry : library.defineEstimator(entry as never),
  );
}
