import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One address that users can import from. */
export interface EntryPoint {
  /** As it is imported: `@paretian/core/testing`. */
  readonly specifier: string;
  readonly packageName: string;
  readonly description: string;
  /** The package's folder and the entry's source file, from the repository's root. */
  readonly folder: string;
  readonly file: string;
  /** Its page in the site. */
  readonly path: string;
}

interface Manifest {
  name: string;
  description: string;
  exports: Record<string, { default: string }>;
}

/** Every public entry of every package's `exports`, the unscoped package first. */
export function entryPointsOf(root: string): EntryPoint[] {
  const isScoped = ({ packageName }: EntryPoint) => Number(packageName.startsWith('@'));
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: shortName }) => {
      const folder = `packages/${shortName}`;
      const manifest = readFileSync(join(root, folder, 'package.json'), 'utf8');
      const { name, description, exports } = JSON.parse(manifest) as Manifest;
      return Object.entries(exports).map(([subpath, built]) => ({
        specifier: name + subpath.slice(1),
        packageName: name,
        description,
        folder,
        file: built.default.replace(/^\.\/dist\/(.*)\.js$/, `${folder}/src/$1.ts`),
        path: `reference/${shortName}${subpath.slice(1).replaceAll('/', '-')}.html`,
      }));
    })
    .sort((a, b) => isScoped(a) - isScoped(b) || a.specifier.localeCompare(b.specifier, 'en'));
}
