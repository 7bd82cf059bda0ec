import { pareto, student } from 'paretian';
import { browserTest, expect } from '../../../scripts/browser/index.js';
import { enter, expectText, settled, upload } from './analyse-page.js';

const test = browserTest('demo');

const losses = (n) => pareto({ alpha: 1.5 }).sample(n, { seed: 1 }).join('\n');
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function paste(page, target, text) {
  await target.focus();
  await target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

test('the file and its settings outlast other views, examples, pastes and bad entries', async ({
  page,
  open,
}) => {
  await open('#analyse.data=own&analyse.confidence=0.9&analyse.k=50');
  await upload(page, 'wrong.csv', losses(100));
  await expectText(page, '#data', 'wrong.csv');
  await upload(page, 'claims.csv', losses(300));
  await expectText(page, '#data', 'claims.csv');
  await expectText(page, '#answer', '90% interval');
  await expectText(page, '.readouts', 'at k = 50');

  for (const [typed, shown] of [
    ['99.5', '99.5%'],
    ['98%', '98%'],
    ['0,975', '97.5%'],
  ]) {
    await enter(page, 'Probability', typed);
    await expectText(page, '#answer', `at ${shown}`);
  }
  await enter(page, 'Probability', 'high');
  await expectText(page, '.fault', 'such as 0.995');
  await enter(page, 'Extremes used (k), as a count', '5000');
  await expectText(page, '.failure', 'from before');
  await expectText(page, '#answer', 'at 97.5%');
  await press(page, 'Undo the change');

  await paste(page, page.getByLabel('Data set'), losses(20));
  await paste(page, page.locator('body'), '0.995');
  await page.getByLabel('Data set').selectOption('bird-strikes');
  await expectText(page, '#data', 'bird-strikes.csv');
  await page.getByLabel('Data set').selectOption('claims.csv');
  await page.getByRole('navigation').getByRole('button').nth(1).click();
  await page.goBack();
  await expectText(page, '#data', 'claims.csv');
  await expectText(page, '#answer', 'at 97.5%');
});

test('the latest paste is analysed, with the same settings, and a typo in it warns', async ({
  page,
  open,
}) => {
  await open('#analyse.data=own');
  await page.getByText('Paste or type values').click();
  const box = page.getByLabel('Values, or a table');
  await box.fill(`1.2x\n${losses(100)}`);
  await press(page, 'Analyse these');
  await expectText(page, '.remark', 'mistyped');
  await enter(page, 'Probability', '95');
  await paste(page, box, losses(3000));
  await press(page, 'Analyse these');
  await expectText(page, '#data', '3,000 used');
  await settled(page);
  await expectText(page, '#data', '3,000 used');
  await expectText(page, '#answer', 'at 95%');
});

test('the figures at a k do not depend on the way there, and other numbers reset it', async ({
  page,
  open,
}) => {
  let price = 100;
  const changes = student({ degreesOfFreedom: 3, scale: 0.01 }).sample(600, { seed: 2 });
  const prices = changes.map((change) => (price *= Math.exp(change))).join('\n');
  const slider = page.getByRole('slider', { name: 'k, upper tail' });
  const label = () => slider.getAttribute('aria-valuetext');
  const move = async (key) => {
    await slider.press(key);
    await settled(page);
  };
  await open('#analyse.data=own');
  await upload(page, 'a.csv', losses(600));
  await slider.waitFor();
  const figures = () => page.locator('#risk').innerText();
  const before = await figures();
  await move('ArrowRight');
  await expect.poll(figures).not.toBe(before);
  await move('ArrowLeft');
  await expect.poll(figures).toBe(before);
  const automatic = await slider.getAttribute('aria-valuenow');
  await move('ArrowRight');
  await enter(page, 'Extremes used (k), as a count', automatic);
  await expect.poll(label).toContain('automatic');

  await move('End');
  await upload(page, 'a.csv', losses(120));
  await expectText(page, '#data', '120 used');
  await expectText(page, '.reset', 'Extremes used (k)');

  await upload(page, 'prices.csv', prices);
  await expectText(page, '#data', 'prices.csv');
  await move('End');
  await press(page, 'Use log returns');
  await expectText(page, '.subject', 'Log returns');
  await expect.poll(label).toContain('automatic');
  await page.locator('.k-dot').first().waitFor();
  const [, estimator] = /([a-z-]+), 95% interval/.exec(
    await page
      .locator('.k-plot')
      .textContent()
      .then((text) => text.replace(/.*band/s, '')),
  );
  expect((await page.locator('#tails').innerText()).toLowerCase().replaceAll('-', ' ')).toContain(
    estimator.replaceAll('-', ' '),
  );
});
