import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { roundEstimate } from 'paretian';
import { onTestFinished } from 'vitest';
import { expect } from '../../../scripts/browser/index.js';

export const upload = (page, name, text) =>
  page
    .getByLabel('Choose a file')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
export const expectText = (page, selector, text) =>
  expect.poll(() => page.locator(selector).innerText()).toContain(text);

export function readoutOf({ estimates, k }) {
  const { value, lower, upper } = roundEstimate(estimates.alpha);
  return `alpha ${value} (${lower} to ${upper}) at k = ${k.toLocaleString('en-US')}`;
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name, exact: true }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}

/** Runs a downloaded script against the built package, and gives the analysis that it exports. */
export function run(script, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  const library = fileURLToPath(new URL('../../../packages/paretian', import.meta.url));
  symlinkSync(library, join(folder, 'node_modules/paretian'), 'junction');
  const all = {
    ...files,
    'analysis.mjs': transformSync(script, { loader: 'ts' }).code,
    'main.mjs': `import { analysis } from './analysis.mjs'; console.error(JSON.stringify(analysis));`,
  };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  const { stdout, stderr } = spawnSync(process.execPath, ['main.mjs'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stderr);
}

export async function enter(page, label, text) {
  await page.locator('.controls').getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

/** Waits until the results have caught up with the settings. */
export async function settled(page) {
  await page.locator('.lead').waitFor();
  await page.locator('.working').waitFor({ state: 'detached' });
}
