import { readFile } from 'node:fs/promises';
import { formatNumber, hill, pareto, registry, roundEstimate, runStudy, student } from 'paretian';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  type Page,
} from '../../../scripts/browser/index.js';
import medianExcess from '../../../docs/examples/median-excess.mjs';

const test = browserTest('demo');

const STARTER = await readFile(
  new URL('../../../docs/examples/median-excess.mjs', import.meta.url),
  'utf8',
);
const FIRST_STATEMENT = 'const excesses =';
const FIRST_LINE = STARTER.slice(0, STARTER.indexOf(FIRST_STATEMENT)).split('\n').length;
const startingWith = (code: string) => STARTER.replace(FIRST_STATEMENT, `${code} $&`);

const editor = (page: Page) => page.getByRole('textbox', { name: 'Plugin code' });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const rowOf = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
const cellsOf = (page: Page, name: string) => rowOf(page, name).getByRole('cell').allInnerTexts();

async function write(page: Page, source: string) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

async function runPlugin(page: Page, source?: string) {
  if (source !== undefined) await write(page, source);
  await press(page, 'Run');
}

/** The median-excess estimate of gamma, from its definition. */
function byHand(values: ArrayLike<number>, k: number) {
  const sorted = Array.from(values).sort((a, b) => b - a);
  const median =
    (Math.log(sorted[k / 2 - 1] / sorted[k]) + Math.log(sorted[k / 2] / sorted[k])) / 2;
  return median / Math.LN2;
}

