import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { conformanceChecks } from '@paretian/core/testing';
import { expect, test } from 'vitest';
import medianExcess from '../../../docs/examples/median-excess.mjs';
import { createRegistry, registry, reissThomas } from '../src/index.js';
import { fileWriter, losses } from './cli/run.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const source = read('../../../docs/examples/median-excess.mjs');
const write = fileWriter();

/** The losses are √(200/i), so the log excess of rank i over rank k + 1 is ln((k + 1)/i) / 2. */
const gammaAt = (k) =>
  Math.log((k + 1) ** 2 / (Math.ceil(k / 2) * Math.floor(k / 2 + 1))) / 4 / Math.LN2;

for (const { name, run } of conformanceChecks(medianExcess)) test(name, run);

test('runs through a registry, at the k that Reiss-Thomas chooses for it', () => {
  const mine = createRegistry(registry.list()).register(medianExcess);
  const k = { name: 'reiss-thomas', options: { estimator: 'median-excess' } };
  const result = mine.get('median-excess').estimate(losses, { k });
  expect(result.k).toBe(reissThomas.estimate(losses, { estimator: medianExcess }).k);
  expect(result.estimates.gamma.value / gammaAt(result.k)).toBeCloseTo(1, 12);
});

test('runs through the built command, from a folder where nothing is installed', () => {
  const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
  const plugin = write('plugin.mjs', ["import '@paretian/core';", source]);
  const argv = ['estimate', 'median-excess', write('losses.csv', losses), '--plugin', plugin];
  const { stdout } = spawnSync(process.execPath, [bin, ...argv, '--k', 'reiss-thomas', '--json']);
  const result = JSON.parse(stdout);
  expect(result.k).toBe(reissThomas.estimate(losses).k);
  expect(result.estimates.gamma.value / gammaAt(result.k)).toBeCloseTo(1, 12);
});
