import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { codeCache } from './code-cache.js';

/** What the bundle has in place of the module system. `scripts/bundle-command.mjs` writes the calls. */
interface Host {
  readonly load: (specifier: string) => Promise<unknown>;
  /** A module of Node's that is loaded when a name is first taken from it. */
  readonly builtIn: (name: string) => object;
  /** The URL of a file in the `dist` of one of our packages. */
  readonly urlOf: (owner: string, path: string) => string;
}

type Chunks = Partial<Record<string, (host: Host) => Promise<unknown>>>;

export interface Bundle extends Pick<Host, 'load'> {
  /** Saves what V8 has compiled so far, unless the cache already served this run. */
  keepCode(): void;
}

/** Compiles the bundle in `dist`, with the help of the code cache of that name. */
export function openBundle(dist: string, cacheName: string): Bundle {
  const filename = join(dist, 'command/bundle.cjs');
  const source = readFileSync(filename, 'latin1');
  const cache = codeCache(filename, cacheName, source.slice(0, source.indexOf('\n')));
  const cachedData = cache.read();
  const script = new Script(source, { filename, cachedData });
  const chunks = script.runInThisContext() as Chunks;
  const loaded = new Map<string, Promise<unknown>>();

  const host: Host = {
    load(specifier) {
      // A study asks for the built-in estimators by the URL that its threads load.
      const isBuiltIns = specifier.startsWith('file:') && specifier === builtInsUrl();
      const name = isBuiltIns ? './built-ins.js' : specifier;
      const exports = loaded.get(name) ?? chunks[name]?.(host) ?? import(name);
      loaded.set(name, exports);
      return exports;
    },
    builtIn(name) {
      const get = (_: object, key: string | symbol): unknown =>
        key === '__esModule' ? undefined : Reflect.get(process.getBuiltinModule(name) ?? {}, key);
      // The bundler copies a module's own names, and keeps its prototype.
      return Object.create(new Proxy({}, { get })) as object;
    },
    urlOf(owner, path) {
      if (owner === 'paretian') return pathToFileURL(join(dist, path)).href;
      const index = process.getBuiltinModule('node:module').createRequire(filename).resolve(owner);
      return pathToFileURL(join(index, '..', path)).href;
    },
  };
  const builtInsUrl = () => host.urlOf('paretian', 'node/built-ins.js');

  return {
    load: host.load,
    keepCode() {
      if (!cachedData || script.cachedDataRejected) cache.write(() => script.createCachedData());
    },
  };
}
