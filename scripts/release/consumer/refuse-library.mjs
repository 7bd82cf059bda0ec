// Under `node --import`, fails a program that loads any package of the library.
import { register } from 'node:module';

const HOOK = `
export function resolve(specifier, context, next) {
  if (specifier.startsWith('@paretian/')) {
    process._rawDebug('The library was loaded: ' + specifier);
    process.exit(1);
  }
  return next(specifier, context);
}`;

register(`data:text/javascript,${encodeURIComponent(HOOK)}`);
