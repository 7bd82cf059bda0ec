import { registry } from 'paretian';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';

const test = browserTest('docs');

test('links stay under a nested base path, and lead to the demo', async ({ page, open, base }) => {
  await open();
  await page.getByRole('link', { name: 'Get started' }).click();
  await page.waitForURL(`${base}manual/getting-started.html`);
  await page.locator('header').getByRole('link', { name: 'Demo' }).click();
  await page.waitForURL(`${base}demo/**`);
  await page.locator('#app h1').waitFor();
});

test('the search finds the manual and the reference', async ({ page, open, base }) => {
  await open('manual/getting-started.html');
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('exit codes');
  await page.locator('dialog a[href*="manual/command.html"]').first().waitFor();
  await page.getByRole('searchbox').fill('defineEstimator');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${base}reference/core.html#defineEstimator`);
});

test('an export has a formula in local fonts, a source and an example', async ({ page, open }) => {
  await open('reference/tail-index.html#hill');
  const entry = page.locator('.entry:has(#hill)');
  expect(await entry.innerText()).toMatch(/Source:.*hill\.estimate/s);
  expect(await entry.locator('.katex-display').count()).toBeGreaterThan(0);
  expect(await page.evaluate(`document.fonts.load('1em KaTeX_Main').then((f) => f.length)`)).toBe(
    1,
  );
});

test('the catalogue is the registry', async ({ page, open }) => {
  await open('catalogue.html');
  const shown = await page.$$eval('.entry', (entries) =>
    entries.map((entry) => [
      entry.querySelector('h3').textContent,
      [...entry.querySelectorAll('p, td:first-child')].map((cell) => cell.textContent),
    ]),
  );
  const declared = registry
    .list()
    .map(({ name, summary, options, quantities }) => [
      name,
      [summary, ...Object.keys(options), ...Object.keys(quantities)],
    ]);
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(declared));
});

for (const path of [
  '',
  'manual/distributions.html',
  'catalogue.html',
  'reference/stable-dist.html',
]) {
  test(`/${path} is accessible and fits a phone`, async ({ page, open }) => {
    await open(path);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
    await page.getByRole('button', { name: 'Menu' }).click();
    expect(await page.getByRole('navigation', { name: 'Pages' }).isVisible()).toBe(true);
  });
}
