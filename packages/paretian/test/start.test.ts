// These tests run the built command, so they need `npm run build`, which `npm test` includes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { chunkAsFunction } from '../scripts/chunk-as-function.mjs';
import { codeCache } from '../src/cli/start/code-cache.js';
import { fileWriter, losses, run } from './cli/run.js';

const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
const write = fileWriter();
const data = write('losses.csv', ['Schaden (€)', ...losses.map((loss) => `${loss} zł`)]);
const hill = ['estimate', 'hill', data];
const scratch = (name) => join(dirname(data), name);

function paretian(argv, cache = 'shared') {
  const env = { ...process.env, XDG_CACHE_HOME: scratch(cache), NODE_DISABLE_COMPILE_CACHE: '' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...argv], {
    env,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

test.each([
  [['--help']],
  [['--version']],
  [['list']],
  [[...hill, '--k', 'reiss-thomas', '--json']],
  [['estimate', 'hil', data]],
])('the bundle answers %j as the modules do', async (argv) => {
  const { stdout, stderr } = await run(...argv);
  expect(paretian(argv)).toMatchObject({ stdout, stderr });
});

test('--debug names the files of the modules', () => {
  const { stderr } = paretian([...hill, '--k', '900', '--debug']);
  expect(stderr).toMatch(/at .*core.dist.estimator.[\w-]+\.js:\d+/);
});

test("a plugin that a study file names shares the library's classes with the command", () => {
  write('own.mjs', [
    "import { defineEstimator, hill } from 'paretian';",
    'const own = defineEstimator({',
    "  name: 'own', kind: 'tail-index', summary: 'Hill again.', needs: 'tail',",
    '  options: hill.options, quantities: hill.quantities,',
    '  estimate: ({ data }, { k }) => hill.estimate(data, { k }),',
    '});',
    // A registry refuses a second estimator of this name, unless it is the very same.
    'export default [own, hill];',
  ]);
  const study = { laws: ['normal'], sizes: [50], estimators: ['hill', 'own'], replications: 2 };
  const file = write('study.json', [JSON.stringify({ ...study, plugins: ['./own.mjs'] })]);
  const { stdout, stderr } = paretian(['study', file, '--workers', '1', '--json']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).rows.map((row) => row.estimator)).toContain('own');
});

test('output arrives whole through a full pipe that does not block', async () => {
  const io = new URL('../dist/cli/process-io.js', import.meta.url).href;
  // Node's own stream makes the pipe non-blocking, as another writer to it may.
  const program = `process.stdout; const { stdout } = (await import('${io}')).processIo();
    stdout.write('é'.repeat(1e6)); stdout.write('end'); console.error('written');`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', program]);
  await Promise.race([once(child.stderr, 'data'), new Promise((done) => setTimeout(done, 2000))]);
  expect((await text(child.stdout)) === `${'é'.repeat(1e6)}end`).toBe(true);
});

describe.skipIf(process.platform === 'win32')('the code cache', () => {
  const onlyFileOf = (cache) => {
    const folder = join(scratch(cache), 'paretian');
    expect(readdirSync(folder)).toHaveLength(1);
    return join(folder, readdirSync(folder)[0]);
  };

  test('is made once, privately, and again when it is damaged', () => {
    const first = paretian(hill, 'damaged');
    expect(first.status).toBe(0);
    const file = onlyFileOf('damaged');
    const { ino, mode } = statSync(file);
    expect([mode & 0o77, statSync(dirname(file)).mode & 0o77]).toEqual([0, 0]);
    expect(paretian(hill, 'damaged')).toEqual(first);
    expect(statSync(file).ino).toBe(ino);

    const damaged = readFileSync(file).fill(255, 1000, 9000);
    writeFileSync(file, damaged);
    expect(paretian(hill, 'damaged')).toEqual(first);
    expect(readFileSync(onlyFileOf('damaged')).equals(damaged)).toBe(false);
  });

  test('is done without where it cannot be written', () => {
    write('a-file', []);
    expect(paretian(['--version'], 'a-file')).toMatchObject({ status: 0, stderr: '' });
  });

  test('is not read if it is stale, cut short or open to others', () => {
    const before = process.env;
    mkdirSync(scratch('guarded'));
    process.env = { XDG_CACHE_HOME: scratch('guarded') };
    const [cache, newer] = ['one', 'two'].map((version) => codeCache('script', 'name', version));
    process.env = before;
    cache.write(() => Buffer.from('code'));
    const file = onlyFileOf('guarded');
    expect(newer.read()).toBeUndefined();
    for (const path of [file, dirname(file), scratch('guarded')]) {
      expect(String(cache.read())).toBe('code');
      chmodSync(path, 0o777);
      expect(cache.read()).toBeUndefined();
      chmodSync(path, 0o700);
    }
    const whole = readFileSync(file);
    for (let length = 0; length < whole.length; length++) {
      writeFileSync(file, whole.subarray(0, length));
      expect(cache.read()).toBeUndefined();
    }
  });
});

test('a chunk as a function imports and exports what the module did', async () => {
  const module = [
    'import first, {\n  a,\n  b as c\n} from "one";',
    'import * as all from "one";',
    'import "one";',
    'var later = () => import("one"), text = `\nimport x from "other";\n`;',
    'export {\n  first as default,\n  a,\n  c,\n  all,\n  later,\n  text\n};',
  ].join('\n');
  const one = { default: 1, a: 2, b: 3 };
  const chunk = (0, eval)(`(${chunkAsFunction(module, ['one'])})`);
  const { later, ...exports } = await chunk({ load: async () => one });
  expect(exports).toEqual({ default: 1, a: 2, c: 3, all: one, text: '\nimport x from "other";\n' });
  expect(await later()).toBe(one);
});
