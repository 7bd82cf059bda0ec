import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { registry } from 'paretian';
import {
  browserTest,
  builtFolder,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  type Page,
} from '../../../scripts/browser/index.js';

const test = browserTest('docs');

/** Until then a page is plain HTML, whose buttons do nothing. */
const started = (page: Page) => page.waitForFunction(`document.querySelector('#app').__vue_app__`);

const headerLink = (page: Page, name: string) =>
  page.locator('header').getByRole('link', { name, exact: true });

test('links stay under a nested base path, and lead to the demo and back', async ({
  page,
  open,
  base,
}) => {
  await open();
  await started(page);
  await page.getByRole('link', { name: 'Get started' }).click();
  await page.waitForURL(`${base}manual/getting-started.html`);
  await headerLink(page, 'Estimators').click();
  await page.getByRole('heading', { name: 'Catalogue of estimators' }).waitFor();
  await page.getByRole('link', { name: 'tail-index', exact: true }).click();
  await page.getByRole('heading', { name: '@paretian/tail-index' }).waitFor();
  await headerLink(page, 'Demo').click();
  await page.waitForURL(`${base}demo/**`);
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await page.getByRole('link', { name: 'Get started' }).waitFor();
});

for (const [query, entry] of [
  ['VaR', 'catalogue.html#value-at-risk'],
  ['CVaR', 'catalogue.html#expected-shortfall'],
  ['expected shortfall', 'catalogue.html#expected-shortfall'],
  ['Hill', 'catalogue.html#hill'],
  ['defineEstimator', 'reference/core.html#defineEstimator'],
  ['exit codes', 'manual/command.html#output-and-exit-codes'],
]) {
  test(`a search for ${query} finds ${entry} first`, async ({ page, open, base }) => {
    await open('manual/getting-started.html');
    await started(page);
    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill(query);
    await page.locator('.result.selected').waitFor();
    await page.keyboard.press('Enter');
    await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(base + entry);
    await page.locator(`#${entry.split('#')[1]}`).waitFor();
  });
}

test('an estimator has a formula in local fonts, an example, and a link to its options', async ({
  page,
  open,
  base,
}) => {
  await open('reference/tail-index.html#hill');
  await started(page);
  const entry = page.locator(
    'xpath=//h3[@id="hill"]/following-sibling::*[preceding-sibling::h3[1][@id="hill"]]',
  );
  expect((await entry.allInnerTexts()).join('\n')).toMatch(
    /Source:.*from 'paretian';.*hill\.estimate/s,
  );
  expect(await entry.locator('.katex-display').count()).toBeGreaterThan(0);
  expect(await page.evaluate(`document.fonts.load('1em KaTeX_Main').then((f) => f.length)`)).toBe(
    1,
  );
  await entry.getByRole('link', { name: 'Options and quantities' }).click();
  await page.waitForURL(`${base}catalogue.html#hill`);
});

test('no example of the reference imports a package that an install from git lacks', () => {
  const folder = join(builtFolder('docs'), 'reference');
  const code = readdirSync(folder)
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/<pre[^]*?<\/pre>/g) ?? [])
    .map((block) => block.replace(/<[^>]*>/g, ''));
  expect(code.filter((block) => block.includes('import ')).length).toBeGreaterThan(300);
  expect(code.filter((block) => block.includes('@paretian/'))).toEqual([]);
});

test('the catalogue is the registry', async ({ page, open }) => {
  await open('catalogue.html');
  const shown = await page.$$eval('main h3', (headings) =>
    headings.map((heading) => {
      const texts = [heading.nextElementSibling.textContent];
      for (
        let at = heading.nextElementSibling;
        at?.matches(':not(h2, h3)');
        at = at.nextElementSibling
      ) {
        texts.push(...[...at.querySelectorAll('td:first-child')].map((cell) => cell.textContent));
      }
      return [heading.id, texts];
    }),
  );
  const declared = registry
    .list()
    .map(({ name, summary, options, quantities }) => [
      name,
      [summary, ...Object.keys(options), ...Object.keys(quantities)],
    ]);
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(declared));

  await open('laws-and-models.html');
  expect(await page.$$eval('main h3', (headings) => headings.map(({ id }) => id))).toEqual(
    registry.laws().map(({ name }) => `law-${name}`),
  );
  expect(await page.locator('main table').last().locator('td:first-child').allInnerTexts()).toEqual(
    registry.models().map(({ name }) => name),
  );
});

test('the site and the demo share the theme', async ({ page, open }) => {
  const scheme = () => page.evaluate(`getComputedStyle(document.documentElement).colorScheme`);
  await open();
  await started(page);
  await page.getByRole('switch').click();
  await expect.poll(scheme).toBe('dark');
  await headerLink(page, 'Demo').click();
  expect(await page.getByLabel('Theme', { exact: true }).inputValue()).toBe('dark');
  expect(await scheme()).toBe('dark');

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByLabel('Theme', { exact: true }).selectOption('light');
  await open('catalogue.html');
  await started(page);
  expect(await scheme()).toBe('light');
});

test('an example file is downloaded as it is', async ({ page, open }) => {
  await open('manual/insurance-losses.html');
  await started(page);
  const download = page.waitForEvent('download');
  await page.locator('a[href$="fire.csv"]').first().click();
  expect(readFileSync(await (await download).path())).toEqual(
    readFileSync(new URL('../../../docs/examples/fire.csv', import.meta.url)),
  );
});

test('from a disk, the pages have their styles and links', async ({ page, problems }) => {
  await page.goto(pathToFileURL(join(builtFolder('docs'), 'index.html')).href);
  await headerLink(page, 'Reference').click();
  await page.getByRole('link', { name: '@paretian/laws' }).click();
  await page.getByRole('heading', { name: '@paretian/laws' }).waitFor();
  expect(await page.evaluate(`getComputedStyle(document.querySelector('header')).position`)).toBe(
    'fixed',
  );
  expect(await page.getByRole('button', { name: 'Search' }).count()).toBe(0);
  // The browser refuses the scripts, and nothing else.
  const others = problems.splice(0).filter((problem) => !/\.js\b|ERR_FAILED$/.test(problem));
  expect(others).toEqual([]);
});

for (const path of [
  '',
  'manual/distributions.html',
  'catalogue.html',
  'reference/stable-dist.html',
]) {
  test(`/${path} is accessible and fits a phone`, async ({ page, open }) => {
    await open(path);
    await started(page);
    await expectAccessible(page);
    await expectNoSidewaysScroll(page);
    await page.getByRole('button', { name: 'mobile navigation' }).click();
    await page.locator('#VPNavScreen').getByRole('link', { name: 'Demo' }).waitFor();
  });
}
