import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, umbrella } from '../workspace.mjs';
import { installInto, run } from './shell.mjs';
import { useUmbrella } from './use.mjs';

const QUICK_TEST = 'packages/paretian/test/index.test.ts';

const repositoryIn = (scratch) => join(scratch, 'repository.git');

/** Commits the files as they are to a new repository: the checkout may be shallow, or not git's. */
export async function commitFiles(scratch) {
  await run(scratch, 'git', ['init', '--bare', repositoryIn(scratch)]);
  const env = { GIT_DIR: repositoryIn(scratch), GIT_WORK_TREE: root };
  const settings = ['user.name=check', 'user.email=check@localhost', 'commit.gpgsign=false'];
  const git = (...args) =>
    run(root, 'git', [...settings.flatMap((setting) => ['-c', setting]), ...args], env);
  await git('add', '--all');
  await git('commit', '--message', 'The files under test');
}

export async function fromGit(scratch) {
  const folder = join(scratch, 'git');
  const start = performance.now();
  await installInto(folder, [`git+${pathToFileURL(repositoryIn(scratch)).href}`]);
  const seconds = (performance.now() - start) / 1000;
  await useUmbrella(folder, [umbrella]);
  return [`npm install took ${seconds.toFixed(0)} s`, await runExamples(folder)];
}

/** Runs the examples of the reference where only `paretian` is installed. */
async function runExamples(folder) {
  const words = ['--import', 'tsx', 'test/examples/installed.ts', folder];
  return (await run(join(root, 'apps/docs'), process.execPath, words)).trim();
}

/** The README's two commands, with nothing downloaded or built before. */
export async function freshClone(scratch, { full }) {
  const folder = join(scratch, 'clone');
  await run(scratch, 'git', ['clone', repositoryIn(scratch), folder]);
  const env = {
    npm_config_cache: join(scratch, 'npm-cache'),
    npm_config_cache_dir: join(scratch, 'pnpm-cache'),
    npm_config_store_dir: join(scratch, 'pnpm-store'),
  };
  assert.match(await run(folder, 'npm', ['start'], env), /sp500-2000\.csv[^]*Value at risk/);
  const stores = readFileSync(join(folder, 'node_modules/.modules.yaml'), 'utf8');
  assert.ok(stores.includes(env.npm_config_store_dir), 'The clone did not use the empty store.');
  const tests = await run(folder, 'npm', full ? ['test'] : ['test', '--', QUICK_TEST], env);
  assert.match(tests, /Tests +\d+ passed/);
}
