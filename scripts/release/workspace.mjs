import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(new URL('../..', import.meta.url)));

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The published packages: `id` is the name of the folder. */
export const packages = readdirSync(join(root, 'packages'))
  .sort()
  .map((id) => ({ id, folder: join(root, 'packages', id) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((entry) => ({ ...entry, manifest: manifestOf(entry.folder) }));

export const packageNamed = (name) => packages.find(({ manifest }) => manifest.name === name);

export const umbrella = packageNamed('paretian');

/** A package and all the siblings that it needs, each after its own dependencies. */
export function withSiblings(entry) {
  const direct = Object.keys(entry.manifest.dependencies ?? {}).flatMap(
    (name) => packageNamed(name) ?? [],
  );
  return [...new Set([...direct.flatMap(withSiblings), entry])];
}

/** What a user may import from a package, with the file of its types. */
export const publicEntriesOf = ({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => !subpath.split('/').includes('internal'))
    .map(([subpath, { types }]) => ({
      specifier: manifest.name + subpath.slice(1),
      types: join(folder, types),
    }));

/** The paths, relative to a folder, of the files under it that have an ending. */
export const filesUnder = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(ending))
    .sort();
