import { analyze, student } from 'paretian';
import { renderHtmlReport } from 'paretian/html';
import {
  browserTest,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
} from '../../../scripts/browser/index.js';

const test = browserTest('demo');

test('the HTML report opens with the answer and its chart', async ({ page }) => {
  const returns = student({ degreesOfFreedom: 4 }).sample(1000, { seed: 1 });
  const analysis = analyze(returns, { tail: 'lower', models: ['empirical', 'gpd'] });
  await page.setContent(await renderHtmlReport(returns, analysis, { title: 'Daily returns' }));
  expect(await page.locator('#answer').innerText()).toMatch(/tail[^]*Value at risk[^]*shortfall/);

  for (const screen of [
    { width: 1280, height: 800 },
    { width: 390, height: 844 },
  ]) {
    await page.setViewportSize(screen);
    for (const part of ['.key', 'svg.paretian-chart:visible']) {
      const box = await page.locator(`#answer ${part}`).boundingBox();
      expect(box && box.y + box.height).toBeLessThan(screen.height);
    }
  }
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  const paper = () =>
    page.evaluate(
      () => getComputedStyle(document.querySelector('svg > rect') ?? document.body).fill,
    );
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await paper()).not.toBe('rgb(255, 255, 255)');
  await page.emulateMedia({ media: 'print' });
  expect(await paper()).toBe('rgb(255, 255, 255)');
});
