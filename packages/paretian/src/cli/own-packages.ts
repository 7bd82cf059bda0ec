import { register } from 'node:module';

// Inline, so that it needs no file of its own beside a bundled command.
const HOOK = `
export async function resolve(specifier, context, next) {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!/^(paretian$|paretian\\/|@paretian\\/)/.test(specifier)) throw error;
    return next(specifier, { ...context, parentURL: ${JSON.stringify(import.meta.url)} });
  }
}`;

let isOffered = false;

/** Lets a plugin import Paretian from a folder where it is not installed: it gets our own copy. */
export function offerOwnPackages(): void {
  if (!isOffered) register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
  isOffered = true;
}
