// Holds the source to the layers of docs/architecture.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROWS = [
  ['core', 'numerics'],
  ['stable-dist', 'laws', 'order-stats'],
  ['tail-index', 'time-series'],
  ['k-selection'],
  ['stable-params'],
  ['risk-measures'],
  ['analysis', 'study', 'data'],
  ['report'],
  ['reproduce'],
  ['paretian'],
];
const NODE_ONLY_FOLDERS = ['node', 'cli'];

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
const rowOf = (name) => ROWS.findIndex((row) => row.includes(name));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** What is wrong with one import, or nothing. */
function faultOf(specifier, file, { folder, row, isApp }) {
  const source = join(folder, 'src');
  const isNodeOnly = (path) => NODE_ONLY_FOLDERS.includes(relative(source, path).split(sep)[0]);
  const mayUseNode = isApp || isNodeOnly(file);
  const nodeFault = mayUseNode ? undefined : 'is Node-only, and this file must run in a browser';
  if (specifier.startsWith('node:')) return nodeFault;
  if (specifier.startsWith('.')) {
    const target = join(dirname(file), specifier);
    if (relative(source, target).startsWith('..')) return 'reaches outside the package';
    return isNodeOnly(target) ? nodeFault : undefined;
  }

  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier);
  const { dependencies, peerDependencies, devDependencies } = manifestOf(folder);
  const declared = { ...dependencies, ...peerDependencies, ...(isApp && devDependencies) };
  if (!(name in declared)) return 'is not among the dependencies';
  if (name !== 'paretian' && !name.startsWith('@paretian/')) return undefined;
  const target = name.replace('@paretian/', '');
  if (rowOf(target) >= row) return 'is not in a row above';
  if (!(`.${subpath}` in manifestOf(join(root, 'packages', target)).exports)) {
    return 'is not a public entry point';
  }
  return subpath === '/node' ? nodeFault : undefined;
}

function faultsOf(group, name) {
  const folder = join(root, group, name);
  const isApp = group === 'apps';
  const row = isApp ? ROWS.length : rowOf(name);
  if (row < 0) return [`${group}/${name} has no row`];
  return readdirSync(join(folder, 'src'), { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => {
      const file = join(folder, 'src', path);
      return ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.flatMap(({ fileName }) => {
        const fault = faultOf(fileName, file, { folder, row, isApp });
        return fault ? [`${relative(root, file)}: "${fileName}" ${fault}`] : [];
      });
    });
}

const faults = ['packages', 'apps']
  .filter((group) => existsSync(join(root, group)))
  .flatMap((group) =>
    readdirSync(join(root, group))
      .filter((name) => existsSync(join(root, group, name, 'src')))
      .flatMap((name) => faultsOf(group, name)),
  );
console.log(faults.length > 0 ? faults.join('\n') : 'Every import follows the rows.');
process.exitCode = faults.length > 0 ? 1 : 0;
