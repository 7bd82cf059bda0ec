import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';

const test = browserTest('demo');

test('a view is downloaded when opened, and names the page', async ({ page, open }) => {
  const scripts = () => page.evaluate(() => performance.getEntriesByType('resource').length);
  await open('#view=law');
  await expect.poll(() => page.title()).toBe('The stable law · Paretian');
  await page.getByRole('slider').first().waitFor();
  const before = await scripts();

  await page.getByRole('button', { name: 'Your own estimator' }).click();
  await page.getByRole('textbox', { name: 'Plugin code' }).waitFor();
  expect(await scripts()).toBeGreaterThan(before);
  await expect.poll(() => page.title()).toBe('Your own estimator · Paretian');
  await expect.poll(() => page.url()).toContain('#view=plugin');
  expect(await page.getByRole('contentinfo').innerText()).toContain('never leave this browser');
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('a chosen theme overrides the system and is remembered', async ({ page, open }) => {
  const isDark = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128);
  await open('#view=plugin');
  expect(await isDark()).toBe(false);
  await page.getByLabel('Theme').selectOption('dark');
  await page.reload();
  expect(await isDark()).toBe(true);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByLabel('Theme').selectOption('light');
  expect(await isDark()).toBe(false);
  await page.getByLabel('Theme').selectOption('auto');
  expect(await isDark()).toBe(true);
});

test('the theme is shared with the manual, and a former choice holds', async ({ page, open }) => {
  const key = 'vitepress-theme-appearance';
  const storing = (entries: Record<string, string>) =>
    page.evaluate((given) => void Object.assign(localStorage, given), entries);
  await open('#view=law');
  await storing({ 'paretian.theme': 'dark', [key]: 'auto' });
  await page.reload();
  expect(await page.getByLabel('Theme').inputValue()).toBe('dark');
  await page.getByLabel('Theme').selectOption('light');
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('light');
  await storing({ [key]: 'auto' });
  await page.reload();
  expect(await page.getByLabel('Theme').inputValue()).toBe('auto');
});

test('Back gives the last view, with the file and the settings', async ({ page, open }) => {
  const go = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const steps = () => page.evaluate(() => history.length);
  await open('#view=law');
  const atFirst = await steps();
  await go('Analyse');
  const values = Array.from({ length: 300 }, (_, i) => Math.sqrt(301 / (((i * 7) % 300) + 1)));
  const buffer = Buffer.from(`loss\n${values.join('\n')}`);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer });
  const results = page.getByRole('heading', { name: /mine\.csv/ }).first();
  await results.waitFor();
  await go('The stable law');
  for (const alpha of ['1.1', '1.2']) await page.locator('#law-alpha').fill(alpha);
  await go('Your own estimator');
  expect(await steps()).toBe(atFirst + 3);

  for (const title of ['The stable law', 'Analyse', 'The stable law']) {
    await page.goBack();
    await expect.poll(() => page.title()).toBe(`${title} · Paretian`);
  }
  expect(await page.locator('#law-alpha').inputValue()).toBe('1.2');
  await page.goForward();
  await results.waitFor();
});

test('links of the first release open as they did', async ({ page, open }) => {
  const valueOf = (selector: string) => expect.poll(() => page.locator(selector).inputValue());
  await open('#view=law&law.alpha=1.2&law.beta=-0.3&law.scale=2&law.parameterization=S0');
  await valueOf('#law-beta').toBe('-0.3');
  expect(await page.getByRole('radio', { name: 'S0' }).isChecked()).toBe(true);

  await open(
    '#view=compare&compare.law=pareto&compare.parameters=%7B%22alpha%22%3A3%7D&compare.estimators=%5B%7B%22name%22%3A%22hill%22%2C%22options%22%3A%7B%22k%22%3A50%7D%7D%5D&compare.n=500&compare.replications=20&compare.seed=7&compare.quantity=gamma',
  );
  await page.getByText('Finished: 20 samples of 500 values.').waitFor();
  expect(await page.getByRole('row', { name: /hill/ }).innerText()).toMatch(/k=50.*0\.3333/s);

  await open('#view=plugin&plugin.law=burr&plugin.n=500&plugin.k=40&plugin.beside=pickands%2Chill');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByRole('heading', { name: /Burr.*500/ }).waitFor();
  await page.getByRole('heading', { name: /at k = 40/ }).waitFor();
  await page.getByRole('rowheader', { name: 'pickands' }).waitFor();

  await open('#analyse.data=own&analyse.probability=0.995');
  await page.getByText('This link holds settings').waitFor();
  expect(page.url()).toContain('analyse.probability=0.995');
});

test('Cancel hands on the focus', async ({ page, open }) => {
  const focused = () => page.evaluate(() => document.activeElement?.textContent);
  await open('#view=compare&compare.replications=100000');
  await page.getByRole('button', { name: 'Cancel' }).press('Enter');
  await expect.poll(focused).toBe('Run again');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('.run-state:focus').count()).toBe(1);
});

test.for([
  ['Paretian', 1],
  ['Another site', 0],
] as const)(
  'at demo/ in %s, links to a manual: %i',
  async ([title, count], { page, open, base }) => {
    await page.route(`${base}demo/**`, async (route) => {
      const url = route.request().url().replace('/demo/', '/');
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await page.route(base, (route) => route.fulfill({ body: `<title>${title}</title>` }));
    await open('demo/#view=plugin');
    await page.waitForLoadState('networkidle');
    await expect.poll(() => page.getByRole('link', { name: 'Manual' }).count()).toBe(count);
  },
);

test('the harness sees errors and missing files', async ({ page, open, problems }) => {
  await open('#view=plugin');
  await page.evaluate(async () => {
    console.error('logged');
    setTimeout(() => {
      throw new Error('thrown');
    });
    await fetch('missing.txt');
  });
  for (const sign of [/Console error: logged/, /Page error: .*thrown/, /Status 404: .*missing/]) {
    await expect.poll(() => problems.join('\n')).toMatch(sign);
  }
  await page.close();
  problems.length = 0;
});
