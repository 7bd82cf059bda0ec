// Every example is compiled against the built packages and run. EXAMPLES, a pattern for the path
// of the page or the source file, narrows the run.
import { execFile } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { collectBlocks, isExample, needsBrowser } from './examples/collect.js';
import { commandsOf } from './examples/commands.js';
import { runnable, typeErrors } from './examples/compile.js';
import { createProject } from './examples/project.js';
import { statedResult } from './examples/stated.mjs';

const only = process.env.EXAMPLES;
const blocks = collectBlocks(new RegExp(only ?? ''));
const examples = blocks.filter(isExample);
const commands = blocks.flatMap(commandsOf);

let folder, compiled, outcome;

beforeAll(async () => {
  folder = createProject(examples);
  const modules = examples.map((example, i) => {
    writeFileSync(join(folder, `run-${i}.js`), needsBrowser(example) ? '' : runnable(example));
    return `run-${i}.js`;
  });
  writeFileSync(join(folder, 'jobs.json'), JSON.stringify({ commands, modules }));

  const runner = fileURLToPath(new URL('examples/runner.mjs', import.meta.url));
  const exit = new Promise((resolve) => {
    const options = { cwd: folder, maxBuffer: Infinity, timeout: 240_000 };
    execFile(process.execPath, [runner], options, (error, stdout) =>
      resolve(error && `${error.message}\n${stdout.slice(-3000)}`),
    );
  });
  compiled = typeErrors(examples, folder);
  const exitError = await exit;
  if (exitError) throw new Error(exitError);
  outcome = JSON.parse(readFileSync(join(folder, 'outcome.json'), 'utf8'));
}, 300_000);

afterAll(() => rmSync(folder, { recursive: true }));

for (const [i, { file, line }] of examples.entries()) {
  test(`${file}:${line}`, () => {
    expect([...compiled[i], ...outcome.modules[i]].join('\n')).toBe('');
  });
}

for (const [i, { title }] of commands.entries()) {
  test(title, () => expect(outcome.commands[i].join('\n')).toBe(''));
}

test.skipIf(only)('examples, commands and stated results are found, and few are left unrun', () => {
  expect(examples.length).toBeGreaterThan(150);
  expect(commands.length).toBeGreaterThan(20);
  expect(outcome.statedCount).toBeGreaterThan(100);
  expect(examples.filter(needsBrowser).length).toBeLessThan(5);
});

test.each([
  ['1.48', 1.4751, 1.486],
  ['7, the range', 7, 7.2],
  ['4.066…e199', 4.0669e199, 4.068e199],
  ['1/√π', 0.5641895835477563, 0.5642],
  ["'lighter' or 'heavier'", 'heavier', 'equal'],
  ['Float64Array [5, 4]', Float64Array.of(5, 4), [5, 4]],
  ['[1, 2]', [1, 2], [1, 2, 3]],
  ['{ value, interval: { lower: 2 } }', { value: 0, interval: { lower: 2 } }, { value: 0 }],
])('the comment "%s" tells a right value from a wrong one', (comment, right, wrong) => {
  expect([right, wrong].map(statedResult(comment))).toEqual([true, false]);
});

test('prose states no result', () => {
  expect(statedResult('100 steps later, without refitting')).toBeUndefined();
});
