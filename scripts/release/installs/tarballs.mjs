import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { packageNamed, packages, root, withSiblings } from '../workspace.mjs';
import { installInto, run } from './shell.mjs';
import { loadEntries, useUmbrella } from './use.mjs';

/** Each package that must work alone: a call of it, and the value that a closed form gives. */
const ALONE = {
  'stable-dist': ['stable({ alpha: 1 }).cdf(1)', 0.75],
  'order-stats': ['createSample([3, 1, 4, 1, 5]).tail().largest(2)[1]', 4],
  'tail-index': ['hill.estimate([1, 2, 4, 8, 16], { k: 3 }).estimates.gamma.value', 2 * Math.LN2],
  'k-selection': ['fixedFraction.estimate(ranks, { fraction: 0.1 }).estimates.k.value', 20],
  'stable-params': ['stableMle.estimate(cauchy).estimates.alpha.value', 1, 0.01],
  'risk-measures': ['valueAtRisk.estimate(cauchy, upperQuartile).estimates.risk.value', 1, 0.01],
};
const DATA = `
const ranks = Array.from({ length: 200 }, (_, i) => i + 1);
const cauchy = Array.from({ length: 2000 }, (_, i) => Math.tan(Math.PI * ((i + 0.5) / 2000 - 0.5)));
const upperQuartile = { probability: 0.75, model: 'empirical' };`;

/** The exports whose browser bundle must stay under a limit, in minified and gzipped kB. */
const LIMITS = {
  'stable-dist': { only: 'stable', limit: 40 },
  'tail-index': { only: 'hill', limit: 12 },
};

const tarballOf = (scratch, { manifest: { name, version } }) =>
  join(scratch, 'tarballs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);

export async function pack(scratch) {
  await run(root, 'npm', ['run', 'pack', '--', join(scratch, 'tarballs')]);
}

export async function lintTarballs(scratch) {
  const tool = (name, ...args) =>
    run(scratch, join(root, 'scripts/release/node_modules/.bin', name), args);
  for (const entry of packages) {
    const tarball = tarballOf(scratch, entry);
    await tool('publint', 'run', tarball, '--strict');
    await tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed');
  }
}

export async function allTarballs(scratch) {
  const folder = join(scratch, 'all');
  await installInto(
    folder,
    packages.map((entry) => tarballOf(scratch, entry)),
  );
  const licence = readFileSync(join(root, 'LICENSE'), 'utf8');
  for (const { manifest } of packages) {
    const read = (file) => readFileSync(join(folder, 'node_modules', manifest.name, file), 'utf8');
    assert.equal(read('LICENSE'), licence);
    assert.ok(read('README.md').includes(manifest.name));
  }
  await useUmbrella(folder, packages);
}

async function browserKilobytes(folder, contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

async function useAlone(scratch, id) {
  const name = `@paretian/${id}`;
  const entry = packageNamed(name);
  const folder = join(scratch, id);
  await installInto(
    folder,
    withSiblings(entry).map((needed) => tarballOf(scratch, needed)),
  );
  await loadEntries(folder, [entry]);

  const [call, expected, tolerance = 1e-12] = ALONE[id];
  const code = `import { ${/\w+/.exec(call)[0]} } from '${name}'; ${DATA} console.log(${call});`;
  const value = await run(folder, process.execPath, ['--input-type=module', '--eval', code]);
  assert.ok(Math.abs(value / expected - 1) < tolerance, `${call} is ${value}, not ${expected}.`);

  const whole = await browserKilobytes(folder, `export * from '${name}';`);
  const sizes = [`${name}: ${whole.toFixed(1)} kB`];
  if (id in LIMITS) {
    const { only, limit } = LIMITS[id];
    const size = await browserKilobytes(folder, `export { ${only} } from '${name}';`);
    sizes.push(`${only} alone: ${size.toFixed(2)} kB, with a limit of ${limit}`);
    assert.ok(size < limit, `${only} alone is ${size} kB, and may not reach ${limit}.`);
  }
  return sizes;
}

export async function eachAlone(scratch) {
  const sizes = [];
  for (const id of Object.keys(ALONE)) sizes.push(...(await useAlone(scratch, id)));
  return sizes;
}
