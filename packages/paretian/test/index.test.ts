import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import * as library from '../src/index.js';

const inWorkspace = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const bundling = {
  bundle: true,
  write: false,
  format: 'esm',
  metafile: true,
  logLevel: 'silent',
  absWorkingDir: inWorkspace(''),
  tsconfig: inWorkspace('tsconfig.json'),
};
// These have subpaths of their own.
const NOT_EXPORTED = ['@paretian/numerics', '@paretian/reproduce'];
const packages = Object.keys(manifest.dependencies).filter(
  (name) => name.startsWith('@paretian/') && !NOT_EXPORTED.includes(name),
);

test.each(packages)('re-exports all of %s', async (name) => {
  for (const [key, value] of Object.entries(await import(name))) {
    // Where a higher package adds a solver to a family, the library has that one.
    const { solve, solveObservations } = library[key] ?? {};
    if (solve && !value.solve) expect(library[key]).toEqual({ ...value, solve, solveObservations });
    else expect(library[key]).toBe(value);
  }
});

test('bundles for a browser', async () => {
  const entryPoints = ['packages/paretian/src/index.ts'];
  const { metafile } = await build({ ...bundling, entryPoints, platform: 'browser' });
  const [output] = Object.values(metafile.outputs);
  expect(output.imports).toEqual([]);
  expect(output.exports.toSorted()).toEqual(Object.keys(library).toSorted());
});

test('the command starts without loading the library', async () => {
  const entry = 'packages/paretian/src/cli/main.ts';
  const { metafile } = await build({ ...bundling, entryPoints: [entry], platform: 'node' });
  const loaded = new Set([entry]);
  for (const file of loaded) {
    for (const { path, kind, external } of metafile.inputs[file].imports) {
      if (kind === 'import-statement' && !external) loaded.add(path);
    }
  }
  expect([...loaded]).toContain('packages/paretian/src/cli/program.ts');
  expect([...loaded].filter((path) => /^packages\/(?!paretian\/)/.test(path))).toEqual([]);
});
