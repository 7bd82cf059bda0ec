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
  await page.getByLabel('Theme').selectOption('system');
  expect(await isDark()).toBe(true);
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
