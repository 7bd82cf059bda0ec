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
  dependencies?: Record<string, string>;
  exports: Record<string, { default: string }>;
}

/**
 * Every public entry of every package's `exports`. A package comes after those that it depends on,
 * since typedoc describes a name in the first that exports it.
 */
export function entryPointsOf(root: string): EntryPoint[] {
  const packages = readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: shortName }) => {
      const manifest = readFileSync(join(root, 'packages', shortName, 'package.json'), 'utf8');
      return { shortName, ...(JSON.parse(manifest) as Manifest) };
    });
  const afterDependencies = (one: (typeof packages)[number]): typeof packages => [
    ...packages.filter(({ name }) => one.dependencies?.[name]).flatMap(afterDependencies),
    one,
  ];
  return [...new Set(packages.flatMap(afterDependencies))].flatMap(
    ({ shortName, name, description, exports }) => {
      const folder = `packages/${shortName}`;
      return Object.entries(exports).map(([subpath, built]) => ({
        specifier: name + subpath.slice(1),
        packageName: name,
        description,
        folder,
        file: built.default.replace(/^\.\/dist\/(.*)\.js$/, `${folder}/src/$1.ts`),
        path: `reference/${shortName}${subpath.slice(1).replaceAll('/', '-')}.md`,
      }));
    },
  );
}
