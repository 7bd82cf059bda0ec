import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { main } from '../../src/cli/main.js';

/** Runs the command in this process. */
export async function run(...argv) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (text) => (output[name] += text) });
  const code = await main(argv, { stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...output };
}

export const runJson = async (...argv) => JSON.parse((await run(...argv, '--json')).stdout);

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** Returns a function that writes lines to a file, in a folder that goes with the test file. */
export function fileWriter() {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, lines) => {
    writeFileSync(join(folder, name), lines.join('\n'));
    return join(folder, name);
  };
}

/** The quantiles of a Pareto law of index 2. */
export const losses = Array.from({ length: 200 }, (_, i) => Math.sqrt(200 / (i + 1)));

/** The quantiles of Student's law with 2 degrees of freedom, in a mixed order. */
export const returns = Array.from({ length: 300 }, (_, i) => {
  const p = (((i * 113) % 300) + 0.4) / 300;
  return (0.01 * (2 * p - 1)) / Math.sqrt(2 * p * (1 - p));
});

export const prices = returns.reduce((all, step) => [...all, all.at(-1) * Math.exp(step)], [100]);