test('the numbers are those of the library', async ({ page, open }) => {
  await open('#view=plugin');
  await runPlugin(page);
  await rowOf(page, 'median-excess').waitFor();

  const law = student({ degreesOfFreedom: 3 });
  const sample = law.sample(2000, { seed: 1 });
  for (const estimator of [medianExcess, hill, registry.get('moment')]) {
    const estimators = [{ estimator, options: { k: 100 }, quantities: ['gamma'] }];
    const [row] = (await runStudy({ laws: [law], sizes: [2000], estimators, replications: 200 }))
      .rows;
    const measures = [row.median, row.medianErrorOfAll].map(roundEstimate);
    expect(await cellsOf(page, estimator.name)).toEqual([
      formatNumber(estimator.estimate(sample, { k: 100 }).estimates.gamma.value),
      ...measures.map(({ value, standardError }) => `${value} ± ${standardError}`),
      '0%',
    ]);
  }
  await expect.poll(() => page.locator('.chart').textContent()).toMatch(/median-excess.*hill/s);

  await page.getByRole('combobox', { name: 'Law' }).selectOption('pareto');
  await page.getByRole('spinbutton', { name: 'k' }).fill('40');
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => (await cellsOf(page, 'median-excess'))[0])
    .toBe(formatNumber(byHand(pareto({ alpha: 2 }).sample(2000, { seed: 1 }), 40)));
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('a rule for k is tried beside the built-in rules', async ({ page, open }) => {
  await open('#view=plugin');
  await page.getByLabel('Kind of plugin').selectOption('power-rule');
  await runPlugin(page);
  await rowOf(page, 'reiss-thomas').waitFor();
  const sample = student({ degreesOfFreedom: 3 }).sample(2000, { seed: 1 });
  const k = Math.round(sample.filter((x) => x > 0).length ** 0.6);
  expect((await cellsOf(page, 'power-rule'))[0]).toBe(String(k));
});

test('a plugin joins the plots and the comparison until it is removed', async ({ page, open }) => {
  await open('#view=plugin');
  await runPlugin(page, STARTER.replace(`'median-excess'`, `'my-index'`));
  await press(page, 'Try it on data');
  await expect.poll(() => page.locator('#against-k .chart').textContent()).toContain('my-index');

  await press(page, 'Compare');
  await expect.poll(() => cellsOf(page, 'my-index')).toContainEqual(expect.stringMatching(/\d\s±/));
  expect(page.url()).not.toMatch(/defineEstimator|my-index/);

  await press(page, 'Your own estimator');
  await press(page, 'Remove');
  await press(page, 'Analyse');
  await page.locator('#against-k .chart > svg').waitFor();
  await expect.poll(() => page.locator('main').textContent()).not.toContain('my-index');
});

test('each kind of mistake is explained', async ({ page, open }) => {
  await open('#view=plugin');
  const mistakes = [
    [startingWith('const = 1;'), `Line ${FIRST_LINE}: Syntax error`],
    [startingWith('nowhere();'), `Line ${FIRST_LINE}: ReferenceError: nowhere is not defined`],
    [`\nthrow new Error('Not yet.');`, 'Line 2: Not yet.'],
    ['throw 7;', 'The plugin threw 7.'],
    [STARTER.replace('export default', 'export const mine ='), 'The default export must be'],
    ['export default [];', 'The default export must be'],
    [STARTER.replace(`'median-excess'`, `'hill'`), 'The name "hill" is taken'],
    [STARTER.replace('ParetianError,', 'ParetianEror,'), 'Did you mean "ParetianError"?'],
    [STARTER.replace('{ estimates: { gamma, alpha: 1 / gamma } }', 'gamma'), 'estimates'],
    [`import './other.mjs';`, `only from 'paretian'`],
  ];
  for (const [source, message] of mistakes) {
    await runPlugin(page, source);
    await expect.poll(() => page.getByRole('alert').innerText()).toContain(message);
  }
  await expectAccessible(page);
  expect(await page.getByRole('button', { name: 'Remove' }).count()).toBe(0);
});

test('an endless loop can be stopped, and the next run works', async ({ page, open }) => {
  await open('#view=plugin');
  const looping = `console.log('looping'); for (;;);`;
  for (const source of [looping, startingWith(looping)]) {
    const isLooping = page.waitForEvent('console', (message) => message.text() === 'looping');
    await runPlugin(page, source);
    await isLooping;
    await press(page, 'Cancel');
    await page.getByText('Stopped.').waitFor();
    expect(await page.locator('main :focus').count()).toBe(1);
    await expect.poll(() => page.workers().length).toBe(0);
  }
  await runPlugin(page, STARTER);
  await rowOf(page, 'median-excess').waitFor();
});

test('a draft survives a reload without being run, and downloads', async ({ page, open }) => {
  const source = `${STARTER}// My note\n`;
  await open('#view=plugin');
  await write(page, source);
  await page.keyboard.press('ControlOrMeta+Enter');
  await rowOf(page, 'median-excess').waitFor();

  const started: string[] = [];
  page.on('worker', (worker) => started.push(worker.url()));
  await page.reload();
  await press(page, 'Restore the example');
  await page.reload();
  expect(await editor(page).innerText()).not.toContain('My note');
  await press(page, 'Bring my draft back');

  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download plugin')]);
  expect(file.suggestedFilename()).toBe('median-excess.mjs');
  expect(await readFile(await file.path(), 'utf8')).toBe(source);
  expect(started).toEqual([]);
});

test('a draft of the first release opens, and two tabs lose nothing', async ({ page, open }) => {
  await open('#view=law');
  await page.evaluate(() => localStorage.setItem('paretian.draft.median-excess', '// Old'));
  await press(page, 'Your own estimator');
  expect(await editor(page).innerText()).toBe('// Old');
  await write(page, '// First tab');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await write(other, '// Second tab');
  await page.getByText('Other drafts (2)').waitFor();
  await page.reload();
  await page.getByText('Other drafts (2)').click();
  for (const text of ['// First tab', '// Old', '// Second tab']) {
    await page.getByRole('button', { name: text }).click();
    expect(await editor(page).innerText()).toBe(text);
  }
});

test('only a plugin that answers and passes its checks is green', async ({ page, open }) => {
  const green = page.locator('.plugin-in-use');
  await page.clock.install();
  await open('#view=plugin&plugin.n=500');
  await runPlugin(page);
  expect(await green.innerText()).toMatch(/passed all \d+ checks/);

  const refuse = `throw new ParetianError('undefined-estimate', 'Never.');`;
  for (const [source, reason] of [
    [STARTER.replace('unit: 0', 'unit: 1'), /change of unit as declared.*gamma/s],
    [startingWith(refuse), /has an answer.*Never/s],
  ] as const) {
    await runPlugin(page, source);
    await expect.poll(() => page.locator('.plugin-checks').innerText()).toMatch(reason);
    expect(await page.locator('.plugin-flawed').innerText()).toContain('not used');
    expect(await green.count()).toBe(0);
  }

  const isLooping = page.waitForEvent('console', (message) => message.text() === 'looping');
  await runPlugin(page, startingWith(`console.log('looping'); for (;;);`));
  await isLooping;
  await page.clock.fastForward(31_000);
  expect(await page.getByRole('alert').innerText()).toContain('no answer for 30 seconds');
  expect(await green.count()).toBe(0);
});

test('a larger study has the same law, k and rivals', async ({ page, open }) => {
  await open('#view=plugin&plugin.law=burr&plugin.n=500&plugin.k=40&plugin.beside=pickands,hill');
  await runPlugin(page);
  await press(page, 'Run a larger study');
  await page.getByText('2,000 samples of 500 values').first().waitFor();
  for (const name of ['median-excess', 'pickands', 'hill']) {
    await rowOf(page, `${name}(k=40)`).waitFor();
  }
  expect(await page.locator('#compare-law').inputValue()).toBe('burr');
});

test('a law and a loss model are checked, and work in Compare', async ({ page, open }) => {
  await open('#view=plugin&plugin.n=500');
  await page.getByLabel('Kind of plugin').selectOption('A law');
  await runPlugin(page);
  await page.getByText('log-logistic has quantiles that invert its tails').waitFor();
  await press(page, 'Run a study of it');
  // The truth, which is where the page starts a tail index.
  await expect.poll(() => cellsOf(page, 'log-logistic-mle')).toContain('2');

  await page.goBack();
  await page.getByLabel('Kind of plugin').selectOption('A loss model');
  await runPlugin(page);
  await rowOf(page, 'exponential-tail').waitFor();
  await press(page, 'Run a larger study');
  await page.getByRole('row', { name: /model=exponential-tail.*\d ±/ }).waitFor();
  await press(page, 'Cancel');
  await press(page, 'Analyse');
  await expect.poll(() => page.locator('main').textContent()).toContain('exponential-tail');
});

test('Tab leaves the editor', async ({ page, open }) => {
  await open('#view=plugin');
  await editor(page).press('Tab');
  expect(await page.locator(':focus').innerText()).toBe('Run');
});
