// What a user does with an install, whichever way it came.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, publicEntriesOf, root, umbrella } from '../workspace.mjs';
import { npmInstall, run } from './shell.mjs';

const consumer = join(root, 'scripts/release/consumer');
const node = (folder, ...args) => run(folder, process.execPath, args);

/** Every public entry of the packages loads by `import` and `require`, and has types for both. */
export async function loadEntries(folder, entries, typedFiles = []) {
  const specifiers = entries.flatMap(publicEntriesOf).map(({ specifier }) => specifier);
  cpSync(consumer, folder, { recursive: true });
  await node(folder, 'load.cjs', ...specifiers);

  const source = specifiers.map((name, i) => `export * as entry${i} from '${name}';\n`).join('');
  const files = ['entries.mts', 'entries.cts'];
  for (const file of files) writeFileSync(join(folder, file), source);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  // Without skipLibCheck, a declaration that names a missing module is an error and not `any`.
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck'];
  await node(folder, tsc, ...flags, ...files, ...typedFiles);
}

async function useCommand(folder) {
  const bin = join(folder, 'node_modules/.bin/paretian');
  const paretian = (line, env) => run(folder, bin, line.split(' '), env);
  const json = async (line) => JSON.parse(await paretian(`${line} --json`));
  const copy = (path, name) => cpSync(join(root, path), join(folder, name));

  assert.equal(await paretian('--version'), `${umbrella.manifest.version}\n`);
  const withoutLibrary = { NODE_OPTIONS: '--import ./refuse-library.mjs' };
  assert.match(await paretian('--help', withoutLibrary), /Usage: paretian/);
  // The bundle does without the library's modules, and only a plugin or --debug needs them.
  assert.match(await paretian('list', withoutLibrary), /hill/);
  await assert.rejects(paretian('list --debug', withoutLibrary), /The library was loaded/);

  // The quantiles of a Pareto law of index 2, in a mixed order.
  const losses = Array.from({ length: 300 }, (_, i) => Math.sqrt(300 / (((i * 113) % 300) + 1)));
  writeFileSync(join(folder, 'losses.csv'), ['loss', ...losses].join('\n'));
  assert.match(
    await paretian('analyze losses.csv --html report.html'),
    /300 values[^]*Value at risk/,
  );
  assert.match(readFileSync(join(folder, 'report.html'), 'utf8'), /<svg[^]*<\/html>/);

  // Both files hold the same numbers, of which the largest are 4000 and 2000.
  for (const name of ['one-table.xlsx', 'zstd.parquet']) {
    copy(`packages/paretian/test/fixtures/forms/${name}`, name);
    const { estimates } = await json(`estimate hill ${name} --column loss --k 3`);
    const expected = Math.log(4 * 2 * 1.33333) / 3;
    assert.ok(Math.abs(estimates.gamma.value / expected - 1) < 1e-12, name);
  }

  // One plugin imports 'paretian', and the other '@paretian/core'.
  copy('docs/examples/median-excess.mjs', 'median-excess.mjs');
  const plugin = readFileSync(join(folder, 'median-excess.mjs'), 'utf8');
  assert.match(plugin, /'paretian'/);
  const twin = plugin
    .replace("'paretian'", "'@paretian/core'")
    .replace("'median-excess'", "'twin'");
  writeFileSync(join(folder, 'twin.mjs'), twin);
  const { estimates } = await json('estimate twin losses.csv --k 3 --plugin ./twin.mjs');
  assert.ok(Math.abs(estimates.gamma.value - 0.5) < 1e-12);

  const study = {
    laws: ['normal'],
    sizes: [200],
    estimators: ['hill', 'median-excess', 'twin'],
    replications: 20,
    plugins: ['./median-excess.mjs', './twin.mjs'],
  };
  writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
  const { rows } = await json('study study.json --workers 2');
  assert.deepEqual([...new Set(rows.map((row) => row.estimator))], study.estimators);
}

/** Uses the command and the library of `paretian`, and loads the entries of the given packages. */
export async function useUmbrella(folder, entries) {
  cpSync(consumer, folder, { recursive: true });
  await useCommand(folder);
  await node(folder, 'library.mjs');

  // Only `/testing` needs the optional peer, so it comes last.
  await npmInstall(folder, [`fast-check@${manifestOf(root).devDependencies['fast-check']}`]);
  await loadEntries(folder, entries, ['typed.mts', 'released.mts']);
}
