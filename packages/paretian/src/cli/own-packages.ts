import * as nodeModule from 'node:module';

const OWN = /^(paretian$|paretian\/|@paretian\/)/;

type Resolve = (specifier: string, context: object) => unknown;

function resolve(specifier: string, context: object, next: Resolve): unknown {
  try {
    return next(specifier, context);
  } catch (error) {
    if (!OWN.test(specifier)) throw error;
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
}

// The same for a Node without `registerHooks`, which runs a hook as a module on another thread.
const HOOK = `
export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!${String(OWN)}.test(specifier)) throw error;
    return next(specifier, { ...context, parentURL: ${JSON.stringify(import.meta.url)} });
  }
}`;

let isOffered = false;

/** Lets a plugin import Paretian from a folder where it is not installed: it gets our own copy. */
export function offerOwnPackages(): void {
  if (isOffered) return;
  isOffered = true;
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => unknown };
  if (registerHooks) registerHooks({ resolve });
  else nodeModule.register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
}
