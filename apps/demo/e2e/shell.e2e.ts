import { browserTest, expect, expectAccessible } from '../../../scripts/browser/index.js';

const test = browserTest('demo');

test('the harness sees console errors, page errors and missing files', async ({
  page,
  open,
  problems,
}) => {
  await open('#view=plugin');
  await expectAccessible(page);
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
