import { readFile } from 'node:fs/promises';
import { formatStudy, registry, roundEstimate, runStudy } from 'paretian';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';

const test = browserTest('demo');

function address(settings) {
  const pairs = Object.entries(settings).map(([name, value]) => [
    `compare.${name}`,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  return `#${new URLSearchParams([['view', 'compare'], ...pairs])}`;
}

const button = (page, name) => page.getByRole('button', { name, exact: true });
const finished = (page) => page.getByText(/^Finished/).waitFor();

/** The table's text, by estimator and heading. */
const table = (page) =>
  page.locator('.study-table table').evaluate(({ rows: [head, ...body] }) => {
    const texts = (row) => [...row.cells].map((cell) => cell.textContent.trim());
    const named = (row) => Object.fromEntries(texts(row).map((text, i) => [texts(head)[i], text]));
    return Object.fromEntries(body.map((row) => [texts(row)[0], named(row)]));
  });

function shown(measure) {
  const { value, standardError } = roundEstimate(measure);
  return `${value} ± ${standardError}`.replaceAll('-', '−');
}

async function expectTableOf(page, study, quantity) {
  const { rows } = await runStudy(study, { registry });
  const expected = rows
    .filter((row) => row.quantity === quantity)
    .map((row) => [
      row.estimator,
      { Median: shown(row.median), 'Median error': shown(row.medianError) },
    ]);
  expect(expected).toHaveLength(study.estimators.length);
  await expect.poll(() => table(page)).toMatchObject(Object.fromEntries(expected));
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path(), 'utf8');
}

test('the presets show the two traps, as their sentences say', async ({ page, open }) => {
  await open('#view=compare');
  await finished(page);
  const first = await table(page);
  expect(await page.locator('.presets').innerText()).toContain('reads 2.6 or more');
  for (const hill of ['hill', 'hill(k=200)']) {
    expect(first[hill].Truth).toBe('1.800');
    expect(parseFloat(first[hill].Median)).toBeGreaterThan(2.6);
  }
  expect(parseFloat(first['stable-mle'].Median)).toBeCloseTo(1.8, 2);
  await button(page, 'hill(k=200)').click();
  await expectAccessible(page);

  await button(page, 'Below 2, yet light tails').click();
  await page.getByRole('rowheader', { name: 'stable-ecf' }).waitFor();
  await finished(page);
  const second = await table(page);
  expect(await page.locator('.presets').innerText()).toContain('reads about 1.87');
  expect(parseFloat(second['stable-mle'].Median)).toBeCloseTo(1.87, 2);
  expect(second.hill.Truth).toBe('∞');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("a study made in the forms has the library's numbers, also from its link", async ({
  page,
  open,
}) => {
  await open(address({ estimators: [{ name: 'hill' }, { name: 'gpd' }], replications: 50 }));
  const type = async (name, text) => {
    await page.getByLabel(name, { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  await page.getByLabel('Law', { exact: true }).selectOption('student');
  await type('Degrees of freedom', '2.5');
  await type('Sample size', '800');
  await button(page, 'Remove gpd').click();
  await page.getByLabel('Another estimator').selectOption('moment');
  await button(page, 'Add').click();
  await button(page, 'hill').click();
  await page.getByLabel('Extremes, k', { exact: true }).selectOption('a count');
  await type('Extremes, k, as a count', '40');
  await button(page, 'moment').click();
  await page.getByLabel('Extremes, k', { exact: true }).selectOption('fixed-fraction');
  await page.getByLabel('Quantity').selectOption('gamma');
  const study = {
    laws: [{ name: 'student', parameters: { degreesOfFreedom: 2.5, scale: 1, location: 0 } }],
    sizes: [800],
    estimators: [
      { name: 'hill', options: { k: 40 } },
      { name: 'moment', options: { k: 'fixed-fraction' } },
    ],
    replications: 50,
    seed: 1,
  };
  await expectTableOf(page, study, 'gamma');

  await expect.poll(() => page.url()).toContain('compare.quantity=gamma');
  await page.reload();
  await expectTableOf(page, study, 'gamma');
  expect(JSON.parse(await downloaded(page, 'Download study file'))).toEqual(study);
  const csv = formatStudy(await runStudy(study, { registry }), { format: 'csv' });
  // Engines may differ in the last digits of a logarithm.
  const rounded = (text) => text.replace(/\d+\.\d+/g, (digits) => Number(digits).toPrecision(8));
  expect(rounded(await downloaded(page, 'Download CSV'))).toBe(rounded(csv));
});

test('results fill in, and a cancelled study keeps those so far', async ({ page, open }) => {
  const estimators = [{ name: 'hill' }];
  await open(address({ law: 'pareto', estimators, n: 20_000, replications: 100_000 }));
  const early = await table(page);
  await expect.poll(() => table(page)).not.toEqual(early);
  const progress = () => page.getByRole('progressbar').evaluate((bar) => bar.value);
  await expect.poll(progress).toBeGreaterThan(40 / 100_000);
  await button(page, 'Cancel').click();
  const outcome = await page.getByText(/^Cancelled after/).innerText();
  const replications = Number(/[\d,]+/.exec(outcome)[0].replace(',', ''));
  await expect.poll(() => page.workers().filter((one) => /worker/.test(one.url()))).toEqual([]);
  const laws = [{ name: 'pareto', parameters: { alpha: 2 } }];
  await expectTableOf(page, { laws, sizes: [20_000], estimators, replications }, 'alpha');
  await button(page, 'Run again').click();
  await page.getByRole('progressbar').waitFor();
});

test('the best is marked, and a phone shows every column', async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const estimators = [20, 400, 410].map((k) => ({ name: 'hill', options: { k } }));
  await open(address({ law: 'pareto', estimators, n: 1000, replications: 100 }));
  await finished(page);
  const [few, ...many] = Object.values(await table(page)).map((row) => row.Standing);
  expect([few, many.sort()]).toEqual(['', ['Best', 'Near best']]);
  const hidden = await page
    .locator('.study-table td')
    .evaluateAll((cells) => cells.filter((one) => one.getBoundingClientRect().right > innerWidth));
  expect(hidden).toEqual([]);
  await expectNoSidewaysScroll(page);
});

test('tests show how often they reject, and a silent estimator says why', async ({
  page,
  open,
}) => {
  const estimators = [{ name: 'jarque-bera' }, { name: 'hill', options: { k: 5000 } }];
  await open(address({ law: 'pareto', estimators, replications: 10, quantity: 'pValue' }));
  await finished(page);
  expect((await table(page))['jarque-bera']['Rejected at 5%']).toBe('100%');
  await page.getByLabel('Quantity').selectOption('alpha');
  expect((await table(page))['hill(k=5000)']['No answer']).toBe('100%');
  expect(await page.locator('.footnotes').innerText()).toMatch(/no answer for this reason: .*5000/);
});

test('bad settings get a clear message, and a preset mends them', async ({ page, open }) => {
  for (const [settings, message] of [
    [{ parameters: { alpha: 3 } }, /^Alpha must be a number above 0 and not above 2, not 3/],
    [{ law: 'stabel' }, /no law "stabel"/],
    [{ estimators: [{ name: 'hil' }] }, /^There is no estimator "hil".*hill/],
    [{ estimators: [{ name: 'hill', options: { k: -1 } }] }, /^Option "k" of hill/],
    [{ estimators: '[{"na' }, /cannot be read/],
    [{ n: 1e9 }, /"n".*from 2 to 1000000/],
  ]) {
    // Each link is opened as a new page, not as a jump within the last.
    await page.goto('about:blank');
    await open(address(settings));
    await expect.poll(() => page.getByRole('alert').innerText()).toMatch(message);
  }
  await expectAccessible(page);
  await button(page, 'Above 2, yet stable').click();
  await page.getByRole('rowheader', { name: 'stable-mle' }).waitFor();
});

test('a plugin joins the study, stays out of the address, and can be taken out', async ({
  page,
  open,
}) => {
  await open(address({ estimators: [{ name: 'moment' }], replications: 20 }));
  await finished(page);
  await page.getByRole('navigation').getByText('Your own estimator').click();
  await button(page, 'Run').click();
  await button(page, 'Remove').waitFor();
  await button(page, 'Compare').click();
  const { default: plugin } = await import('../../../docs/examples/median-excess.mjs');
  const laws = [{ name: 'stable', parameters: { alpha: 1.8 } }];
  const estimators = ['moment', plugin];
  await expectTableOf(page, { laws, sizes: [2000], estimators, replications: 20 }, 'alpha');
  await button(page, 'Remove moment').click();
  await expect.poll(() => page.url()).toContain('estimators=%5B%5D');
  await button(page, `Remove ${plugin.name}`).click();
  expect(await page.getByRole('alert').innerText()).toBe('Add at least one estimator.');
});
