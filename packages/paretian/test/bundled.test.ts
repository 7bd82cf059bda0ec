import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { fileWriter } from './cli/run.js';

const write = fileWriter();
const contents = `import { runStudyOnWorkers } from '../dist/node/index.js';
runStudyOnWorkers({ laws: ['normal'], sizes: [50], estimators: ['hill'], replications: 4 })
  .catch((error) => console.log(error.message));`;

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('runStudyOnWorkers in a bundle of format %s says what to do', async (format, name) => {
  const outfile = write(name, []);
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  await build({ stdin, outfile, format, bundle: true, platform: 'node', logLevel: 'silent' });
  const { stdout } = spawnSync(process.execPath, [outfile], { encoding: 'utf8' });
  expect(stdout).toMatch(/cannot run from a bundle.*external/);
});
