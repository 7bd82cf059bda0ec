// Runs the reference's examples, in one process, in a folder where `paretian` was installed from git.
// Those of the doc comments are read from the installed declarations, as an editor shows them. The
// site shows the same, and the packages' READMEs, through the same rewriting.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withUmbrellaImports } from '../../src/reference/umbrella-imports.mjs';
import { collectBlocks, docCommentBlocks, isExample, needsBrowser } from './collect.js';
import { runnable } from './compile.js';
import { writeProjectFiles } from './project.js';

const bundle = join(process.argv[2], 'node_modules/paretian/bundle');
const declared = readdirSync(bundle, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.d.ts'))
  .flatMap((file) => docCommentBlocks(join(bundle, file)));
const ofReadmes = collectBlocks(/^packages\/.*README/).map((block) => ({
  ...block,
  code: withUmbrellaImports(block.code),
}));
const all = [...declared, ...ofReadmes].filter(isExample);
assert.ok(all.length > 300, `Only ${all.length} examples were found.`);
for (const { file, code } of all) assert.doesNotMatch(code, /['"]@paretian\//, file);

const folder = join(process.argv[2], 'examples');
mkdirSync(folder);
writeProjectFiles(folder, all);
const examples = all.filter((example) => !needsBrowser(example));
const modules = examples.map((example, i) => {
  writeFileSync(join(folder, `run-${i}.js`), runnable(example));
  return `run-${i}.js`;
});
writeFileSync(join(folder, 'jobs.json'), JSON.stringify({ commands: [], modules }));

const start = performance.now();
const runner = fileURLToPath(new URL('runner.mjs', import.meta.url));
execFileSync(process.execPath, [runner], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
const seconds = ((performance.now() - start) / 1000).toFixed(0);

const outcome = JSON.parse(readFileSync(join(folder, 'outcome.json'), 'utf8'));
const faults = examples.flatMap(({ file, line }, i) =>
  outcome.modules[i].map((fault) => `${file}:${line} ${fault}`),
);
assert.deepEqual(faults, []);
console.log(`${examples.length} examples of the reference ran in ${seconds} s`);
