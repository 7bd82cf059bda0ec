// Holds the source to the rows of packages below, and refuses import circles.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROWS = [
  ['core', 'numerics'],
  ['stable-dist', 'laws', 'order-stats'],
  ['fitting'],
  ['tail-index', 'time-series'],
  ['k-selection'],
  ['stable-params'],
  ['risk-measures'],
  ['portfolio'],
  ['analysis', 'study', 'data'],
  ['report'],
  ['reproduce'],
  ['paretian'],
];
const NODE_ONLY_FOLDERS = ['node', 'cli'];

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
const rowOf = (name) => ROWS.findIndex((row) => row.includes(name));
const withoutExtension = (path) => path.replace(/\.[jt]sx?$/, '');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** What is wrong with one import, or nothing. */
function faultOf(specifier, file, { folder, row, isApp }) {
  const source = join(folder, 'src');
  const isNodeOnly = (path) => NODE_ONLY_FOLDERS.includes(relative(source, path).split(sep)[0]);
  const mayUseNode = isApp || isNodeOnly(file);
  const nodeFault = mayUseNode ? undefined : 'is Node-only, and this file must run in a browser';
  if (specifier.startsWith('node:')) return nodeFault;
  // An app may show a file of the repository as text.
  if (isApp && specifier.endsWith('?raw')) return undefined;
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

/** The circles among files, given the files that each one imports. */
function circlesOf(graph) {
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file]];
    if (finished.has(file)) return [];
    const circles = [...graph.get(file)].flatMap((next) => visit(next, [...trail, file]));
    finished.add(file);
    return circles;
  };
  return [...graph.keys()].flatMap((file) => visit(file, []));
}

function faultsOf(group, name) {
  const folder = join(root, group, name);
  const isApp = group === 'apps';
  const row = isApp ? ROWS.length : rowOf(name);
  if (row < 0) return [`${group}/${name} has no row`];
  const files = readdirSync(join(folder, 'src'), { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => join(folder, 'src', path));
  const fileAt = new Map(files.map((file) => [withoutExtension(file), file]));
  const graph = new Map(files.map((file) => [file, new Set()]));
  const faults = [];
  for (const file of files) {
    // Imports of types are listed too. The rows already rule out circles between packages.
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      const fault = faultOf(fileName, file, { folder, row, isApp });
      if (fault) faults.push(`${relative(root, file)}: "${fileName}" ${fault}`);
      const target = fileAt.get(withoutExtension(join(dirname(file), fileName)));
      if (fileName.startsWith('.') && target) graph.get(file).add(target);
    }
  }
  const circles = circlesOf(graph).map((circle) => circle.map((file) => relative(root, file)));
  return [...faults, ...circles.map((circle) => `Import circle: ${circle.join(' -> ')}`)];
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
