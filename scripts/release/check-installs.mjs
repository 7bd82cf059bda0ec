// Tries each way to install, in empty folders outside the checkout.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { commitFiles, freshClone, fromGit } from './installs/repository.mjs';
import { allTarballs, eachAlone, lintTarballs, pack } from './installs/tarballs.mjs';

/** Each check after what it needs, the longest first. */
const CHECKS = {
  clone: [commitFiles, freshClone],
  git: [commitFiles, fromGit],
  lint: [pack, lintTarballs],
  alone: [pack, eachAlone],
  tarballs: [pack, allTarballs],
};
const AT_ONCE = 3;

const { values: options, positionals } = parseArgs({
  options: { full: { type: 'boolean' } },
  allowPositionals: true,
});
const queue = positionals.length > 0 ? positionals : Object.keys(CHECKS);
if (!queue.every((name) => Object.hasOwn(CHECKS, name))) {
  console.error(`Usage: npm run check:installs -- [--full] [${Object.keys(CHECKS).join('] [')}]`);
  process.exit(2);
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'paretian-installs-')));
const prepared = new Map();

async function check(name) {
  const [prepare, run] = CHECKS[name];
  const start = performance.now();
  try {
    if (!prepared.has(prepare)) prepared.set(prepare, prepare(scratch));
    await prepared.get(prepare);
    const notes = (await run(scratch, options)) ?? [];
    const seconds = ((performance.now() - start) / 1000).toFixed(0);
    console.log([`${name}: passed in ${seconds} s`, ...notes].join('\n  '));
  } catch (error) {
    console.error(`${name}: FAILED\n${error.stack}`);
    process.exitCode = 1;
  }
}

async function work() {
  while (queue.length > 0) await check(queue.shift());
}

await Promise.all(Array.from({ length: AT_ONCE }, work));
if (process.exitCode) console.error(`The folders are kept in ${scratch}.`);
else rmSync(scratch, { recursive: true });
