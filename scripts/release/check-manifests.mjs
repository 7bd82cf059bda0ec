// Holds each manifest to what its built package imports, and the root's to the packages'.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { filesUnder, manifestOf, packageNamed, packages, root, umbrella } from './workspace.mjs';

const workspace = manifestOf(root);
const faults = [];

/** The bundled command loads the libraries of the siblings from the umbrella's folder. */
function loadedByCommand() {
  const bundle = readFileSync(join(umbrella.folder, 'dist/command/bundle.cjs'), 'utf8');
  return [...bundle.matchAll(/\$host\.load\("([^"]+)"\)/g)].map(([, specifier]) => specifier);
}

function importedBy(folder) {
  const dist = join(folder, 'dist');
  // Only what has a source: an old build may have left other files.
  const specifiers = filesUnder(join(folder, 'src'), '.ts')
    .filter((path) => !path.endsWith('.d.ts'))
    .flatMap((path) => ['.js', '.d.ts'].map((ending) => join(dist, path.slice(0, -3) + ending)))
    .flatMap((file) => ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles)
    .map(({ fileName }) => fileName)
    .concat(folder === umbrella.folder ? loadedByCommand() : [])
    .filter((specifier) => !/^(\.|node:)/.test(specifier));
  return new Set(specifiers.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]));
}

for (const { folder, manifest } of packages) {
  const demand = (isMet, fault) => isMet || faults.push(`${manifest.name}: ${fault}`);
  demand(manifest.description && manifest.keywords?.length, 'needs a description and keywords');
  demand(manifest.sideEffects === false, 'needs "sideEffects": false');
  for (const field of ['version', 'license', 'engines']) {
    const isSame = JSON.stringify(manifest[field]) === JSON.stringify(workspace[field]);
    demand(isSame, `its "${field}" differs from that of the root package.json`);
  }

  const imported = importedBy(folder);
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  for (const name of imported) demand(name in declared, `imports ${name} without declaring it`);
  for (const [name, range] of Object.entries(declared)) {
    // The umbrella's peer is imported by the sibling that it re-exports.
    const isPassedOn = manifest === umbrella.manifest && !(name in manifest.dependencies);
    demand(imported.has(name) || isPassedOn, `declares ${name} without importing it`);
    // The packages are released together, and must share one copy of core.
    if (packageNamed(name)) demand(range === 'workspace:*', `must pin ${name} as workspace:*`);
  }
}

// An install from git has only the root's dependencies.
for (const field of ['dependencies', 'peerDependencies']) {
  const needed = packages
    .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
    .filter(([name]) => !packageNamed(name));
  for (const [name, range] of needed) {
    if (workspace[field]?.[name] !== range) faults.push(`root: ${field} needs ${name} ${range}`);
  }
  for (const name of Object.keys(workspace[field] ?? {})) {
    if (!needed.some(([other]) => other === name)) faults.push(`root: no package needs ${name}`);
  }
}

console.log(faults.length > 0 ? faults.join('\n') : 'Every manifest matches its package.');
process.exitCode = faults.length > 0 ? 1 : 0;
