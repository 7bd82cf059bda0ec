import { analyze, logReturns, pareto, readColumn, roundEstimate, student } from 'paretian';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';
import { downloaded, enter, expectText, readoutOf, run, upload } from './analyse-page.js';

const test = browserTest('demo');
const SLOW = { timeout: 60_000 };

const losses = pareto({ alpha: 1.5 }).sample(2000, { seed: 1 });
const lossFile = `loss\n${losses.join('\n')}\n`;

/** Engines may round a logarithm differently, so the last digits are not compared. */
function expectSame(actual, expected) {
  expect(actual.n).toBe(expected.n);
  expect(actual.verdict).toEqual(expected.verdict);
  const { tail } = expected.options;
  for (const figureOf of [
    ({ stable }) => stable.estimates.alpha.value,
    ({ tails }) => tails[tail].estimates.alpha.value,
    ({ risk }) => risk.valueAtRisk.gpd.estimates.risk.value,
  ]) {
    expect(figureOf(actual) / figureOf(expected)).toBeCloseTo(1, 6);
  }
}

test('opens with a credited example, whose script stands alone', async ({ page, open, base }) => {
  await open();
  const text = await (await fetch(`${base}examples/flight-delays.csv`)).text();
  const expected = analyze((await readColumn(text, { column: 'delay' })).values);
  await expectText(page, '#verdict', expected.verdict.text.tails);
  await expectText(page, '#verdict', expected.recommended.valueAtRisk.reason);
  await expectText(page, '#risk', 'Recommended');
  await expectText(page, '.readouts', readoutOf(expected.tails.upper));
  await expectText(page, '.subject', 'Bureau of Transportation Statistics');
  expectSame(run(await downloaded(page, 'TypeScript')), expected);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('every other example is analysed, and says what it is', async ({ page, open }) => {
  await open();
  for (const name of [
    'bird-strikes',
    'simulated-stable',
    'simulated-exponential',
    'simulated-prices',
  ]) {
    await page.getByLabel('Data set').selectOption(name);
    await expectText(page, '#data', `${name}.csv`);
    await expectText(page, '.subject', name === 'bird-strikes' ? 'FAA' : 'Simulated');
  }
  await expectText(page, '#verdict', '“Volatility filter: GARCH”');
  await page.getByRole('button', { name: 'Volatility filter: GARCH' }).click();
  await expectText(page, '#risk', 'Risk of the next step');
});

test('everything follows k, by pointer and by key, and a link keeps it', async ({ page, open }) => {
  await open();
  await upload(page, 'claims.csv', lossFile);
  await expectText(page, '.readouts', readoutOf(analyze(losses).tails.upper));
  const slider = page.getByRole('slider', { name: 'k, upper tail' });
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 0.8 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * width, y + height / 2, { steps: 10 });
  await page.mouse.up();
  const [k, least, most] = await Promise.all(
    ['now', 'min', 'max'].map(async (name) =>
      Number(await slider.getAttribute(`aria-value${name}`)),
    ),
  );
  expect(Math.abs(k - Math.sqrt(least * most))).toBeLessThan(2);
  await expectText(page, '.readouts', readoutOf(analyze(losses, { k }).tails.upper));

  await page.keyboard.press('ArrowRight');
  const moved = analyze(losses, { k: k + 1 });
  await expectText(page, '.readouts', readoutOf(moved.tails.upper));
  await expectText(
    page,
    '#risk',
    roundEstimate(moved.risk.valueAtRisk.weissman.estimates.risk).value,
  );
  await page.locator('#against-k summary').click();
  await page.getByLabel('moment', { exact: true }).check();
  await expect.poll(() => page.locator('.k-plot').textContent(), SLOW).toContain('moment');

  await expect.poll(() => page.url()).toContain('analyse.curves=moment');
  expect(page.url()).not.toContain('claims');
  await page.reload();
  await page.getByText('This link holds settings').waitFor();
  await upload(page, 'claims.csv', lossFile);
  await expectText(page, '.readouts', readoutOf(moved.tails.upper));
});

test('the downloads hold and repeat the analysis of a chosen column', async ({ page, open }) => {
  let price = 100;
  const prices = student({ degreesOfFreedom: 3, scale: 0.01 })
    .sample(1500, { seed: 2 })
    .map((change) => (price *= Math.exp(change)));
  const text = `close,volume\n${Array.from(prices, (close, i) => `${close},${losses[i]}`).join('\n')}`;
  await open();
  await upload(page, "it's.csv", text);
  await page.getByRole('button', { name: 'close', exact: true }).click();
  await page.getByRole('button', { name: 'Use log returns' }).click();
  await enter(page, 'Probability', '0.975');
  const expected = analyze(logReturns(prices), { tail: 'lower', probability: 0.975 });
  await expectText(page, '#verdict', expected.verdict.text.tails);
  await expectText(page, '#verdict', 'With 97.5% probability');

  expectSame(JSON.parse(await downloaded(page, 'JSON')), expected);
  expectSame(run(await downloaded(page, 'TypeScript'), { "it's.csv": text }), expected);
  const report = await downloaded(page, 'HTML report');
  expect(report).toContain(
    '--column close --transform log-returns --tail lower --probability 0.975',
  );
  expect(report.match(/<figure>/g)).toHaveLength(8);
});

test("a bad file gets the reader's message, and an ambiguous one its remedy", async ({
  page,
  open,
}) => {
  const bad = `${lossFile}oops\n3\n`;
  await open();
  await upload(page, 'bad.csv', bad);
  await expectText(page, '.failure', await readColumn(bad).catch(({ finding }) => finding));
  await expectAccessible(page);
  expect(await page.locator('.failure').innerText()).not.toContain('skipInvalid');
  await page
    .locator('.failure')
    .getByLabel('Skip unreadable rows')
    .or(page.getByRole('button', { name: 'Skip unreadable rows' }))
    .click();
  await expectText(page, '#data', '2,001 used, 1 skipped');

  await page.getByText('Paste or type values').click();
  const rows = Array.from({ length: 50 }, (_, i) => `a;${i + 1},${101 + 7 * i}`);
  await page.getByLabel('Values, or a table').fill(`name;loss\n${rows.join('\n')}`);
  await page.getByRole('button', { name: 'Analyse these' }).click();
  await page.getByRole('button', { name: 'Decimal mark: comma' }).click();
  await expectText(page, '#data', 'from 1.101 to 50.44');
});

test('a million dropped rows can be cancelled, and run again', async ({ page, open }) => {
  await open();
  await page.getByRole('slider').first().waitFor();
  await page.evaluate(() => {
    const rows = Array.from({ length: 1e6 }, (_, i) => ((((i * 7919) % 1e6) + 0.5) / 1e6) ** -0.6);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([rows.join('\n')], 'big.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect
    .poll(() => page.evaluate(() => document.activeElement.textContent))
    .toBe('Run again');
  await page.keyboard.press('Enter');
  await expectText(page, '#data', '1,000,000 used');
});
